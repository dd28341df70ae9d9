// A hundred lines through runCli: in the test's process, and as child processes of the built tool.
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { medians, printTable, printTarget } from './report.mjs';
import { CLASSARGS, NODES } from './runtimes.mjs';

const SAMPLE = `
  import { runCli } from 'classargs/testing';
  import { cli } from './src/cli.js';
  const start = performance.now();
  for (let count = 0; count < 100; count++) {
    const { stdout } = await runCli(process.argv[2] ?? cli, 'greet Ada');
    if (stdout !== 'Hello, Ada!\\n') throw new Error('The tool printed ' + stdout);
  }
  console.log(performance.now() - start);`;

export function testing() {
  const cwd = resolve('dist/testing');
  cpSync('node_modules/classargs/template', cwd, { recursive: true });
  writeFileSync(`${cwd}/sample.ts`, SAMPLE);
  execFileSync(process.execPath, [CLASSARGS, 'build', 'src/main.ts', '--package', '--split'], { cwd });
  for (const [name, node] of NODES) {
    const timeOf = (...words) =>
      Number(execFileSync(node, ['--import', 'classargs/register', 'sample.ts', ...words], { cwd }));
    const time = medians({ 'in this process': () => timeOf(), 'child processes': () => timeOf('dist/main') }, 3);
    printTable(`${name}: 100 runs through runCli`, time, 'ms');
    printTarget('To child processes', time['in this process'] / time['child processes'], 0.1);
  }
}
