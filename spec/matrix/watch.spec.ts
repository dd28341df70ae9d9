// Each watching tool, and jest's cache, see the changes that lie outside the files that a command imports.
import { spawn } from 'node:child_process';
import { CHANGES, CHANGING_FILES, toggle } from '../build/changing-project';
import { expectChangesToShow, USUAL_CHANGES } from '../build/watch-cases';
import { folder, PLAIN_ENV, run } from '../support/files';
import { NODES, toolchain, userProject } from './installation';

const PLUGIN = "import { classargs } from 'classargs/vite';";
const PRINT = "{ name: 'print', transform(code) { console.log(code); } }";
const EXTERNAL = 'external: (_, importer) => !!importer';
const TEST =
  "import { described } from './cli'; declare const test: any, console: any; test('a', () => console.log(described()));";

test.each([
  ['vitest', '--watch', 'vitest.config.mjs', '{ plugins: [classargs()], test: { globals: true } }'],
  [
    'vite',
    'build --watch',
    'vite.config.mjs',
    `{ plugins: [classargs(), ${PRINT}], build: { ssr: 'src/cli.ts', rollupOptions: { ${EXTERNAL} } } }`,
  ],
  [
    'rolldown',
    '--config --watch',
    'rolldown.config.mjs',
    `{ input: 'src/cli.ts', ${EXTERNAL}, plugins: [classargs(), ${PRINT}] }`,
  ],
])('%s %s', async (tool, words, name, config) => {
  const cwd = userProject(
    { ...CHANGING_FILES, 'src/cli.test.ts': TEST, [name]: `${PLUGIN} export default ${config};` },
    { esbuild: toolchain('esbuild'), typescript: toolchain('typescript-7.1') },
  );
  const env = { ...PLAIN_ENV, TMPDIR: folder() };
  const child = spawn(NODES['Node 24'], [toolchain(`.bin/${tool}`), ...words.split(' ')], { cwd, env });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  await expectChangesToShow(cwd, USUAL_CHANGES, () => printed).finally(() => child.kill());
});

test('jest, from one start to the next', () => {
  const tsconfig = JSON.parse(CHANGING_FILES['tsconfig.json']);
  Object.assign(tsconfig.compilerOptions, { isolatedModules: true, rootDir: '.' });
  const transform = { '\\.ts$': [toolchain('ts-jest'), { astTransformers: { before: ['classargs/ts-jest'] } }] };
  const cwd = userProject({
    ...CHANGING_FILES,
    'tsconfig.json': JSON.stringify(tsconfig),
    'src/cli.test.ts': TEST,
    'jest.config.json': JSON.stringify({
      transform,
      cacheDirectory: folder(),
      moduleNameMapper: { '^(\\./base)\\.js$': '$1' },
    }),
  });
  // ts-jest is not installed in the project, so NODE_PATH leads it to classargs.
  const env = { TMPDIR: folder(), NODE_PATH: `${cwd}/node_modules` };
  const printed = () => run(toolchain('.bin/jest'), [], { cwd, env }).stdout;
  for (let round = 0; round < 2; round++) expect(printed()).toContain('Starred-old');
  for (const change of USUAL_CHANGES) {
    toggle(cwd, change);
    expect(printed()).toContain(CHANGES[change][1]);
  }
});
