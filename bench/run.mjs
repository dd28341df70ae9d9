// npm run bench [-- NAME...] runs all benchmarks, or the named ones, on the packed package.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
for (const directory of ['dist', 'node_modules/classargs']) {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory);
}
const packed = execFileSync('npm', ['pack', '..', '--silent', '--pack-destination', 'dist'], {
  encoding: 'utf8',
}).trim();
execFileSync('tar', ['-xzf', `dist/${packed}`, '-C', 'node_modules/classargs', '--strip-components=1']);

// Variables such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter each ratio.
for (const name of Object.keys(process.env)) if (name.startsWith('NODE_')) delete process.env[name];

const { versionOf } = await import('./runtimes.mjs');
const modules = [
  'parsing',
  'eager',
  'built',
  'standalone',
  'source',
  'testing',
  'checking',
  'lazy',
  'growth',
  'resources',
  'completion',
];
const benchmarks = Object.assign({}, ...(await Promise.all(modules.map((name) => import(`./${name}.mjs`)))));
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians; ratios are classargs's.`);
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const peers = [...Object.keys(dependencies).map((name) => `node_modules/${name}`), '../node_modules/tsx'];
console.log(peers.map((folder) => `${folder.replace(/.*node_modules./, '')} ${versionOf(folder)}`).join(', '));
for (const name of names) {
  if (!Object.hasOwn(benchmarks, name)) throw new Error(`Name a benchmark: ${Object.keys(benchmarks).join(', ')}`);
  await benchmarks[name]();
}
