// Builds dist/. Node gets a small core that loads further parts on demand; bundlers get the whole library in one file.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { deferParts, PART_SOURCES, partFile, PLAIN_REQUIRE, withoutEagerRequire } from './deferred-parts.mjs';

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

// Node prints the line that threw, so lines stay short.
const library = { ...common, minify: true, lineLimit: 120, banner: { js: notice } };

const exportsOf = {};
for (const [part, contents] of Object.entries(PART_SOURCES)) {
  const options = { ...library, stdin: { contents, resolveDir: '.' }, outfile: `dist/${partFile(part)}` };
  const { metafile } = await build({ ...options, format: 'esm', write: false, metafile: true });
  exportsOf[part] = Object.values(metafile.outputs)[0].exports;
  await build({ ...options, format: 'cjs', plugins: [withoutEagerRequire] });
}

for (const [format, extension] of Object.entries({ cjs: 'js', esm: 'mjs' })) {
  const output = { format, outdir: 'dist', outExtension: { '.js': `.${extension}` } };
  await build({
    ...library,
    ...output,
    entryPoints: ['lib/index.ts', 'lib/reflected.ts'],
    plugins: [deferParts(format, exportsOf)],
  });
  await build({ ...common, ...output, entryPoints: ['lib/manual.ts'] });
}

for (const entry of ['index', 'reflected']) {
  await build({ ...library, entryPoints: [`lib/${entry}.ts`], format: 'esm', outfile: `dist/${entry}.whole.mjs` });
  // esbuild routes `require` in an ES module through a helper, which would hide it from the next bundler.
  const text = readFileSync(`dist/${entry}.mjs`, 'utf8');
  writeFileSync(`dist/${entry}.mjs`, text.replaceAll(PLAIN_REQUIRE, 'require'));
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
