import { rollup } from 'rollup';
import { inputsFor, LOCALE_ENTRIES } from './options.mjs';
import { rollupOptions } from './plugins.mjs';

/** A locale is data that needs nothing else of the package, so each is one file in each module format. */
export async function bundleLocales() {
  const bundle = await rollup(rollupOptions(inputsFor(LOCALE_ENTRIES), []));
  const common = { dir: 'dist', generatedCode: { preset: 'es2015', symbols: false } };
  await bundle.write({ ...common, format: 'cjs', esModule: true, entryFileNames: '[name].js' });
  await bundle.write({ ...common, format: 'es', entryFileNames: '[name].mjs' });
}
