// Builds dist/: the code, and the type declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { stateOfInputs, writeStamp } from './build-stamp.js';
import { bundleForBundlers } from './bundle/for-bundlers.mjs';
import { bundleForNode } from './bundle/for-node.mjs';
import { bundleLocales } from './bundle/locales.mjs';
import { LOCALE_ENTRIES, RUN_TIME_ENTRIES, TOOL_ENTRIES } from './bundle/options.mjs';
import { COVERAGE_FOLDER } from './coverage/instrument.mjs';
import { compileEagerly } from './eager.mjs';

const require = createRequire(import.meta.url);

const inputs = stateOfInputs();
rmSync('dist', { recursive: true, force: true });
await bundleForNode();
await bundleForBundlers();
await bundleLocales();
chmodSync('dist/bin.js', 0o755);

// The runs that find the common path must not count as coverage.
if (!COVERAGE_FOLDER) compileCommonPathEagerly();
writeDeclarations();
writeStamp(inputs);

function compileCommonPathEagerly() {
  const success = ['copy', 'a', 'b', '-r', '2', '--mode=safe', '--dry-run', '--name', 'n'];
  const tab = ['completion', 'complete', '--bash', '--reply', '--', 'copy', '--'];
  const parts = /classargs-(?!core)[\w-]+\.cjs$/;
  compileEagerly('dist/index.js', success, /classargs-core\.cjs$/);
  compileEagerly('dist/index.js', ['copy', '--help'], parts);
  compileEagerly('dist/index.js', tab, parts);
  compileEagerly('dist/bundler/index.mjs', success, /chunk-[\w-]+\.mjs$/);
}

/** Both formats share one set, so that their types are the same types. Only what an entry reaches is kept. */
function writeDeclarations() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  const reached = new Set();
  for (const name of [...RUN_TIME_ENTRIES, ...TOOL_ENTRIES, ...LOCALE_ENTRIES]) {
    const dist = name.includes('/') ? '..' : '.';
    for (const extension of ['d.ts', 'd.mts']) {
      writeFileSync(`dist/${name}.${extension}`, `export * from '${dist}/types/lib/entries/${name}.js';\n`);
    }
    reached.add(join(`dist/types/lib/entries/${name}.d.ts`));
  }
  for (const extension of ['d.ts', 'd.mts']) writeFileSync(`dist/register.${extension}`, 'export {};\n');
  for (const path of reached) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'));
    for (const { fileName } of importedFiles) {
      if (fileName.startsWith('.')) reached.add(join(dirname(path), `${fileName}.d.ts`));
    }
  }
  for (const name of readdirSync('dist/types', { recursive: true })) {
    const path = join('dist/types', name);
    if (path.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
  }
}
