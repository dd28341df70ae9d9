// classargs beside its peers.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';

import { buildSync } from 'esbuild';
import { writeChart } from './chart.mjs';
import { EARLIER, earlierProject } from './earlier.mjs';
import { medians, printRatio, printTable, printTarget } from './report.mjs';
import { commanderProgram, NODES, withCommanderFor } from './runtimes.mjs';
import { wideClassargs, wideCommander } from './wide-programs.mjs';

const NAMES = [
  'classargs',
  'commander',
  'yargs',
  'cac',
  'stricli',
  'optique',
  'clipanion',
  'citty',
  'mri',
  'util.parseArgs',
];

function programOf(name, node = process.execPath) {
  if (name === 'commander') return commanderProgram(node);
  return name === 'classargs' ? './dist/classargs.js' : `./programs/${name}.js`;
}

// A V8 flag makes Node compile its own modules anew, which costs those programs most that import most of them.
const sampleOn = (node, work, ...words) =>
  JSON.parse(
    execFileSync(node, [...(work === 'memory' ? ['--expose-gc'] : []), 'sample.mjs', work, ...words.map(String)]),
  );
const sample = (...words) => sampleOn(process.execPath, ...words);
const times = (names, work, rounds, size = '') =>
  medians(Object.fromEntries(names.map((name) => [name, () => sample(work, programOf(name), size).time])), rounds);

buildSync({ entryPoints: ['programs/classargs.ts'], outdir: 'dist', format: 'esm', target: 'node20', tsconfigRaw: {} });

export function cold() {
  const time = times(NAMES, 'cold', 31);
  printTable('Cold: import, declare and parse once', time, 'ms');
  printRatio('to commander', time.classargs / time.commander);
  writeChart('../docs/cold-start.svg', 'Import, declare and parse once, in a new process (ms)', time);
  for (const [name, node] of NODES.slice(1)) {
    const samplers = NAMES.slice(0, 4).map((each) => [each, () => sampleOn(node, 'cold', programOf(each, node)).time]);
    const later = medians(Object.fromEntries(samplers), 31);
    printTable(`${name}: cold`, later, 'ms');
    printRatio('to commander', later.classargs / later.commander);
  }
}

/** A cold start counts the modules of Node's that a library imports, although a program that prints loads most of them anyway. */
export function whole() {
  writeFileSync(
    'dist/no-parser.js',
    "export const parse = () => ['build', ['a.ts', 'b.ts'], 4, 'cjs', 'lib', true, true];",
  );
  for (const [name, node] of NODES) {
    const programs = {
      'no parser': './dist/no-parser.js',
      ...Object.fromEntries(NAMES.slice(0, 3).map((each) => [each, programOf(each, node)])),
    };
    const samplerOf = (program) => () => {
      const start = performance.now();
      sampleOn(node, 'cold', program);
      return performance.now() - start;
    };
    const time = medians(
      Object.fromEntries(Object.entries(programs).map(([key, program]) => [key, samplerOf(program)])),
      31,
    );
    printTable(`${name}: a whole process that parses once and prints`, time, 'ms');
    printRatio('to commander', time.classargs / time.commander);
  }
}

export function released() {
  const programs = { now: programOf('classargs'), earlier: `./${earlierProject()}/classargs.js` };
  copyFileSync(programs.now, programs.earlier);
  const compare = (node, work, rounds) =>
    medians(
      Object.fromEntries(
        Object.entries(programs).map(([name, program]) => [name, () => sampleOn(node, work, program).time]),
      ),
      rounds,
    );
  for (const [name, node] of NODES) {
    const time = compare(node, 'cold', 61);
    printTable(`${name}: cold, installed`, time, 'ms');
    printTarget(`to ${EARLIER}`, time.now / time.earlier, 1.05);
  }
}

export function warm() {
  const time = times(NAMES, 'warm', 7);
  printTable('Warm: parse ten words', time, 'µs', 1000);
  printTarget('to commander', time.classargs / time.commander, 1);
  printTarget('to util.parseArgs', time.classargs / time['util.parseArgs'], 1);
}

export function positionals() {
  // yargs and util.parseArgs take seconds or overflow the stack at this size.
  const time = times(['classargs', 'commander', 'cac', 'mri'], 'positionals', 15, 100_000);
  printTable('100,000 positionals', time, 'ms');
  printTarget('to commander', time.classargs / time.commander, 1);
  printTarget('to mri', time.classargs / time.mri, 1.5);
  for (const [measure, unit, scale] of [
    ['time', 'ms', 1],
    ['memory', 'MB', 1e-6],
  ]) {
    const of = (size) => () =>
      sample(measure === 'time' ? 'positionals' : 'memory', programOf('classargs'), size)[measure];
    const grown = medians({ '100,000': of(100_000), '1,000,000': of(1_000_000) }, 7);
    printTable(`Growth of classargs's ${measure}`, grown, unit, scale);
    printTarget('ratio', grown['1,000,000'] / grown['100,000'], 15);
  }
}

export function subcommands() {
  const samplers = Object.entries({ classargs: wideClassargs, commander: wideCommander }).map(([name, source]) => {
    writeFileSync(`dist/wide-${name}.js`, withCommanderFor(process.execPath, source(1000)));
    return [name, () => sample('cold', `./dist/wide-${name}.js`).time];
  });
  const time = medians(Object.fromEntries(samplers), 15);
  printTable('1,000 subcommands of 20 options: import, declare and parse once', time, 'ms');
  printTarget('to commander', time.classargs / time.commander, 1);
}

export function size() {
  const options = { bundle: true, minify: true, platform: 'node', format: 'esm', write: false, tsconfigRaw: {} };
  const sizeOf = (name, more) =>
    buildSync({ ...options, ...more, entryPoints: [`minimal/${name}.js`] }).outputFiles[0].contents.length;
  const bytes = Object.fromEntries(NAMES.slice(0, 4).map((name) => [name, sizeOf(name)]));
  printTable('A minimal program, bundled and minified', bytes, 'kB', 1e-3);
  printRatio('to commander', bytes.classargs / bytes.commander);
  const define = { CLASSARGS_COMPLETER: 'false', CLASSARGS_FILES: 'false', CLASSARGS_METADATA: 'false' };
  printTarget('whole, in kB', bytes.classargs / 1000, 315);
  printTarget('without the three parts, in kB', sizeOf('classargs', { define }) / 1000, 175);
  printTarget('for a browser, in kB', sizeOf('classargs', { platform: 'browser' }) / 1000, 200);
}
