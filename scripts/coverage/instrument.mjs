// When COVERAGE_FOLDER is set, the build puts counters into the source of lib/ and completion/. Every copy and every
// bundle of the package then counts, by source file, in whatever process it runs.
import { appendFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COVERAGE_FOLDER = process.env.COVERAGE_FOLDER;

const SAVER = fileURLToPath(new URL('save-counts.mjs', import.meta.url));

/** istanbul writes each counter's place into the module. sources.jsonl has those, and every process would parse them anew. */
const PLACES = /statementMap:\{.*?\},(?=s:\{)/;

const instrumenter =
  COVERAGE_FOLDER &&
  (await import('istanbul-lib-instrument')).createInstrumenter({
    esModules: true,
    parserPlugins: ['typescript', 'decorators'],
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
    preserveComments: true,
  });

/** A module's code as it is to be compiled. One that is not bundled leaves the saving of its counts to the others. */
export function withCounters(code, path, isBundled = true) {
  if (!instrumenter || !/^(?:lib|completion)[\\/].*\.ts$/.test(relative('.', path))) return code;
  const counting = instrumenter.instrumentSync(code, path).replace(PLACES, '');
  appendFileSync(join(COVERAGE_FOLDER, 'sources.jsonl'), `${JSON.stringify(instrumenter.lastFileCoverage())}\n`);
  return isBundled ? `import ${JSON.stringify(SAVER)};\n${counting}` : counting;
}
