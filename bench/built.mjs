// What `classargs build` makes, as whole processes and from the inside.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { EARLIER, earlierProject } from './earlier.mjs';
import { medians, printRatio, printTable, printTarget } from './report.mjs';
import { commanderProgram, NODES } from './runtimes.mjs';

const LINE = ['build', 'a.ts', 'b.ts', '-v', '-j', '4', '--format=cjs', '--minify', '--out', 'lib'];
const TAB = ['complete', '--bash', '--reply', '--', 'build', '--f'];
const env = { ...process.env, NODE_COMPILE_CACHE: undefined, TMPDIR: resolve('dist/built/cache') };

/** Ends by handing its result to whoever measures it. */
const smallProgram = (more) =>
  readFileSync('programs/classargs.ts', 'utf8').replace(
    /const cli = [^]*/,
    `CLI(Tool, { completionCommand: true }).main(${more});`,
  );

/** `place` is a folder from which the classargs to build with is found. */
function build(name, source, type = 'commonjs', place = 'dist/built') {
  const folder = `${place}/${name}-${type}`;
  mkdirSync(folder, { recursive: true });
  mkdirSync(env.TMPDIR, { recursive: true });
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type }));
  writeFileSync(`${folder}/tsconfig.json`, '{}');
  writeFileSync(`${folder}/tool.ts`, source);
  const manifest = createRequire(resolve(folder, 'tool.ts')).resolve('classargs/package.json');
  return (...flags) => {
    const outdir = `${folder}/out${flags.join('')}`;
    const words = ['build', `${folder}/tool.ts`, '--outdir', outdir, ...flags];
    execFileSync(process.execPath, [resolve(manifest, '../dist/bin.js'), ...words]);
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
    "async ({ command }) => console.log(command instanceof Serve ? `heavy ${Object.keys(await import('../../heavy.js')).length}` : 'light')",
  );
  for (const type of ['commonjs', 'module']) {
    const [built, builtEarlier] = ['dist/built', earlierProject()].map((place) => build('large', source, type, place));
    const [one, chunked, earlier] = [built(), built('--split'), builtEarlier('--split')];
    const oneLine = `dist/built/large-${type}/one-line.js`;
    writeFileSync(oneLine, "console.log('one line');");
    const works = {
      'another subcommand': (node, tool) => timeOf(node, [tool, ...LINE], 'light'),
      '--help': (node, tool) => timeOf(node, [tool, '--help'], 'Usage'),
      'dynamic TAB': (node, tool) => timeOf(node, [`${tool}-completer`, ...TAB], '--format'),
      'heavy subcommand': (node, tool) => timeOf(node, [tool, 'serve'], 'heavy 16000'),
    };
    for (const [name, node] of NODES) {
      const samplers = Object.entries(works).flatMap(([work, time]) => [
        [work, () => time(node, chunked)],
        [`${work}, earlier`, () => time(node, earlier)],
      ]);
      const time = medians(
        {
          'a script of one line': () => timeOf(node, [oneLine], 'one line'),
          'in one file': () => works['another subcommand'](node, one),
          ...Object.fromEntries(samplers),
        },
        21,
      );
      printTable(`${name}: split, with 4 MB behind one import(), in a package of type ${type}`, time, 'ms');
      for (const work of Object.keys(works)) {
        printRatio(`${work} to one line`, time[work] / time['a script of one line']);
        const [title, ratio] = [`${work} to ${EARLIER}`, time[work] / time[`${work}, earlier`]];
        if (type === 'module') printTarget(title, ratio, 1.05);
        else printRatio(title, ratio);
      }
    }
  }
}

export function small() {
  const built = build('small', smallProgram('({ command }) => globalThis.done?.(command.jobs)'));
  const bundled = (name, contents, keepNames = false) => {
    const outfile = resolve(`dist/built/${name}.cjs`);
    buildSync({
      stdin: { contents, loader: 'ts', resolveDir: '.' },
      outfile,
      keepNames,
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
    'esbuild --keep-names': bundled('named', smallProgram('({ command }) => done(command.jobs)'), true),
  };
  // A split build starts from Node's compile cache, so its peer must have that too.
  files['commander, cached'] = resolve('dist/built/cached.cjs');
  writeFileSync(
    files['commander, cached'],
    "require('node:module').enableCompileCache?.(); require('./commander.cjs');",
  );
  const timer = 'dist/built/timer.cjs';
  writeFileSync(
    timer,
    `const [file] = process.argv.splice(2, 1); const start = performance.now();
    globalThis.done = (jobs) => void console.log(jobs === 4 ? performance.now() - start : 'misread'); require(file);`,
  );
  for (const [name, node] of NODES) {
    const peer = `import { parse } from '${commanderProgram(node)}'; done(parse(process.argv.slice(2))[2]);`;
    files.commander = bundled('commander', peer);
    const sampler = (file) => () => JSON.parse(execFileSync(node, [timer, file, ...LINE], { env }));
    const time = medians(Object.fromEntries(Object.entries(files).map(([key, file]) => [key, sampler(file)])), 41);
    printTable(`${name}: a small program, bundled, timed inside the process`, time, 'ms');
    printTarget('one file to esbuild alone', time['one file'] / time['esbuild alone'], 1);
    printRatio('one file to esbuild --keep-names', time['one file'] / time['esbuild --keep-names']);
    printRatio('one file to commander', time['one file'] / time.commander);
    printRatio('split to commander, cached', time.split / time['commander, cached']);
  }
}
