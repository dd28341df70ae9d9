import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The Node that runs the benchmark, and Node 24 and 26, whose packages are for Linux on x64. */
export const NODES = Object.entries({
  [`Node ${Number.parseInt(process.versions.node)}`]: process.execPath,
  'Node 24': resolve('node_modules/node-24/bin/node'),
  'Node 26': resolve('node_modules/node-26/bin/node'),
}).filter(([, path]) => existsSync(path));

export const CLASSARGS = resolve('node_modules/classargs/dist/bin.js');

export const versionOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version;

/** The package of the newest commander that runs on this Node. Version 15 needs Node 22.12. */
function commanderFor(node) {
  const version = execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' });
  return version.localeCompare('22.12', 'en', { numeric: true }) >= 0 ? 'commander-15' : 'commander';
}

/** A program's source, with that package in place of `commander`. */
export const withCommanderFor = (node, source) => source.replace("from 'commander'", `from '${commanderFor(node)}'`);

const commanderPrograms = new Map();

/** The path of programs/commander.js as this Node runs it. */
export function commanderProgram(node) {
  if (!commanderPrograms.has(node)) {
    const path = `./dist/${commanderFor(node)}.js`;
    writeFileSync(path, withCommanderFor(node, readFileSync('programs/commander.js', 'utf8')));
    commanderPrograms.set(node, path);
  }
  return commanderPrograms.get(node);
}
