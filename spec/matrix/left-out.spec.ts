// The defines that leave parts out, under each bundler.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, run } from '../support/files';
import { NODES, toolchain, userProject } from './installation';

/** For each define, a text that only its part has. */
const MARKS = {
  CLASSARGS_COMPLETER: 'Register-ArgumentCompleter',
  CLASSARGS_FILES: 'UTF-16BE',
  CLASSARGS_METADATA: '@reflect-metadata:registry',
};

// It prints its error itself. Node would print the line of code first, which under webpack is more than a pipe holds.
const APP = `import { CLI } from 'classargs';
  const cli = CLI(class { name = ''; });
  cli.main(({ name }) => console.log(name === 'tab' ? cli.completeArgs(['--n']).join() : name))
    .catch((error) => console.error(String(error)));`;

const flagsFor = (defines: string[], flag: string) => defines.map((name) => `${flag}${name}=false`);
const objectOf = (defines: string[]) => JSON.stringify(Object.fromEntries(defines.map((name) => [name, 'false'])));

/** Each gives its config files, and the command that writes out.mjs. */
const BUNDLERS: Record<string, (defines: string[]) => [Record<string, string>, string[]]> = {
  esbuild: (defines) => [
    {},
    [
      toolchain('.bin/esbuild'),
      'app.mjs',
      '--bundle',
      '--platform=node',
      '--format=esm',
      '--outfile=out.mjs',
      ...flagsFor(defines, '--define:'),
    ],
  ],
  Rollup: (defines) => [
    {
      'rollup.config.mjs': `import { nodeResolve } from '@rollup/plugin-node-resolve'; import replace from '@rollup/plugin-replace';
        export default { input: 'app.mjs', output: { file: 'out.mjs' }, plugins: [nodeResolve(), replace({ preventAssignment: true, values: ${objectOf(defines)} })] };`,
    },
    [toolchain('.bin/rollup'), '-c', '--silent'],
  ],
  webpack: (defines) => [
    {
      'webpack.config.mjs': `import webpack from 'webpack';
        export default { entry: './app.mjs', mode: 'production', target: 'node20', experiments: { outputModule: true },
          output: { path: import.meta.dirname, filename: 'out.mjs', module: true }, plugins: [new webpack.DefinePlugin(${objectOf(defines)})] };`,
    },
    [NODES['Node 24'], toolchain('webpack/bin/webpack.js'), '--stats', 'errors-only'],
  ],
  Bun: (defines) => [
    {},
    [
      toolchain('.bin/bun'),
      'build',
      'app.mjs',
      '--target=node',
      '--outfile=out.mjs',
      ...flagsFor(defines, '--define='),
    ],
  ],
};

describe.each(Object.keys(BUNDLERS))('under %s', (bundler) => {
  test.each([[[]], [['CLASSARGS_COMPLETER']], [Object.keys(MARKS)]])(
    'the defines %j leave out just their parts',
    (defines: string[]) => {
      const [files, [command, ...words]] = BUNDLERS[bundler](defines);
      const packages = { '@rollup': toolchain('@rollup'), webpack: toolchain('webpack') };
      const cwd = userProject({ 'package.json': '{}', 'app.mjs': APP, ...files }, packages);
      output(command, words, { cwd });
      const code = readFileSync(join(cwd, 'out.mjs'), 'utf8');
      expect(Object.keys(MARKS).filter((define) => !code.includes(MARKS[define]))).toEqual(defines);
      expect(output('node', ['out.mjs', '--name', 'Ada'], { cwd })).toBe('Ada\n');
      const { stdout, stderr } = run('node', ['out.mjs', '--name', 'tab'], { cwd });
      expect(stdout + stderr).toMatch(defines.length > 0 ? /DefinitionError.*CLASSARGS_COMPLETER/ : /^--name\n$/);
    },
  );
});

test('classargs build leaves the parts out of the program, and the completer in the completer', () => {
  const cwd = userProject({ 'app.mjs': APP }, { esbuild: toolchain('esbuild'), typescript: toolchain('typescript') });
  output('node_modules/.bin/classargs', ['build', 'app.mjs', '--without', 'completer,files,metadata'], { cwd });
  const partsIn = (file: string) =>
    Object.keys(MARKS).filter((define) => readFileSync(join(cwd, file), 'utf8').includes(MARKS[define]));
  expect(['dist/app', 'dist/app-completer'].map(partsIn)).toEqual([[], ['CLASSARGS_COMPLETER']]);
});

test('a bundle for a browser has no shell code and no file reader', () => {
  const code = output(toolchain('.bin/esbuild'), ['app.mjs', '--bundle', '--platform=browser'], {
    cwd: userProject({ 'app.mjs': APP }),
  });
  expect(Object.keys(MARKS).filter((define) => code.includes(MARKS[define]))).toEqual(['CLASSARGS_METADATA']);
});
