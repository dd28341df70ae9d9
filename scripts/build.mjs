// Builds dist/: one file per entry and module format, so that a program loads a single file, and the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const { version } = require('../package.json');

/** The run-time libraries are inlined, because each further file costs a program milliseconds at start-up. */
const INLINED = ['reflect-metadata', 'get-east-asian-width'];
const notice = `/*! classargs ${version}, MIT. Includes reflect-metadata (Copyright Microsoft, Apache-2.0) and get-east-asian-width (Copyright Sindre Sorhus, MIT): see THIRD-PARTY-LICENSES. */`;

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['esbuild', 'typescript', 'magic-string'],
  legalComments: 'none',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });

for (const [format, extension] of [
  ['esm', 'mjs'],
  ['cjs', 'js'],
]) {
  const output = { ...common, format, outdir: 'dist', outExtension: { '.js': `.${extension}` } };
  // Node prints the line that threw, so lines stay short.
  await build({
    ...output,
    entryPoints: ['lib/index.ts', 'lib/reflected.ts'],
    minify: true,
    lineLimit: 120,
    banner: { js: notice },
  });
  await build({ ...output, entryPoints: ['lib/manual.ts'] });
}

await build({ ...common, format: 'cjs', entryPoints: ['lib/build/plugin.ts'], outfile: 'dist/esbuild.js' });
writeFileSync('dist/esbuild.mjs', "export { reflectTypes } from './esbuild.js';\n");

await build({
  ...common,
  format: 'cjs',
  entryPoints: ['lib/build/bin.ts'],
  outfile: 'dist/bin.js',
  banner: { js: `#!/usr/bin/env node\n${notice}` },
  define: { CLASSARGS_VERSION: JSON.stringify(version) },
});
chmodSync('dist/bin.js', 0o755);

// Both formats share one set of declarations, so that their types are the same types.
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
for (const [entry, source] of Object.entries({
  index: 'index',
  reflected: 'reflected',
  manual: 'manual',
  esbuild: 'build/plugin',
})) {
  for (const extension of ['d.ts', 'd.mts'])
    writeFileSync(`dist/${entry}.${extension}`, `export * from './types/lib/${source}.js';\n`);
}

const licences = INLINED.map((name) => {
  const files = name === 'reflect-metadata' ? ['CopyrightNotice.txt', 'LICENSE'] : ['license'];
  return [`=== ${name} ===`, ...files.map((file) => readFileSync(`node_modules/${name}/${file}`, 'utf8'))].join('\n\n');
});
writeFileSync('dist/THIRD-PARTY-LICENSES', licences.join('\n\n'));
