// Time and peak memory of whole processes: reading a large config file or a large input, and building many files.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { median, printRatio, printTable, printTarget } from './report.mjs';
import { CLASSARGS } from './runtimes.mjs';

const REPORT_PEAK = resolve('dist/peak.cjs');

/** The medians of seconds and megabytes, of runs taken in turns. */
function measure(commands, rounds) {
  writeFileSync(
    REPORT_PEAK,
    "process.on('exit', () => require('node:fs').writeSync(2, `${process.resourceUsage().maxRSS / 1000}`));",
  );
  const runs = Array.from({ length: rounds }, () =>
    Object.values(commands).map((words) => {
      const start = performance.now();
      const { status, stdout, stderr } = spawnSync(process.execPath, ['-r', REPORT_PEAK, ...words], {
        encoding: 'utf8',
      });
      if (status !== 0) throw new Error(stdout + stderr);
      return { time: (performance.now() - start) / 1000, memory: Number(stderr) };
    }),
  );
  const of = (key) =>
    Object.fromEntries(Object.keys(commands).map((name, at) => [name, median(runs.map((run) => run[at][key]))]));
  return { time: of('time'), memory: of('memory') };
}

export function config() {
  const ours = `const { CLI, ConfigFile, decorate, NamedArgument } = require('classargs');
    const cli = CLI(decorate(class { config = 'dist/large.json' }, { config: ConfigFile(), numbers: NamedArgument.Type([Number]) }));
    process.exitCode = cli.parseArgs([]).args.numbers.length === Number(process.argv[1]) ? 0 : 1;`;
  for (const [mebibytes, title, numberAt] of [
    [20, 'one digit', (at) => at % 10],
    [20, 'seven digits', (at) => 1e6 + at],
    [20, 'two decimals', (at) => (1000 + (at % 89_999) / 10).toFixed(2)],
    [62, 'three digits', (at) => 100 + (at % 900)],
  ]) {
    const length = Math.floor((mebibytes * 2 ** 20) / (String(numberAt(0)).length + 1));
    writeFileSync('dist/large.json', `{"numbers":[${Array.from({ length }, (_, at) => numberAt(at))}]}`);
    const { time, memory } = measure(
      {
        classargs: ['-e', ours, String(length)],
        'JSON.parse': ['-e', "JSON.parse(fs.readFileSync('dist/large.json', 'utf8'))"],
      },
      1,
    );
    printTable(
      `A config file of ${mebibytes} MiB, numbers of ${title}: ${time.classargs.toFixed(1)} s, peak memory`,
      memory,
      'MB',
    );
    printTarget('to JSON.parse', memory.classargs / memory['JSON.parse'], 5);
  }
}

export function lines() {
  const block = Buffer.from(
    Array.from({ length: 10_000 }, (_, at) => `${at} GET /caf\u00e9/${'x'.repeat(at % 120)} 200\n`).join(''),
  );
  const counting = (source) => `(async () => {
    let count = 0;
    for await (const line of ${source}) count += line.endsWith(' 200');
    process.exitCode = count === Number(process.argv[1]) ? 0 : 1;
  })();`;
  const readline =
    "require('node:readline').createInterface({ input: fs.createReadStream('dist/lines.log'), crlfDelay: Infinity })";
  const peaks = [];
  for (const megabytes of [250, 1000]) {
    const blocks = Math.ceil((megabytes * 1e6) / block.length);
    writeFileSync('dist/lines.log', '');
    for (let at = 0; at < blocks; at++) appendFileSync('dist/lines.log', block);
    const count = String(blocks * 10_000);
    const { time, memory } = measure(
      {
        classargs: ['-e', counting("require('classargs/values').InputFile.at('dist/lines.log').lines()"), count],
        'readline, for await': ['-e', counting(readline), count],
        'readline, events': [
          '-e',
          `let count = 0; ${readline}.on('line', (line) => (count += line.endsWith(' 200'))).on('close', () => (process.exitCode = count === Number(process.argv[1]) ? 0 : 1));`,
          count,
        ],
      },
      3,
    );
    printTable(`The lines of ${megabytes} MB: time`, time, 's');
    printTarget('to readline, for await', time.classargs / time['readline, for await'], 1.2);
    printTarget('to readline, events', time.classargs / time['readline, events'], 1.2);
    printTable(`The lines of ${megabytes} MB: peak memory`, memory, 'MB');
    peaks.push(memory.classargs);
  }
  printRatio('peak memory for 1000 MB, to that for 250 MB', peaks[1] / peaks[0]);
  rmSync('dist/lines.log');
}

export function plugin() {
  const names = Array.from({ length: 60 }, (_, at) => `Command${at}`);
  mkdirSync('dist/many', { recursive: true });
  const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', skipLibCheck: true, types: ['node'] };
  writeFileSync('dist/many/tsconfig.json', JSON.stringify({ compilerOptions }));
  for (const name of names) {
    writeFileSync(
      `dist/many/${name}.ts`,
      `import { Command, NamedArgument } from 'classargs/reflected';
      /** A command. */ @Command export class ${name} { @NamedArgument mode: 'a' | 'b' = 'a'; @NamedArgument ports: number[] = []; @NamedArgument limit?: number; }`,
    );
  }
  writeFileSync(
    'dist/many/tool.ts',
    `import { CLI } from 'classargs/reflected'; ${names.map((name) => `import { ${name} } from './${name}';`).join(' ')} CLI([${names}]).main();`,
  );
  const { time, memory } = measure(
    {
      'classargs build': [CLASSARGS, 'build', 'dist/many/tool.ts', '--outdir', 'dist/many/out'],
      'tsc --noEmit': ['../node_modules/typescript/bin/tsc', '--noEmit', '-p', 'dist/many'],
    },
    3,
  );
  for (const [title, values, unit] of [
    ['time', time, 's'],
    ['peak memory', memory, 'MB'],
  ]) {
    printTable(`Sixty command files: ${title}`, values, unit);
    printTarget('to tsc', values['classargs build'] / values['tsc --noEmit'], 1.5);
  }
}
