// Bundles each of the package's files, and links it to the others, so that no module is in two of them.
//
// Node 20.0 can load only CommonJS synchronously, and such a file cannot reach an ES module's copy of the core.
// So a part is a function that is handed `linkPart`, and asks that for what it imports.
import { relative } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { FILES, isEntry, pathOf } from './package-files.mjs';

const [CORE] = FILES;
const DOOR = 'CLI[Symbol.for("classargs.link")]';

/** Gives the text of each file by its path, and the modules that they hold. */
export async function linkFiles(options) {
  const owners = await ownersOfModules(options);
  /** For each file, the names that later files import, with their modules. */
  const wanted = new Map(FILES.map((file) => [file, new Map()]));
  const texts = new Map();
  for (const file of FILES.toReversed()) {
    const module = takeApart(await bundle(file, owners, wanted.get(file), options));
    for (const { from, names } of module.imports) {
      for (const [name] of owners.has(from) ? names : []) wanted.get(owners.get(from)).set(name, from);
    }
    texts.set(pathOf(file), asCommonJs(file, module, owners));
    // Throws if an import or an export is left.
    new Script(texts.get(pathOf(file)), { filename: pathOf(file) });
    if (file.kind === 'core' || file.kind === 'entry') texts.set(pathOf(file, 'mjs'), asModule(file, module, owners));
    else if (isEntry(file) && module.exports.length > 0) {
      texts.set(
        pathOf(file, 'mjs'),
        `export { ${module.exports.map(([, name]) => name).join(', ')} } from '${pathOf(file)}';\n`,
      );
    }
  }
  return { texts, modules: [...owners.keys()] };
}

const isOnDemand = (importer, kind) => kind === 'require-call' && importer.startsWith('lib/');

async function ownersOfModules(options) {
  const entryPoints = FILES.flatMap(({ roots }) => roots);
  const { metafile } = await build({ ...options, entryPoints, outdir: 'dist', write: false, metafile: true });
  const owners = new Map();
  function claim(path, file) {
    if (owners.has(path)) return;
    owners.set(path, file);
    for (const { path: next, kind, external } of metafile.inputs[path].imports) {
      if (!external && !isOnDemand(path, kind)) claim(next, file);
    }
  }
  for (const file of FILES) for (const root of file.roots) claim(root, file);
  return owners;
}

async function bundle(file, owners, wanted, options) {
  const leaveOthersOut = {
    name: 'leave-others-out',
    setup({ onResolve, resolve }) {
      onResolve({ filter: /^/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const target = relative('.', (await resolve(path, { kind, resolveDir, pluginData: true })).path).replaceAll(
          '\\',
          '/',
        );
        const owner = owners.get(target);
        if (!isOnDemand(relative('.', importer).replaceAll('\\', '/'), kind)) {
          return owner && owner !== file ? { path: target, external: true } : undefined;
        }
        if (owner?.kind !== 'part' || !owner.roots.includes(target))
          throw new Error(`Make ${target} a root of a part.`);
        return { path: `part:${owner.name}`, external: true };
      });
    },
  };
  const from = (keyword) => [...wanted].map(([name, module]) => `${keyword} { ${name} } from './${module}';`);
  const contents = [
    ...file.roots.map((root) => `export * from './${root}';`),
    ...(file === CORE ? [...from('import'), linker([...wanted.keys()])] : from('export')),
  ].join('\n');
  // An entry gives other files nothing but its public names.
  const input = isEntry(file) && file !== CORE ? { entryPoints: file.roots } : { stdin: { contents, resolveDir: '.' } };
  const { outputFiles } = await build({
    ...options,
    ...input,
    write: false,
    plugins: [leaveOthersOut],
  });
  return outputFiles[0].text
    .replace(/^var __require = [^]*?^\}\);\n/m, '')
    .replace(/__require\("part:(\w+)"\)/g, 'linkPart("$1")');
}

/** The core's end of the links. Other entries find it through a hidden property of `CLI`. */
function linker(shared) {
  const loaders = FILES.filter(({ kind }) => kind === 'part').map(
    (file) => `${file.name}: LOAD_PART("${pathOf(file)}"),`,
  );
  return `
    import { CLI as door } from './lib/program/cli.ts';
    const linkedParts = {};
    function linkPart(name) {
      return (linkedParts[name] ??= name === 'index' ? {\n${shared.join(',\n')}\n} : loadPart(name)(linkPart));
    }
    function loadPart(name) {
      return {\n${loaders.join('\n')}\n}[name]();
    }
    Object.defineProperty(door, Symbol.for('classargs.link'), { value: linkPart });`;
}

/** esbuild writes imports and exports in one form, at the start of a line. */
function takeApart(text) {
  const pairs = (list) =>
    list
      .split(',')
      .map((item) => item.trim().split(' as '))
      .filter(([name]) => name)
      .map(([name, alias = name]) => [name, alias]);
  const module = { imports: [], exports: [], extendsCore: false };
  module.body = text
    .replace(/^import (?:(?:\{([^}]*)\}|(\w+)) from )?"(.*)";\n/gm, (_, list = '', whole, from) => {
      module.imports.push({ from, whole, names: pairs(list) });
      return '';
    })
    .replace(/^export \{([^}]*)\};\n/gm, (_, list) => (module.exports.push(...pairs(list)), ''))
    .replace(/^export \* from "lib\/entries\/index.ts";\n/m, () => ((module.extendsCore = true), ''));

  // Where several modules import one name, esbuild numbers it in all but the first.
  const plain = new Set(
    module.imports.flatMap(({ from, names }) =>
      names.filter(([name, alias]) => name === alias).map(([name]) => `${from} ${name}`),
    ),
  );
  for (const each of module.imports) {
    const numbered = each.names.filter(([name, alias]) => name !== alias && plain.has(`${each.from} ${name}`));
    for (const [name, alias] of numbered) module.body = module.body.replace(new RegExp(`\\b${alias}\\b`, 'g'), name);
    each.names = each.names.filter((pair) => !numbered.includes(pair));
  }
  return module;
}

const properties = (pairs) =>
  `{\n${pairs.map(([key, value]) => `  ${key === value ? key : `${key}: ${value}`},\n`).join('')}}`;

/** One statement for each file that the module imports from. `outside` writes one for what is not a part or the core. */
function importsOf({ imports }, owners, outside) {
  const sources = new Map();
  for (const { from, names, whole } of imports) {
    const source = owners.get(from) ?? from;
    const known = sources.get(source) ?? { names: [] };
    sources.set(source, { names: [...known.names, ...names], whole: sameName(whole, known.whole) });
  }
  return [...sources].flatMap(([source, { names, whole }]) => {
    if (source.kind !== 'core' && source.kind !== 'part')
      return outside(source.name ? pathOf(source) : source, names, whole);
    return names.length > 0 ? `const ${properties(names)} = linkPart("${source.name}");` : [];
  });
}

function sameName(one, other) {
  if (one && other && one !== other) throw new Error(`One module is imported as both ${one} and ${other}.`);
  return one ?? other;
}

function asCommonJs(file, module, owners) {
  const imports = importsOf(module, owners, (path, names, whole) =>
    [...(whole ? [whole] : []), ...(names.length > 0 ? [properties(names)] : [])].map(
      (target) => `const ${target} = require("${path}");`,
    ),
  );
  const body = [...imports, module.body.replace(/LOAD_PART\(/g, '() => require(')].join('\n');
  const exported = properties(module.exports.map(([local, name]) => [name, local]));
  if (file.kind === 'part')
    return `"use strict";\nmodule.exports = function (linkPart) {\n${body}\nreturn ${exported};\n};\n`;
  const door = file !== CORE && body.includes('linkPart(') ? `const linkPart = require("./index.js").${DOOR};\n` : '';
  const all = module.extendsCore ? exported.replace('{', '{\n  ...require("./index.js"),') : exported;
  return `"use strict";\n${door}${body}\nmodule.exports = ${all};\nObject.defineProperty(module.exports, "__esModule", { value: true });\n`;
}

/** A bundler that is given this build follows the plain `require`; in its output, the first attempt finds no file. */
const REQUIRE_BESIDE = `
function requireBeside(path, bundled) {
  try {
    return nodeModule.createRequire(import.meta.url)(path);
  } catch (error) {
    if (import.meta.url?.endsWith("/classargs/dist/index.mjs")) throw error;
    return bundled();
  }
}`;

function asModule(file, module, owners) {
  const list = (pairs) =>
    `{ ${pairs.map(([name, alias]) => (name === alias ? name : `${name} as ${alias}`)).join(', ')} }`;
  return [
    ...(file === CORE ? [] : ['import { CLI } from "./index.mjs";', `const linkPart = ${DOOR};`]),
    ...importsOf(module, owners, (path, names, whole) => `import ${whole ? whole : list(names)} from "${path}";`),
    module.body.replace(/LOAD_PART\(("[^"]*")\)/g, '() => requireBeside($1, () => require($1))'),
    ...(file === CORE ? [REQUIRE_BESIDE] : []),
    ...(module.extendsCore ? ['export * from "./index.mjs";'] : []),
    `export ${list(module.exports)};\n`,
  ].join('\n');
}
