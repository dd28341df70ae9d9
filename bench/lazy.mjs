// A program of 200 commands with 20 options each, one file to a command, unbundled, as whole processes.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { medians, printRatio, printTable, printTarget } from './report.mjs';
import { NODES, withCommanderFor } from './runtimes.mjs';

const OPTIONS = Array.from({ length: 20 }, (_, at) => `option${at}`);
const each = (items, textOf, separator = ', ') => items.map(textOf).join(separator);

/** For each library, the source of a command's file, and that of the entry for these command names. */
const PROGRAMS = {
  classargs: {
    command: `import { NamedArgument } from 'classargs';
      export class Run { ${each(OPTIONS, (name) => `@NamedArgument.Description('An option.') ${name} = '';`, ' ')} run() { console.log('got', this.option3); } }`,
    entry: (names) => `import { CLI, Command, Lazy } from 'classargs';
      CLI([${each(names, (name) => `Lazy(Command('${name}').Description('A command.'), async () => (await import('./${name}.js')).Run)`)}], { completionCommand: true }).main();`,
  },
  commander: {
    command: `export default (command) => command${each(OPTIONS, (name) => `.option('--${name} <value>', 'An option.')`, '')}.action((options) => console.log('got', options.option3));`,
    entry: (
      names,
    ) => `import { program } from 'commander'; ${each(names, (name) => `import ${name} from './${name}.js';`, ' ')}
      ${each(names, (name) => `${name}(program.command('${name}').description('A command.'));`, ' ')} program.parse();`,
  },
  // stricli's loader defers a command's implementation. Its flags must be known at the start.
  stricli: {
    command: "export default function (flags) { console.log('got', flags.option3); }",
    entry: (names) => `import { buildApplication, buildCommand, buildRouteMap, run } from '@stricli/core';
      const flags = () => ({ ${each(OPTIONS, (name) => `${name}: { kind: 'parsed', parse: String, optional: true, brief: 'An option.' }`)} });
      const routes = { ${each(names, (name) => `${name}: buildCommand({ loader: () => import('./${name}.js'), parameters: { flags: flags() }, docs: { brief: 'A command.' } })`)} };
      await run(buildApplication(buildRouteMap({ routes, docs: { brief: 'A tool.' } }), { name: 'tool' }), process.argv.slice(2), { process });`,
  },
  citty: {
    command: `import { defineCommand } from 'citty';
      export default defineCommand({ meta: { description: 'A command.' }, args: { ${each(OPTIONS, (name) => `${name}: { type: 'string', description: 'An option.' }`)} }, run: ({ args }) => console.log('got', args.option3) });`,
    entry: (names) => `import { defineCommand, runMain } from 'citty';
      runMain(defineCommand({ subCommands: { ${each(names, (name) => `${name}: () => import('./${name}.js').then((module) => module.default)`)} } }));`,
  },
};

function write(library, count, node) {
  const folder = `dist/lazy/${library}-${count}`;
  const names = Array.from({ length: count }, (_, at) => `command${at}`);
  const command = transformSync(PROGRAMS[library].command, { loader: 'ts', target: 'node20' }).code;
  mkdirSync(folder, { recursive: true });
  for (const name of names) writeFileSync(`${folder}/${name}.js`, command);
  writeFileSync(`${folder}/tool.js`, withCommanderFor(node, PROGRAMS[library].entry(names)));
  return `${folder}/tool.js`;
}

const WORKS = {
  'one command': [['command0', '--option3', 'it'], 'got it'],
  '--help': [['--help'], 'command0'],
  'dynamic TAB': [['completion', 'complete', '--bash', '--reply', '--', 'comm'], 'command0'],
};

export function lazy() {
  for (const [nodeName, node] of NODES) {
    const alone = write('classargs', 1, node);
    const { classargs, ...peers } = Object.fromEntries(
      Object.keys(PROGRAMS).map((name) => [name, write(name, 200, node)]),
    );
    const sampler = (file, work) => () => {
      const [words, expected] = WORKS[work];
      const start = performance.now();
      if (!execFileSync(node, [file, ...words]).includes(expected))
        throw new Error(`${file} did not print ${expected}`);
      return performance.now() - start;
    };
    const samplers = [
      ...Object.keys(WORKS).flatMap((work) => [
        [work, sampler(classargs, work)],
        [`${work}, alone`, sampler(alone, work)],
      ]),
      ...Object.entries(peers).map(([name, file]) => [name, sampler(file, 'one command')]),
    ];
    const time = medians(Object.fromEntries(samplers), 21);
    printTable(`${nodeName}: 200 Lazy commands, and the same program with one`, time, 'ms');
    for (const work of Object.keys(WORKS))
      printTarget(`${work} to alone`, time[work] / time[`${work}, alone`], work === 'one command' ? 1.15 : 1.35);
    for (const name of ['commander', 'stricli']) printTarget(`to ${name}`, time['one command'] / time[name], 1);
    printRatio('to citty', time['one command'] / time.citty);
  }
}
