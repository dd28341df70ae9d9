// A run from the source, as whole processes: beside tsx alone, and beside an earlier commit, each after the same edit.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { EARLIER, earlierProject } from './earlier.mjs';
import { medians, printTable, printTarget } from './report.mjs';
import { NODES, versionOf } from './runtimes.mjs';
import { change, writeProject } from './source-projects.mjs';

/** Each edit gives a text that tsx has not compiled before. */
const editGreet = (cwd, from, textOf) => change(`${cwd}/src/commands/greet.ts`, from, textOf(process.hrtime.bigint()));

const WITHOUT_COMPILER = {
  'nothing has changed': { before() {}, targets: [1.3, 1.1] },
  'an edit inside run()': {
    before: (cwd) => editGreet(cwd, /run\(\) \{.*/, (number) => `run() { void ${number}n;`),
    targets: [1.5, 1.3],
  },
};

const WITH_COMPILER = {
  'another edit': (cwd) => editGreet(cwd, /Whom to greet.*/, (number) => `Whom to greet, ${number}. */`),
  'an empty cache': (cwd) => rmSync(`${cwd}/node_modules/.cache`, { recursive: true, force: true }),
};

const sampler = (node, cwd, hook, before) => () => {
  before?.(cwd);
  const start = performance.now();
  const printed = execFileSync(node, ['--import', hook, 'src/main.ts', 'greet', 'Ada'], { cwd, encoding: 'utf8' });
  if (printed !== 'Hello, Ada!\n') throw new Error(`${cwd} printed ${printed}`);
  return performance.now() - start;
};

function projectsOf(commandCount) {
  const classargs = `${earlierProject()}/node_modules/classargs`;
  const tools = ['node_modules/typescript-7', '../node_modules/typescript'].map((typescript) => {
    const version = versionOf(typescript);
    return {
      title: `TypeScript ${version}`,
      now: writeProject(`${commandCount}-${version}`, commandCount, { typescript }),
      earlier: writeProject(`${commandCount}-${version}-earlier`, commandCount, { typescript, classargs }),
    };
  });
  return { commandCount, tools, twin: writeProject(`${commandCount}-twin`, commandCount, {}, true) };
}

function compareWithTsx(name, node, { commandCount, tools, twin }) {
  for (const [run, { before, targets }] of Object.entries(WITHOUT_COMPILER)) {
    const samplers = {
      'tsx alone': sampler(node, twin, 'tsx', before),
      ...Object.fromEntries(tools.map(({ title, now }) => [title, sampler(node, now, 'classargs/register', before)])),
    };
    // This fills the caches.
    for (const sample of Object.values(samplers)) sample();
    const time = medians(samplers, 15);
    printTable(`${name}, ${commandCount} commands: ${run}`, time, 'ms');
    const target = targets[name === 'Node 20' ? 0 : 1];
    for (const { title } of tools) printTarget(`${title} to tsx alone`, time[title] / time['tsx alone'], target);
  }
}

function compareWithEarlier(name, node, { commandCount, tools }) {
  for (const { title, now, earlier } of tools) {
    const samplers = Object.entries(WITH_COMPILER).flatMap(([run, before]) => [
      [run, sampler(node, now, 'classargs/register', before)],
      [`${run}, earlier`, sampler(node, earlier, 'classargs/register', before)],
    ]);
    const time = medians(Object.fromEntries(samplers), 5);
    printTable(`${name}, ${commandCount} commands, ${title}`, time, 'ms');
    for (const run of Object.keys(WITH_COMPILER))
      printTarget(`${run}, to ${EARLIER}`, time[run] / time[`${run}, earlier`], 1.1);
  }
}

export async function source() {
  const projects = [2, 60].map(projectsOf);
  // The cache reads a file that is less than two seconds old, which the files of a real project are not.
  await sleep(2100);
  for (const [name, node] of NODES) {
    for (const project of projects) {
      compareWithTsx(name, node, project);
      compareWithEarlier(name, node, project);
    }
  }
}
