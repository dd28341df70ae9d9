// What `classargs build` makes, as whole processes and from the inside.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { medians, printTable, printTarget } from './report.mjs';
import { CLASSARGS, NODES } from './runtimes.mjs';

const LINE = ['build', 'a.ts', 'b.ts', '-v', '-j', '4', '--format=cjs', '--minify', '--out', 'lib'];
const env = { ...process.env, NODE_COMPILE_CACHE: undefined, TMPDIR: resolve('dist/built/cache') };

/** Ends by handing its result to whoever measures it. */
const smallProgram = (more) =>
  readFileSync('programs/classargs.ts', 'utf8').replace(
    /const cli = [^]*/,
    `CLI(Tool, { completionCommand: true }).main(${more});`,
  );

function build(name, source, type = 'commonjs') {
  const folder = `dist/built/${name}-${type}`;
  mkdirSync(folder, { recursive: true });
  mkdirSync(env.TMPDIR, { recursive: true });
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type }));
  writeFileSync(`${folder}/tsconfig.json`, '{}');
  writeFileSync(`${folder}/tool.ts`, source);
  return (...flags) => {
    const outdir = `${folder}/out${flags.join('')}`;
    execFileSync(process.execPath, [CLASSARGS, 'build', `${folder}/tool.ts`, '--outdir', outdir, ...flags]);
    return resolve(outdir, 'tool');
  };
}

function timeOf(node, words, expected) {
  const start = performance.now();
  const printed = execFileSync(node, words, { env, encoding: 'utf8' });
  if (!printed.includes(expected)) throw new Error(`${words.join(' ')} did not print ${expected}`);
  return performance.now() - start;
}

/** About 4 MB of functions, of which a run calls few, as with a large dependency. */
function writeHeavy() {
  const functions = Array.from(
    { length: 16_000 },
    (_, at) =>
      `export function f${at}(items, limit) { const seen = new Map(); for (const item of items) { if (seen.size > limit + ${at}) throw new RangeError('Too many in ${at}'); seen.set(item.key, item.value); } return [...seen.values()].filter((value) => value !== ${at}); }`,
  );
  writeFileSync('dist/heavy.js', functions.join('\n'));
}

export function split() {
  writeHeavy();
  const source = smallProgram(
    "async ({ command }) => void writeSync(1, command instanceof Serve ? `heavy ${Object.keys(await import('../../heavy.js')).length}` : 'light')",
  );
  for (const type of ['commonjs', 'module']) {
    const built = build('large', `import { writeSync } from 'node:fs'; ${source}`, type);
    const [one, chunked, empty] = [built(), built('--split'), `dist/built/large-${type}/empty.cjs`];
    writeFileSync(empty, "require('node:fs').writeSync(1, 'empty');");
    for (const [name, node] of NODES) {
      const time = medians(
        {
          'empty process': () => timeOf(node, [empty], 'empty'),
          'another subcommand': () => timeOf(node, [chunked, ...LINE], 'light'),
          '--help': () => timeOf(node, [chunked, '--help'], 'Usage'),
          'dynamic TAB': () =>
            timeOf(node, [`${chunked}-completer`, 'complete', '--bash', '--reply', '--', 'build', '--f'], '--format'),
          'heavy subcommand': () => timeOf(node, [chunked, 'serve'], 'heavy 16000'),
          'heavy, in one file': () => timeOf(node, [one, 'serve'], 'heavy 16000'),
        },
        21,
      );
      printTable(`${name}: split, with 4 MB behind one import(), in a package of type ${type}`, time, 'ms');
      printTarget(
        'another subcommand to empty',
        time['another subcommand'] / time['empty process'],
        name === 'Node 24' ? 1.2 : 1.3,
      );
      for (const work of ['--help', 'dynamic TAB'])
        printTarget(`${work} to empty`, time[work] / time['empty process'], 1.4);
      if (name === 'Node 24')
        printTarget('heavy, to one file', time['heavy subcommand'] / time['heavy, in one file'], 0.77);
    }
  }
}

export function small() {
  const built = build('small', smallProgram('({ command }) => globalThis.done?.(command.jobs)'));
  const bundled = (name, contents) => {
    const outfile = resolve(`dist/built/${name}.cjs`);
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: '.' },
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      tsconfigRaw: {},
    });
    return outfile;
  };
  const files = {
    split: built('--split'),
    'one file': built(),
    'esbuild alone': bundled('classargs', smallProgram('({ command }) => done(command.jobs)')),
    commander: bundled(
      'commander',
      "import { parse } from './programs/commander.js'; done(parse(process.argv.slice(2))[2]);",
    ),
  };
  const timer = 'dist/built/timer.cjs';
  writeFileSync(
    timer,
    `const [file] = process.argv.splice(2, 1); const start = performance.now();
    globalThis.done = (jobs) => void console.log(jobs === 4 ? performance.now() - start : 'misread'); require(file);`,
  );
  for (const [name, node] of NODES) {
    const sampler = (file) => () => JSON.parse(execFileSync(node, [timer, file, ...LINE], { env }));
    const time = medians(Object.fromEntries(Object.entries(files).map(([key, file]) => [key, sampler(file)])), 41);
    printTable(`${name}: a small program, bundled, timed inside the process`, time, 'ms');
    printTarget('one file to commander', time['one file'] / time.commander, 1);
    if (name === 'Node 24') printTarget('split to commander', time.split / time.commander, 0.6);
  }
}
