import { basename, relative } from 'node:path';
import MagicString from 'magic-string';
import { rollup } from 'rollup';
import { licenceComment } from './licences.mjs';
import { inputsFor, RUN_TIME_ENTRIES, TOOL_ENTRIES } from './options.mjs';
import { requireCallsIn, rollupOptions } from './plugins.mjs';

/** The files that Node starts or preloads, or that only our tests load, and that export nothing to users. */
const STARTED_FILES = [
  'bin',
  'describe-program',
  'check-steps',
  'register',
  'register-hooks',
  'coverage-hooks',
  'register-required',
  'annotator-process',
];

/**
 * Writes a core, the parts that load on demand, and the build tools. All are CommonJS, which alone loads synchronously
 * on every Node 20 and in jest. Parts that were ES modules would also get a second copy of the core under tsx.
 * Libraries are inlined, because each further file costs a program time at start-up.
 */
export async function bundleForNode(dir = 'dist') {
  const input = inputsFor([...RUN_TIME_ENTRIES, ...TOOL_ENTRIES, ...STARTED_FILES]);
  const bundle = await rollup(rollupOptions(input, [onDemandParts, wrappers]));
  await bundle.write({
    dir,
    format: 'cjs',
    esModule: true,
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    // Several parts share each further module. As a file of its own, it would cost help, a TAB or a config file one more load.
    manualChunks: {
      core: ['lib/entries/index.ts', 'lib/parse/scan/completion-context.ts', 'lib/locales/en/grammar.ts'],
      identity: ['lib/host/io/identity.ts', 'lib/text/encodings.ts'],
    },
    // `classargs build --split` copies the files whose names start with `classargs-`.
    chunkFileNames: ({ moduleIds }) => `${moduleIds.some(isToolModule) ? 'tool' : 'classargs'}-[name].cjs`,
    banner: ({ name }) => (name === 'bin' ? '#!/usr/bin/env node' : ''),
    footer: ({ moduleIds }) => licenceComment(moduleIds),
  });
}

const isToolModule = (id) => /^lib[\\/]build[\\/]/.test(relative('.', id));

/** Makes each module that the source loads with `require` a file of its own, and points that call at the file. */
const onDemandParts = {
  name: 'on-demand-parts',
  async transform(code, importer) {
    const source = new MagicString(code);
    for (const call of importer.endsWith('.ts') ? requireCallsIn(this.parse(code)) : []) {
      const [{ value, start, end }] = call.arguments;
      const { id } = await this.resolve(value, importer);
      const fileName = `${isToolModule(id) ? 'tool' : 'classargs'}-${basename(id, '.ts')}.cjs`;
      this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' });
      source.overwrite(start, end, JSON.stringify(`./${fileName}`));
    }
    return source.hasChanged() ? source.toString() : null;
  },
};

/**
 * Gives each entry an ES module that hands on the exports of its CommonJS file. A run-time entry fetches them with
 * `require`, because before an `import` Node would start its CommonJS lexer and scan the file for names.
 */
const wrappers = {
  name: 'wrappers',
  generateBundle(_, bundle) {
    const emit = (name, source) => this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source });
    const namesOf = (name) => `{ ${bundle[`${name}.js`].exports.join(', ')} }`;
    // The main entry's file only hands on the core's exports, and loading it would cost about a millisecond.
    for (const name of RUN_TIME_ENTRIES)
      emit(name, requiringWrapper(namesOf(name), name === 'index' ? './classargs-core.cjs' : `./${name}.js`));
    for (const name of [...TOOL_ENTRIES, 'register-hooks', 'coverage-hooks'])
      emit(name, `export ${namesOf(name)} from './${name}.js';\n`);
    emit('register', "import { register } from './register.js';\n\nawait register();\n");
  },
};

const requiringWrapper = (names, path) => `import { createRequire } from 'node:module';

// Only a bundler gives an ES module a \`require\` of its own. One that takes this file, as Bun's does for Node, follows that call.
const isBundled = typeof require === 'function' && require !== globalThis.require;

export const ${names} = isBundled ? require('${path}') : createRequire(import.meta.url)('${path}');
`;
