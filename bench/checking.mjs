// `classargs check` against `classargs build` of the same program, as whole processes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { medians, printTable, printTarget } from './report.mjs';
import { CLASSARGS } from './runtimes.mjs';

const COMMANDS_IN_A_FILE = 10;
const CALLS_OF_A_COMMAND = 5;

const commandSource = (at) => `
  /** Command ${at}. */
  @(Command('c${at}').Example('%(PROG) a.txt --mode fast'))
  export class C${at} {
    @PositionalArgument file = '';
    @NamedArgument('force', 'f') force = false;
    @NamedArgument mode: 'fast' | 'safe' = 'safe';
    @NamedArgument.Validation(inRange(1, 64)) jobs = 4;
    @NamedArgument tags: string[] = [];
  }`;

const pageFor = (at) => `## c${at}

Some words.

\`\`\`sh
tool c${at} a.txt
tool c${at} --force --jobs 3 "$FILE" | less
sudo tool --verbose c${at} *.txt --mode=fast
tool c${at} [--force] <file>
npx tool c${at} -f --tags a \\
  --tags b a.txt
\`\`\`
`;

/** `isLater` gives the root a further option, so that every command has to be compared. */
function writeProgram(folder, commands, isLater) {
  const all = Array.from({ length: commands }, (_, at) => at);
  const files = all.filter((at) => at % COMMANDS_IN_A_FILE === 0).map((at) => all.slice(at, at + COMMANDS_IN_A_FILE));
  const classesOf = (numbers) => numbers.map((at) => `C${at}`).join(', ');
  const head =
    "import { CLI, Command, inRange, NamedArgument, PositionalArgument, SubCommands } from 'classargs/reflected';";
  mkdirSync(folder, { recursive: true });
  const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', skipLibCheck: true, types: ['node'] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  writeFileSync(`${folder}/manual.md`, all.map(pageFor).join('\n'));
  files.forEach((numbers, at) => writeFileSync(`${folder}/part${at}.ts`, head + numbers.map(commandSource).join('')));
  writeFileSync(
    `${folder}/tool.ts`,
    `${head} ${files.map((numbers, at) => `import { ${classesOf(numbers)} } from './part${at}';`).join('\n')}
    class Tool {
      @NamedArgument verbose = false;
      ${isLater ? '@NamedArgument quiet = false;' : ''}
      @SubCommands(${classesOf(all)}) command?: object;
    }
    CLI(Tool).main(() => {});`,
  );
}

function seconds(words, expected) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLASSARGS, ...words], { encoding: 'utf8' });
  if (status !== 0 || !stdout.includes(expected)) throw new Error(stdout + stderr);
  return (performance.now() - start) / 1000;
}

function timesFor(commands) {
  const folder = `dist/checking-${commands}`;
  const check = ['check', `${folder}/tool.ts`, '--docs', `${folder}/manual.md`];
  const against = ['--interface', `${folder}/interface.json`];
  const checked = `Checked ${commands * (CALLS_OF_A_COMMAND + 1)} lines`;
  writeProgram(folder, commands, false);
  seconds([...check, ...against, '--update'], checked);
  writeProgram(folder, commands, true);
  const times = medians(
    {
      build: () => seconds(['build', `${folder}/tool.ts`, '--outdir', `${folder}/out`], 'tool-completer'),
      check: () => seconds(check, checked),
      'check with a changed interface': () => seconds([...check, ...against], "'--quiet' is new"),
    },
    3,
  );
  printTable(`${commands} commands, and ${commands * CALLS_OF_A_COMMAND} calls in Markdown`, times, 's');
  return times;
}

export function checking() {
  const checks = ['check', 'check with a changed interface'];
  const small = timesFor(200);
  for (const name of checks) printTarget(`${name}, to the build`, small[name] / small.build, 2);
  const large = timesFor(2000);
  for (const name of checks) printTarget(`${name}, to a tenth as many`, large[name] / small[name], 10);
}
