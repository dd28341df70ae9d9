// `classargs build --package`, and the warnings of a build without it.
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, project, run, writeFiles } from '../support/files';
import { build } from './classargs-build';

const MANIFEST = { name: 'tool', version: '1.0.0', type: 'module', files: ['dist', 'assets'] };

const MAIN =
  "import { CLI } from 'classargs'; import { found } from './deep/find.js'; await CLI(class {}).main(() => console.log(found));";

function packageWith(files: Record<string, string>, manifest: object = {}) {
  return project({
    'package.json': JSON.stringify({ ...MANIFEST, ...manifest }),
    'assets/a.txt': 'A',
    'src/main.ts': MAIN,
    ...files,
  });
}

/** A package whose code reads a file beside itself. */
const reading = (name: string) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0' }),
  [`node_modules/${name}/index.js`]:
    "module.exports = () => require('fs').readFileSync(require('path').join(__dirname, 'own.txt'), 'utf8');",
  [`node_modules/${name}/own.txt`]: name,
});

const warningsOf = ({ printed }: { printed: string }) => printed.match(/(?<=\[WARNING\] |^Warning: ).*/gm) ?? [];

describe.each([[[]], [['--split', '--minify']]])('built with %j', (flags: string[]) => {
  test('paths lead to the same files wherever the package is installed, and its dependencies stay outside', () => {
    const cwd = packageWith(
      {
        ...reading('needed'),
        ...reading('@scope/peer'),
        ...reading('optional'),
        'node_modules/inlined/package.json': '{}',
        'node_modules/inlined/index.js': "module.exports = 'inlined';",
        'assets/b.json': '"B"',
        'src/old.cjs':
          "#!/usr/bin/env node\n'use strict'; module.exports = require('fs').readFileSync(require('path').resolve(__dirname, '../assets/a.txt'), 'utf8');",
        'src/own names.mjs': `import { dirname } from 'node:path'; import { fileURLToPath } from 'node:url';
          const __filename = fileURLToPath(import.meta.url); export const __dirname = dirname(__filename);`,
        'src/deep/later.ts': "export const later = import.meta.resolve('../../assets/a.txt');",
        'src/deep/find.ts': `
          import { readFileSync } from 'node:fs'; import { createRequire } from 'node:module'; import { join } from 'node:path';
          import needed from 'needed'; import peer from '@scope/peer'; import inlined from 'inlined'; import old from '../old.cjs';
          import { __dirname as source } from '../own names.mjs';
          const read = (path: string | URL) => readFileSync(path, 'utf8');
          const { dirname } = import.meta;
          export const found = [
            read(new URL('../../assets/a.txt', import.meta.url)), read(join(dirname, '..', '..', 'assets', 'a.txt')),
            read(join(__dirname, '../../assets/a.txt')), read(join(source, '../assets/a.txt')), old,
            read(new URL((await import('./later.js')).later)), createRequire(import.meta.url)('../../assets/b.json'),
            needed(), peer(), (await import('optional')).default(), inlined,
          ].join(' ');`,
      },
      {
        dependencies: { needed: '1', classargs: '*' },
        peerDependencies: { '@scope/peer': '1' },
        optionalDependencies: { optional: '1' },
      },
    );
    const built = build(cwd, 'src/main.ts', '--package', ...flags);
    expect(built.printed).not.toMatch(/warning|error/i);
    const installed = join(
      folder({ ...reading('needed'), ...reading('@scope/peer'), ...reading('optional') }),
      'node_modules/my 100% tool',
    );
    for (const name of ['package.json', ...MANIFEST.files])
      cpSync(join(cwd, name), join(installed, name), { recursive: true });
    rmSync(cwd, { recursive: true });
    const link = join(folder(), 'tool');
    symlinkSync(join(installed, 'dist/main'), link);
    expect(output(link)).toBe('A A A A A A B needed @scope/peer optional inlined\n');
  });

  test('a guard that compares paths fails the build, and the one that it advises works', () => {
    const guarded = (guard: string) => `import { CLI } from 'classargs'; import { realpathSync } from 'node:fs';
      if (${guard}) await CLI(class {}).main(() => console.log(import.meta.url.slice(-11)));`;
    const cwd = packageWith({ 'src/main.ts': guarded('realpathSync(process.argv[1]) === import.meta.filename') });
    expect(build(cwd, 'src/main.ts', '--package', ...flags)).toEqual({
      code: 1,
      printed: expect.stringContaining('write if (import.meta.main)'),
    });
    writeFiles(cwd, { 'src/main.ts': guarded('import.meta.main') });
    expect([build(cwd, 'src/main.ts', '--package', ...flags).code, output('dist/main', [], { cwd })]).toEqual([
      0,
      'src/main.ts\n',
    ]);
  });
});

test('it warns of each path that would fail once the package is installed, and of no other', () => {
  const paths: [code: string, warning?: string][] = [
    ["new URL('../../hidden/t.txt', import.meta.url)", 'looks for hidden/t.txt, which npm pack would leave out'],
    ["join(here, '../../hidden', String(Date.now()))", 'looks for hidden, which'],
    ['new URL(`../../src/${Date.now()}.txt`, import.meta.url)', 'looks for src, which'],
    ["join(root, 'assets/skipped.log')", 'looks for assets/skipped.log, which'],
    ["new URL('./worker.ts', import.meta.url)", 'looks for src/deep/worker.ts, which is TypeScript'],
    ["new URL('../main.js', import.meta.url)", 'looks for src/main.ts, which is TypeScript'],
    ['`${__dirname}/../../assets/a.txt`', 'makes a path that goes through src/deep,'],
    ["here + '/../../../../' + 'x'"],
    ["require('../../hidden/data')", 'looks for hidden/data.json, which'],
    ["require.resolve('tooling/data.json')", 'looks for the package tooling when it runs'],
    ["join(root, 'assets/plain', String(Date.now()))"],
    ["join(root, 'package.json')"],
    ['`${root}/assets/../dist/made-later`'],
    ["join(root, 'cache/not-yet')"],
    ["require('node:fs') && require('needed')"],
    ["((here) => join(here, 'worker.ts'))('/')"],
    ['import.meta.url'],
    ["fromRoot('hidden', 'a.txt')", 'looks for hidden/a.txt, which'],
    ["fromRoot('assets', 'a.txt')"],
    ["at('hidden/b.txt')", 'looks for hidden/b.txt, which'],
    ["join(folder, '../../hidden/c.txt')", 'looks for hidden/c.txt, which'],
    ["join(places.top, 'hidden/d.txt')", 'looks for hidden/d.txt, which'],
    [
      "join(root, 'hidden/run.js')",
      'looks for hidden/run.js, which npm pack would leave out. List it, and all that it imports,',
    ],
    ["join(root, 'assets/app')", 'looks for assets/app, but npm never packs assets/app/.gitignore'],
    ["join(root, '.git')"],
    ["join(shared.base, 'hidden/e.txt')", 'looks for hidden/e.txt, which'],
    [
      "fromRoot('assets/more', String(Date.now()))",
      'looks for assets/more, but npm never packs assets/more/web/.npmrc',
    ],
    ["import(join(root, 'src', `${Date.now()}.js`))", 'imports TypeScript from src by a computed path'],
    ["join(SOURCE, '../assets/a.txt')"],
    ["join(SOURCE, '../hidden/other.txt')", 'looks for hidden/other.txt, which'],
    ["join(RENAMED, '../hidden/f.txt')", 'looks for hidden/f.txt, which'],
    ["join(STARRED, 'hidden/g.txt')", 'looks for hidden/g.txt, which'],
    ["join(TOP, 'hidden/h.txt')", 'looks for hidden/h.txt, which'],
    ["join(import.meta.dirname ?? here, '../../hidden/i.txt')", 'looks for hidden/i.txt, which'],
    ["join(typeof __dirname === 'string' ? __dirname : here, '../../hidden/j.txt')", 'looks for hidden/j.txt, which'],
    ["join(root, 'assets/linked')", 'looks for assets/linked, but npm never packs assets/linked/link'],
    [
      "join(root, 'node_modules/classargs/LICENSE')",
      'looks for node_modules/classargs/LICENSE, which npm pack would leave out. List the package',
    ],
    ["fs.copyFileSync(join(root, 'assets/template.ts'), 'copy.ts')"],
    ["fs.mkdirSync(join(root, 'hidden/cache'))"],
    ["fs.readFileSync(join(root, 'hidden/cache/x.json'))"],
    ["new Worker(join(root, 'assets/whole.js'))"],
    [
      "new Worker(join(root, 'assets/tooled.js'))",
      'runs assets/tooled.js, and that script looks for the package tooling',
    ],
    ["fork(join(root, 'assets/parted.js'))", 'runs assets/parted.js, and that script imports hidden/run.js, which'],
    ['fs.realpathSync(root)'],
    ['dirname(fs.realpathSync(import.meta.filename))', 'gives src/deep/find.ts to realpathSync'],
    ['fs.realpathSync.native(here)', 'gives src/deep to realpathSync'],
    ["fork('x', { cwd: here })", 'gives src/deep to cwd'],
    ["import.meta.url.endsWith('.ts')", 'asks for the ending of its own path'],
  ];
  const cwd = packageWith(
    {
      ...Object.fromEntries([...'abcdefghij'].map((name) => [`hidden/${name}.txt`, ''])),
      'hidden/run.js': '',
      'hidden/cache/x.json': '',
      'assets/linked/a.txt': '',
      'assets/template.ts': '',
      'assets/whole.js': "import 'fs'; import 'needed'; import './app/index.js';",
      'assets/tooled.js': "import 'tooling';",
      'assets/parted.js': "import '../hidden/run.js';",
      'src/top.ts':
        "import { join } from 'node:path'; export const STARRED = join(import.meta.dirname, '..'); export default STARRED;",
      'src/barrel.ts': "export { SOURCE as RENAMED } from './deep/paths.js'; export * from './top.js';",
      'assets/app/.gitignore': '',
      'assets/app/index.js': '',
      '.git/': '',
      'assets/more/web/.npmrc': '',
      'assets/more/web/index.js': '',
      'assets/plain/a.txt': '',
      'hidden/t.txt': '',
      'hidden/other.txt': '',
      'src/deep/paths.ts':
        "import { join } from 'node:path'; export const SOURCE = join(import.meta.dirname, '..'); export const shared = { base: join(SOURCE, '..') }; export const fromRoot = (...parts: string[]) => join(SOURCE, '..', ...parts);",
      'hidden/data.json': '1',
      'assets/skipped.log': '',
      'src/deep/worker.ts': '',
      'src/deep/find.ts': `import { createRequire } from 'node:module'; import { dirname, join } from 'node:path'; import { fileURLToPath } from 'node:url';
        const here = dirname(fileURLToPath(import.meta.url)); const root = join(here, '../..'); const require = createRequire(import.meta.url);
        import { fromRoot, shared, SOURCE } from './paths.js';
        import { RENAMED, STARRED } from '../barrel.js'; import TOP from '../top.js';
        import fs from 'node:fs'; import { fork } from 'node:child_process'; import { Worker } from 'node:worker_threads';
        function at(name: string) { return join(root, name); }
        const { dirname: folder } = import.meta; const places = { top: root };
        // new URL('./in-a-comment.ts', import.meta.url)
        export const found = () => [${paths.map(([code]) => code).join(',\n')}];`,
    },
    {
      files: ['dist', 'assets', '!*.log'],
      dependencies: { needed: '1' },
      scripts: { prepare: 'exit 1', prepack: 'exit 1' },
    },
  );
  symlinkSync('a.txt', join(cwd, 'assets/linked/link'));
  const built = build(cwd, 'src/main.ts', '--package');
  expect([built.code, warningsOf(built)]).toEqual([
    0,
    paths.flatMap(([, warning]) => (warning ? expect.stringContaining(`src/deep/find.ts ${warning}`) : [])),
  ]);
});

describe('bundled code that looks for files beside itself', () => {
  const cwd = packageWith({
    ...reading('inner'),
    'node_modules/outer/package.json': '{ "name": "outer" }',
    'node_modules/outer/index.js': "module.exports = require('inner');",
    'node_modules/harmless/package.json': '{ "name": "harmless", "type": "module" }',
    'node_modules/harmless/index.js': `import { createRequire } from 'node:module'; // __dirname
      export default [createRequire(import.meta.url)('fs'), typeof __dirname, import.meta.url];`,
    'src/version.ts': "export const manifest = new URL('../package.json', import.meta.url);",
    'src/deep/find.ts': `import outer from 'outer'; import harmless from 'harmless'; import { manifest } from '../version.js';
      export const found = [outer, harmless, manifest, new URL('../../assets/a.txt', import.meta.url)];`,
  });

  test('is named by package or file in a build without --package', () => {
    expect(warningsOf(build(cwd, 'src/main.ts')).sort()).toEqual([
      expect.stringMatching(/^The package inner, which outer brings in, .* --package, or give --external outer\.$/),
      expect.stringMatching(/^src\/deep\/find\.ts finds assets\/a\.txt .* --package, .* --external/),
    ]);
  });

  test('is named under --package where it is no dependency', () => {
    expect(warningsOf(build(cwd, 'src/main.ts', '--package', '--split'))).toEqual([
      expect.stringContaining('List outer under "dependencies", so that --package leaves it out.'),
    ]);
  });
});

test('an import() that cannot be bundled gets advice that works', () => {
  const finding = (code: string) =>
    `const name = String('en'); const path = './' + name + '.js'; export const found = (${code}).default;`;
  const cwd = packageWith({ 'src/deep/en.ts': "export default 'English';" });
  for (const code of ['await import(path)', 'await import(`./${name}.js`)', 'await import(`./e${name.slice(1)}`)']) {
    writeFiles(cwd, { 'src/deep/find.ts': finding(code) });
    expect(build(cwd, 'src/main.ts', '--package').printed).toContain('Write the path inside import(), with the ending');
  }
  writeFiles(cwd, { 'src/deep/find.ts': finding('await import(`./e${name.slice(1)}.ts`)') });
  for (const flags of [[], ['--split']])
    expect([warningsOf(build(cwd, 'src/main.ts', '--package', ...flags)), output('dist/main', [], { cwd })]).toEqual([
      [],
      'English\n',
    ]);
});

test('a package that cannot be bundled is named', () => {
  const addon = {
    'node_modules/addon/package.json': '{ "name": "addon" }',
    'node_modules/addon/index.js': "require('./a.node');",
    'node_modules/addon/a.node': '',
  };
  const cwd = packageWith({ ...addon, 'src/deep/find.ts': "import 'addon'; export const found = 1;" });
  expect(build(cwd, 'src/main.ts')).toEqual({
    code: 1,
    printed: expect.stringMatching(/addon cannot be bundled[^]*--package/),
  });
});

test('a private dependency is named, with advice that works', () => {
  const files = {
    'node_modules/@own/core/package.json': '{ "name": "@own/core", "private": true }',
    'node_modules/@own/core/index.js': 'exports.found = 1;',
    'src/deep/find.ts': "export { found } from '@own/core';",
  };
  const warningsUnder = (section: string) =>
    warningsOf(build(packageWith(files, { [section]: { '@own/core': '*' } }), 'src/main.ts', '--package'));
  expect(['dependencies', 'devDependencies'].map(warningsUnder)).toEqual([
    [expect.stringMatching(/@own\/core is private.*"devDependencies"/)],
    [],
  ]);
});

test('the list of man pages is kept true', () => {
  const cwd = packageWith(
    { 'src/deep/find.ts': 'export const found = 1;' },
    { man: ['./dist/man/man1/old.1', 'doc/format.5'] },
  );
  expect(build(cwd, 'src/main.ts', '--package', '--manual').printed).toContain(
    '"man": ["dist/man/man1/main.1","doc/format.5"]',
  );
});

test('--package needs a package.json', () => {
  expect(build(project({ 'main.ts': '' }), 'main.ts', '--package').printed).toMatch(
    /^Error: --package needs a package\.json/,
  );
});

test('--external still takes classargs out', () => {
  const cwd = packageWith({ 'src/deep/find.ts': 'export const found = 1;' });
  build(cwd, 'src/main.ts', '--package', '--external', 'classargs');
  expect(output('dist/main', [], { cwd })).toBe('1\n');
  rmSync(join(cwd, 'node_modules/classargs'));
  expect(run('dist/main', [], { cwd }).stderr).toMatch(/Cannot find \w+ 'classargs'/);
});
