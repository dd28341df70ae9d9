// Each bundler and test runner with the set-up that docs/toolchains.md gives for it.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expectReflected, REFLECTED_FILES, THROWING_LINE } from '../build/reflected-project';
import { folder, output, PLAIN_ENV, run, writeFiles } from '../support/files';
import { programSource, TARBALL, toolchain, userProject } from './installation';
import { expectSameResults } from './same-results';

const tsconfig = (more: object = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, target: 'es2022', module: 'preserve', types: [], skipLibCheck: true, ...more },
  });
const linked = (...names: string[]) => Object.fromEntries(names.map((name) => [name, toolchain(name)]));
// The tools are not installed in the project, so NODE_PATH leads them to its classargs.
const bin = (cwd: string, name: string, ...words: string[]) =>
  run(toolchain(`.bin/${name}`), words, { cwd, env: { NO_COLOR: '1', CI: '1', NODE_PATH: join(cwd, 'node_modules') } });
const PLUGIN = "import { classargs } from 'classargs/vite';";

/** Each writes out/app.js from the entry. */
const WITH_PLUGIN: Record<string, (entry: string) => [files: Record<string, string>, command: string[]]> = {
  Vite: (entry) => [
    {
      'vite.config.mjs': `${PLUGIN} export default { plugins: [classargs()], build: { ssr: '${entry}', outDir: 'out', minify: true, sourcemap: true, rollupOptions: { output: { entryFileNames: 'app.js' } } } };`,
    },
    ['vite', 'build'],
  ],
  Rolldown: (entry) => [
    {
      'rolldown.config.mjs': `${PLUGIN} export default { input: '${entry}', platform: 'node', plugins: [classargs()], output: { file: 'out/app.js', minify: true, sourcemap: true } };`,
    },
    ['rolldown', '-c', 'rolldown.config.mjs'],
  ],
  tsdown: (entry) => [
    {
      'tsdown.config.mjs': `${PLUGIN} export default { entry: { app: '${entry}' }, outDir: 'out', fixedExtension: false, dts: false, sourcemap: true, plugins: [classargs()] };`,
    },
    ['tsdown'],
  ],
};

describe.each(Object.entries(WITH_PLUGIN))('%s', (_, setUp) => {
  function built(entry: string, files: Record<string, string>, packages: string[]) {
    const [config, [command, ...words]] = setUp(entry);
    const cwd = userProject({ 'package.json': '{ "type": "module" }', ...files, ...config }, linked(...packages));
    expect(bin(cwd, command, ...words)).toMatchObject({ status: 0 });
    return cwd;
  }

  test('builds the main entry without the typescript package', () => {
    expectSameResults(['node', 'out/app.js'], built('tool.ts', { 'tool.ts': programSource('tool.ts') }, ['esbuild']));
  });

  test('reflects the type that the condition node gives', () => {
    const files = {
      'package.json': '{ "type": "module", "imports": { "#size": { "node": "./node.ts", "default": "./other.ts" } } }',
      'tsconfig.json': tsconfig(),
      'node.ts': 'export type Size = number;',
      'other.ts': 'export type Size = string;',
      'app.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import type { Size } from '#size';
        class App { @NamedArgument size?: Size; } CLI(App).main(({ size }) => console.log(typeof size));`,
    };
    const cwd = built('app.ts', files, ['esbuild', 'typescript']);
    expect(output('node', ['out/app.js', '--size', '1'], { cwd })).toBe('number\n');
  });

  test.each([false, true])(
    'reflects types and maps the source, with experimentalDecorators %p',
    (experimentalDecorators) => {
      const cwd = built('src/app.ts', { ...REFLECTED_FILES, 'tsconfig.json': tsconfig({ experimentalDecorators }) }, [
        'esbuild',
        'typescript',
      ]);
      expectReflected((...words) => output('node', ['out/app.js', ...words], { cwd }));
      expect(run('node', ['--enable-source-maps', 'out/app.js', 'throw', 'watch'], { cwd }).stderr).toContain(
        `src/app.ts:${THROWING_LINE}:`,
      );
    },
  );
});

describe.each(Object.entries(WITH_PLUGIN))('under %s, a file keeps its compile options', (_, setUp) => {
  const SHOW = 'console.log(<p>mail @word</p>, eval(`(${() => { const inner = () => 1; return inner(); }})()`));';
  const decorated = "import { NamedArgument } from 'classargs'; export class Args { @NamedArgument name = ''; }";

  test.each([
    ['with an @ only in its text', ''],
    ['with a decorator', decorated],
  ])('%s', (_, more) => {
    const [config, [command, ...words]] = setUp('app.ts');
    const files = {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': tsconfig({ jsx: 'react', jsxFactory: 'h' }),
      'factories.ts':
        'export const h = (tag, _, text) => `h ${tag} ${text}`; export const own = (tag) => `own ${tag}`;',
      'option.tsx': `import { h } from './factories'; ${more} ${SHOW}`,
      'pragma.tsx': `/** @jsx own */\nimport { own } from './factories'; ${more} ${SHOW}`,
      'app.ts': "import './option'; import './pragma';",
    };
    const cwd = userProject({ ...files, ...config }, linked('esbuild', 'typescript'));
    expect(bin(cwd, command, ...words)).toMatchObject({ status: 0 });
    expect(output('node', ['out/app.js'], { cwd })).toBe('h p mail @word 1\nown p 1\n');
  });
});

const WEBPACK = `export default { entry: './tool.ts', mode: 'production', target: 'node', output: { path: import.meta.dirname + '/out', filename: 'tool.cjs' },
  resolve: { extensions: ['.ts', '.js'] }, module: { rules: [{ test: /\\.ts$/, loader: ${JSON.stringify(toolchain('ts-loader'))} }] } };`;
const BABEL = `const plugins = [['@babel/plugin-transform-typescript', { allowDeclareFields: true }], ['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  require('fs').writeFileSync('tool.mjs', require('@babel/core').transformFileSync('tool.ts', { plugins }).code);`;
const NODE_24 = toolchain('node-24/bin/node');

test.each<[string, Record<string, string>, string[], string[]]>([
  [
    'Rollup',
    {
      'rollup.config.mjs': `${PLUGIN} import { nodeResolve } from '@rollup/plugin-node-resolve'; export default { input: 'tool.ts', plugins: [classargs(), nodeResolve()], output: { file: 'out/tool.mjs' } };`,
    },
    [toolchain('.bin/rollup'), '-c', '--silent'],
    ['node', 'out/tool.mjs'],
  ],
  ['tsup', {}, [toolchain('.bin/tsup'), 'tool.ts', '--target', 'node20', '--silent'], ['node', 'dist/tool.js']],
  [
    'webpack',
    { 'webpack.config.mjs': WEBPACK },
    [NODE_24, toolchain('webpack/bin/webpack.js'), '--fail-on-warnings', '--stats', 'none'],
    ['node', 'out/tool.cjs'],
  ],
  ['Babel', { 'babel.cjs': BABEL }, ['node', 'babel.cjs'], ['node', 'tool.mjs']],
  [
    'ts-node',
    { 'tsconfig.json': tsconfig({ module: 'node16' }) },
    ['true'],
    [toolchain('.bin/ts-node'), '--transpile-only', 'tool.ts'],
  ],
])('%s builds the program without a warning', (_, files, [command, ...words], start) => {
  const cwd = userProject(
    { 'package.json': '{}', 'tool.ts': programSource('tool.ts'), 'tsconfig.json': tsconfig(), ...files },
    linked('esbuild', 'typescript', '@rollup', '@babel'),
  );
  expect(run(command, words, { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expectSameResults(start, cwd);
});

describe('a test runner', () => {
  const FILES = {
    'src/types.ts': "export type Format = 'esm' | 'old';",
    'src/watch.ts':
      "import { NamedArgument } from 'classargs/reflected'; export class Watch { @NamedArgument delay?: number; }",
    'src/cli.ts': `import { CLI, NamedArgument, SubCommands } from 'classargs/reflected'; import type { Format } from './types'; import type { Watch } from './watch';
      export class Plain { size: 1 | 2 = 1; }
      class App { @NamedArgument format?: Format; @SubCommands command?: Watch | Plain; }
      export const cli = CLI(App);`,
    'src/cli.test.ts': `import { cli } from './cli'; declare const test: any, expect: any;
      test('parses', () => {
        expect(cli.parseArgs(['watch', '--delay', '5'])).toMatchObject({ command: { delay: 5 } });
        expect(cli.parseArgs(['plain', '--size', '3']).status).toBe('error');
        console.log('FORMATS', cli.completeArgs(['--format', '']).join());
      });`,
  };
  const CHANGED = { 'src/types.ts': "export type Format = 'esm' | 'new';" };

  test.each([{}, { isolatedModules: true }, { isolatedModules: true, experimentalDecorators: true }])(
    'ts-jest with %j reflects types, and sees an imported one change',
    (options) => {
      const transform = { '\\.ts$': [toolchain('ts-jest'), { astTransformers: { before: ['classargs/ts-jest'] } }] };
      const cwd = userProject({
        ...FILES,
        'package.json': '{}',
        'tsconfig.json': tsconfig({ module: 'commonjs', rootDir: '.', ...options }),
        'jest.config.json': JSON.stringify({ transform, cacheDirectory: folder() }),
      });
      const formats = () => bin(cwd, 'jest');
      for (let round = 0; round < 2; round++)
        expect(formats()).toMatchObject({ status: 0, stdout: expect.stringContaining('FORMATS esm,old') });
      writeFiles(cwd, CHANGED);
      expect(formats().stdout).toContain('FORMATS esm,new');
    },
  );

  test.each(['typescript', 'typescript-7.1'])(
    'vitest on %s reflects types, and in watch mode sees an imported one change',
    async (typescript) => {
      const config = `${PLUGIN} export default { plugins: [classargs()], test: { globals: true } };`;
      const cwd = userProject(
        { ...FILES, 'package.json': '{ "type": "module" }', 'tsconfig.json': tsconfig(), 'vitest.config.mjs': config },
        { ...linked('esbuild'), typescript: toolchain(typescript) },
      );
      expect(bin(cwd, 'vitest', 'run')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('FORMATS esm,old'),
      });
      const child = spawn(toolchain('.bin/vitest'), ['--watch'], { cwd, env: PLAIN_ENV, timeout: 60_000 });
      let screen = '';
      for await (const text of child.stdout) {
        if ((screen += text).includes('FORMATS esm,new')) break;
        if (String(text).includes('Waiting for file changes')) writeFiles(cwd, CHANGED);
      }
      child.kill();
      expect(screen).toContain('FORMATS esm,new');
    },
  );
});

test('pnpm installs the package, and TAB follows its shim', () => {
  const tool = folder({
    'package.json': JSON.stringify({
      name: 'tool',
      version: '1.0.0',
      type: 'module',
      bin: 'plain.js',
      dependencies: { classargs: `file:${TARBALL}` },
    }),
    'plain.js': `#!/usr/bin/env node\n${programSource('plain.js')}`,
  });
  const cwd = folder({ 'package.json': '{}' });
  output(toolchain('.bin/pnpm'), ['add', `file:${tool}`, '--offline', '--store-dir', folder()], { cwd });
  const env = { PATH: `${join(cwd, 'node_modules/.bin')}:${PLAIN_ENV.PATH}`, HOME: folder() };
  expectSameResults(['node_modules/.bin/tool'], cwd);
  const script = output('tool', ['completion', 'bash', '--static'], { env });
  expect(script).toContain(`_completer=(${cwd}/node_modules/.bin/tool completion)`);
  expect(script).toContain('_classargs_tool_p0=');
});
