// What scripts/eager.mjs gains: the package beside a build of it that lacks that step.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { medians, printRatio, printTable } from './report.mjs';
import { NODES } from './runtimes.mjs';

/** A program whose classargs is the bundle for Node as Rollup has written it. */
function plainProgram() {
  const installed = 'dist/plain/node_modules/classargs';
  mkdirSync(installed, { recursive: true });
  const script = `const { bundleForNode } = await import('./scripts/bundle/for-node.mjs'); await bundleForNode(process.argv[1]);`;
  cpSync('node_modules/classargs', installed, { recursive: true });
  execFileSync(process.execPath, ['--input-type=module', '-e', script, resolve(installed, 'dist')], { cwd: '..' });
  copyFileSync('dist/classargs.js', 'dist/plain/classargs.js');
  return './dist/plain/classargs.js';
}

export function eager() {
  const programs = { with: './dist/classargs.js', without: plainProgram() };
  const [name, node] = NODES.find(([each]) => each === 'Node 24') ?? NODES[0];
  const caches = { 'no cache': {}, 'the compile cache': { NODE_COMPILE_CACHE: resolve('dist/plain/cache') } };
  for (const [cache, env] of Object.entries(caches)) {
    const samplers = Object.entries(programs).map(([key, program]) => [
      key,
      () => JSON.parse(execFileSync(node, ['sample.mjs', 'cold', program], { env })).time,
    ]);
    const time = medians(Object.fromEntries(samplers), 41);
    printTable(`${name}: cold, from ${cache}, with eager.mjs and without`, time, 'ms');
    printRatio('with to without', time.with / time.without);
  }
}
