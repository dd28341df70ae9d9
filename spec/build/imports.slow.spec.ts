// What a built program imports, where that is not a plain package's name.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, project, ROOT } from '../support/files';
import { build } from './classargs-build';

const program = (imports: string, printed: string) =>
  `${imports}\nimport { CLI } from 'classargs';\nCLI(class {}).main(async () => console.log(${printed}));`;

describe.each([[[]], [['--split']]])('built with %j', (form: string[]) => {
  test("a #name stays outside if it leads to Node's own module or to an external package", () => {
    const imports = {
      '#crypto': { node: 'crypto', default: './shim.js' },
      '#outside': { browser: 'inside', default: 'outside' },
      '#parts/*': 'outside/*.js',
      '#inside': { browser: 'outside', default: 'inside' },
    };
    const cwd = project({
      'package.json': JSON.stringify({ type: 'module', imports }),
      'node_modules/outside/package.json': '{}',
      'node_modules/inside/package.json': '{}',
      'node_modules/outside/index.js': "module.exports = 'at build time';",
      'node_modules/outside/part.js': "module.exports = 'at build time';",
      'node_modules/inside/index.js': "module.exports = 'bundled';",
      'app.ts': program(
        "import { hash } from '#crypto'; import a from '#outside'; import b from '#parts/part'; import c from '#inside';",
        'typeof hash, a, b, c',
      ),
    });
    expect(build(cwd, 'app.ts', '--external', 'outside', ...form)).toMatchObject({ code: 0 });
    for (const file of ['outside/index.js', 'outside/part.js', 'inside/index.js'])
      cpSync(join(folder({ later: "module.exports = 'later';" }), 'later'), join(cwd, 'node_modules', file));
    expect(output(join(cwd, 'dist/app'))).toBe('function later later bundled\n');
  });

  test('a node: module that the building Node lacks is loaded at run time', () => {
    const cwd = project({
      'db.ts': "import { open } from 'node:future'; export const db = open();",
      'app.ts': program('', "await import('./db.js').catch(({ code }) => code)"),
    });
    expect(build(cwd, 'app.ts', ...form).code).toBe(0);
    expect(output(join(cwd, 'dist/app'))).toBe('ERR_UNKNOWN_BUILTIN_MODULE\n');
  });

  test("in a CommonJS package, a file's syntax tells its type, and its comments and texts do not", () => {
    const cwd = project({
      'package.json': '{ "type": "commonjs" }',
      'node_modules/modern/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/modern/index.js': "export default 'modern';",
      'old.js': 'const text = `\nimport a from "b"`;\nthis.old = text.length;',
      'app.ts': program(
        "// was: module.exports = main\nimport modern from 'modern'; import { old } from './old.js';",
        "modern, old, 'exports.a'",
      ),
    });
    expect(build(cwd, 'app.ts', '--external', 'modern', ...form).code).toBe(0);
    expect(output(join(cwd, 'dist/app'))).toBe('modern 18 exports.a\n');
  });

  test('without @clack/prompts, a program that would ask does not build', () => {
    const cwd = folder({ 'app.ts': program("import { ask } from 'classargs/prompts';", 'ask') });
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(cwd, 'node_modules/classargs', name), { recursive: true });
    expect(build(cwd, 'app.ts', ...form)).toEqual({
      code: 1,
      printed: expect.stringContaining('npm install --save-dev @clack/prompts'),
    });
  });
});

test('a syntax error in a CommonJS package is reported with its place', () => {
  const cwd = project({
    'package.json': '{ "type": "commonjs" }',
    'broken.js': 'import a from;',
    'app.ts': program("import './broken.js';", '1'),
  });
  expect(build(cwd, 'app.ts')).toEqual({ code: 1, printed: expect.stringContaining('broken.js:1:') });
});
