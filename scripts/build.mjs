// Builds dist/. Node gets a core that loads further parts on demand; bundlers get the library as it is written.
// Nothing is minified, so that a stack trace names real functions and readable lines.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { compileEagerly } from './eager.mjs';
import { linkFiles } from './link.mjs';
import { FILES, isEntry } from './package-files.mjs';

const require = createRequire(import.meta.url);
const { version } = require('../package.json');

const notice = `/*! classargs ${version}, MIT. The licences of the libraries in it are in THIRD-PARTY-LICENSES. */`;

// Libraries are inlined, because each further file costs a program time at start-up.
const options = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['esbuild', 'typescript'],
  define: { CLASSARGS_VERSION: JSON.stringify(version) },
  loader: Object.fromEntries(['.sh', '.bash', '.zsh', '.fish', '.nu', '.elv'].map((extension) => [extension, 'text'])),
  legalComments: 'none',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

const { texts, modules } = await linkFiles(options);
for (const [path, text] of texts) {
  writeFileSync(join('dist', path), `${path === './bin.js' ? '#!/usr/bin/env node\n' : ''}${notice}\n${text}`);
}
chmodSync('dist/bin.js', 0o755);

await build({
  ...options,
  entryPoints: FILES.filter(({ kind }) => kind === 'core' || kind === 'entry').flatMap(({ roots }) => roots),
  splitting: true,
  outdir: 'dist/bundler',
  outExtension: { '.js': '.mjs' },
  banner: { js: notice },
  // The `browser` field of package.json can take out a module only under its plain name.
  alias: { 'node:module': 'module' },
});

const SUCCESS = ['copy', 'a', 'b', '-r', '2', '--mode=safe', '--dry-run', '--name', 'n'];
compileEagerly('dist/index.js', SUCCESS, /dist\/index\.js$/);
compileEagerly('dist/index.mjs', SUCCESS, /dist\/index\.mjs$/);
compileEagerly('dist/bundler/index.mjs', SUCCESS, /dist\/bundler\/chunk/);
compileEagerly('dist/index.js', ['copy', '--help'], /dist\/classargs-help\.js$/);
compileEagerly(
  'dist/index.js',
  ['completion', 'complete', '--bash', '--reply', '--', 'copy', '--'],
  /dist\/classargs-completer\.js$/,
);

writeDeclarations();
writeLicences();

/** Both formats share one set, so that their types are the same types. Only what an entry reaches is kept. */
function writeDeclarations() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  const reached = new Set();
  for (const { name } of FILES.filter((file) => isEntry(file) && file.name !== 'bin')) {
    for (const extension of ['d.ts', 'd.mts']) {
      writeFileSync(`dist/${name}.${extension}`, `export * from './types/lib/entries/${name}.js';\n`);
    }
    reached.add(join(`dist/types/lib/entries/${name}.d.ts`));
  }
  for (const path of reached) {
    for (const [, next] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)/g))
      reached.add(join(dirname(path), `${next}.d.ts`));
  }
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const path = join('dist/types', name);
    if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
  }
}

function writeLicences() {
  const packages = new Set(modules.flatMap((path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  const licences = [...packages].sort().map((name) => {
    const files = readdirSync(`node_modules/${name}`).filter((file) => /^(?:licen[cs]e|copyright)/i.test(file));
    if (files.length === 0) throw new Error(`${name} has no licence file.`);
    return [`=== ${name} ===`, ...files.map((file) => readFileSync(`node_modules/${name}/${file}`, 'utf8'))].join(
      '\n\n',
    );
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES', licences.join('\n\n'));
}
