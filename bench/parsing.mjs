// classargs beside its peers.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { medians, printTable, printTarget } from './report.mjs';
import { wideClassargs, wideCommander } from './wide-programs.mjs';

const NAMES = ['classargs', 'commander', 'yargs', 'cac', 'mri', 'util.parseArgs'];
const programOf = (name) => (name === 'classargs' ? './dist/classargs.js' : `./programs/${name}.js`);
const sample = (...words) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', 'sample.mjs', ...words.map(String)]));
const times = (names, work, rounds, size = '') =>
  medians(Object.fromEntries(names.map((name) => [name, () => sample(work, programOf(name), size).time])), rounds);

buildSync({ entryPoints: ['programs/classargs.ts'], outdir: 'dist', format: 'esm', target: 'node20', tsconfigRaw: {} });

export function cold() {
  const time = times(NAMES, 'cold', 41);
  printTable('Cold: import, declare and parse once', time, 'ms');
  printTarget('to commander', time.classargs / time.commander, 0.35);
  printTarget('to cac', time.classargs / time.cac, 1);
}

export function warm() {
  const time = times(NAMES, 'warm', 5);
  printTable('Warm: parse ten words', time, 'µs', 1000);
  printTarget('to util.parseArgs', time.classargs / time['util.parseArgs'], 1);
}

export function positionals() {
  // yargs and util.parseArgs take seconds or overflow the stack at this size.
  const time = times(['classargs', 'commander', 'cac', 'mri'], 'positionals', 15, 100_000);
  printTable('100,000 positionals', time, 'ms');
  printTarget('to mri', time.classargs / time.mri, 1.5);
  for (const [measure, unit, scale] of [
    ['time', 'ms', 1],
    ['memory', 'MB', 1e-6],
  ]) {
    const of = (size) => () => sample('positionals', programOf('classargs'), size)[measure];
    const grown = medians({ '100,000': of(100_000), '1,000,000': of(1_000_000) }, 7);
    printTable(`Growth of classargs's ${measure}`, grown, unit, scale);
    printTarget('ratio', grown['1,000,000'] / grown['100,000'], 15);
  }
}

export function subcommands() {
  const samplers = Object.entries({ classargs: wideClassargs, commander: wideCommander }).map(([name, source]) => {
    writeFileSync(`dist/wide-${name}.js`, source(1000));
    return [name, () => sample('cold', `./dist/wide-${name}.js`).time];
  });
  const time = medians(Object.fromEntries(samplers), 15);
  printTable('1,000 subcommands of 20 options: import, declare and parse once', time, 'ms');
  printTarget('to commander', time.classargs / time.commander, 1);
}

export function size() {
  const options = { bundle: true, minify: true, platform: 'node', format: 'esm', write: false, tsconfigRaw: {} };
  const sizeOf = (name) =>
    buildSync({ ...options, entryPoints: [`minimal/${name}.js`] }).outputFiles[0].contents.length;
  const bytes = Object.fromEntries(NAMES.slice(0, 4).map((name) => [name, sizeOf(name)]));
  printTable('A minimal program, bundled and minified', bytes, 'kB', 1e-3);
  printTarget('to commander', bytes.classargs / bytes.commander, 1);
}
