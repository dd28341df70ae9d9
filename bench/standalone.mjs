// The tool that `classargs init` writes, as an npm package and as one executable, as whole processes.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { medians, printRatio, printTable } from './report.mjs';
import { CLASSARGS, NODES } from './runtimes.mjs';

function sizeOf(path) {
  const stats = statSync(path);
  return stats.isFile() ? stats.size : readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
}

export function standalone() {
  const cwd = resolve('dist/standalone');
  const [, node] = NODES.at(-1);
  const start = (file, ...words) => execFileSync(file, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
  cpSync('node_modules/classargs/template', cwd, { recursive: true });
  start(node, CLASSARGS, 'build', 'src/main.ts', '--name', 'my-tool', '--package', '--split', '--manual');
  start(node, CLASSARGS, 'build', 'src/main.ts', '--outdir', 'one');
  writeFileSync(
    `${cwd}/sea.json`,
    '{ "main": "one/main", "output": "by-node", "disableExperimentalSEAWarning": true }',
  );
  start(node, '--build-sea', 'sea.json');
  start(resolve('node_modules/.bin/bun'), 'build', '--compile', 'one/main', '--outfile', 'by-bun');

  const forms = {
    'a split build': { shipped: 'dist', command: [node, 'dist/my-tool'] },
    'node --build-sea': { shipped: 'by-node', command: ['./by-node'] },
    'bun build --compile': { shipped: 'by-bun', command: ['./by-bun'] },
  };
  const ofEach = (measure) => Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, measure(form)]));
  const samplerOf =
    ({ command }) =>
    () => {
      const began = performance.now();
      if (start(...command, 'greet', 'Ada') !== 'Hello, Ada!\n') throw new Error(`${command} has not greeted.`);
      return performance.now() - began;
    };
  printTable(
    'One executable: size',
    ofEach(({ shipped }) => sizeOf(join(cwd, shipped))),
    'MB',
    1e-6,
  );
  const time = medians(ofEach(samplerOf), 31);
  printTable('One executable: a run', time, 'ms');
  for (const name of Object.keys(forms).slice(1))
    printRatio(`${name} to a split build`, time[name] / time['a split build']);
}
