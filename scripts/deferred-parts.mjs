// Most runs print no help, read no file and complete nothing, and compiling that code is most of a start.
// So in the build that Node loads, calls into these modules go to files that are loaded at the first call.
// Each part has its own copy of what it imports: only plain data and branded errors may cross over.
import { relative, resolve } from 'node:path';

const PARTS = {
  output: ['describe', 'help', 'report', 'screen', 'rule-errors', 'scan-errors', 'value-errors', 'suggest'].map(
    (name) => `lib/output/${name}`,
  ),
  files: ['lib/parse/config-file', 'lib/parse/response-files'],
  completion: ['lib/complete/candidates', 'lib/complete/completer'],
};

/** The source of each part's entry. */
export const PART_SOURCES = {
  ...Object.fromEntries(
    Object.entries(PARTS).map(([part, modules]) => [
      part,
      modules.map((path) => `export * from './${path}';`).join('\n'),
    ]),
  ),
  metadata: "import 'reflect-metadata/lite';",
};

export const PLAIN_REQUIRE = 'PLAIN_REQUIRE';

export const partFile = (part) => `./classargs-${part}.js`;

/** A bundler that is given this build follows the plain `require`; there the first attempt finds no file. */
const loaderSource = (format, part) => {
  const file = JSON.stringify(partFile(part));
  return format === 'cjs'
    ? `export const load = () => require(${file});`
    : `import { createRequire } from 'node:module';
       let part;
       export function load() {
         try { return (part ??= createRequire(import.meta.url)(${file})); } catch { return (part = ${PLAIN_REQUIRE}(${file})); }
       }`;
};

/** A part is CommonJS, and where a bundler has put it into an ES module, it may load but cannot `require`. */
export const withoutEagerRequire = {
  name: 'without-eager-require',
  setup(build) {
    build.onResolve({ filter: /^node:module$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'late' }));
    build.onLoad({ filter: /^/, namespace: 'late' }, () => ({
      contents: "export const createRequire = (from) => require('node:module').createRequire(from);",
    }));
  },
};

/** `exportsOf` has the names that each part exports. */
export function deferParts(format, exportsOf) {
  const partOf = (path) =>
    Object.keys(PARTS).find((part) => PARTS[part].includes(relative('.', path).replaceAll('\\', '/')));
  return {
    name: 'defer-parts',
    setup(build) {
      build.onResolve({ filter: /^\.\/classargs-/ }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^loader:/ }, ({ path }) => ({
        path: path.slice('loader:'.length),
        namespace: 'loader',
      }));
      build.onResolve({ filter: /^reflect-metadata/ }, () => ({ path: 'metadata', namespace: 'part' }));
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const part = partOf(resolve(resolveDir, path));
        return part && { path: part, namespace: 'part' };
      });
      build.onLoad({ filter: /^/, namespace: 'loader' }, ({ path }) => ({ contents: loaderSource(format, path) }));
      build.onLoad({ filter: /^/, namespace: 'part' }, ({ path }) => {
        const calls = exportsOf[path].map((name) => `export const ${name} = (...args) => load().${name}(...args);`);
        return {
          contents: [`import { load } from 'loader:${path}';`, ...(calls.length > 0 ? calls : ['load();'])].join('\n'),
        };
      });
    },
  };
}
