// Bundles one example and runs it: node scripts/run-example.mjs NAME [ARGUMENTS...]
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { build } from 'esbuild';

const [name, ...words] = process.argv.slice(2);
const entry = `examples/${name}.ts`;
if (!existsSync(entry)) {
  const names = readdirSync('examples')
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3));
  console.error(`Name an example: ${names.join(', ')}`);
  process.exit(1);
}
const outfile = `examples/dist/${name}.js`;
await build({ entryPoints: [entry], outfile, bundle: true, platform: 'node', target: 'node20', keepNames: true });
process.exitCode = spawnSync(process.execPath, [outfile, ...words], { stdio: 'inherit' }).status ?? 1;
