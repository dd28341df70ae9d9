// Readers search the troubleshooting page for an error's text. So each text on it must be one that a real mistake prints.
import { join } from 'node:path';
import { project, ROOT, run } from '../support/files';
import { textOf } from './pages';

const IMPORTS = 'CLI, ConfigFile, NamedArgument, Parent, PositionalArgument, SubCommands';
const program = (code: string, entry = 'classargs') => `import { ${IMPORTS} } from '${entry}';\n${code}\n`;
const withFields = (fields: string, call = 'main(() => {})', entry?: string) =>
  program(`class Tool { ${fields} }\nCLI(Tool).${call};`, entry);

const node = (...words: string[]) => [process.execPath, ...words];
const tsx = (...words: string[]) => node('--import', 'tsx', 'tool.ts', ...words);
const tsc = (...flags: string[]) =>
  node(
    require.resolve('typescript/bin/tsc'),
    ...'--noEmit --strict --skipLibCheck --target es2022 --module preserve tool.ts'.split(' '),
    ...flags,
  );
const build = node(join(ROOT, 'dist/bin.js'), 'build', 'tool.ts');

const reflected = withFields('@NamedArgument port = 80;', undefined, 'classargs/reflected');
const flagAndList = withFields('@NamedArgument cache = true; @NamedArgument tag: string[] = [];');

const MISTAKES: [code: string, command: string[], files?: Record<string, string>][] = [
  ['', node('esnext.mjs'), { 'esnext.mjs': 'class Tool { @Object port = 80; }' }],
  [reflected, node(...('typescript' in process.features ? ['--no-experimental-strip-types'] : []), 'tool.ts')],
  [reflected, tsx()],
  [reflected, node('--import', 'classargs/register', 'tool.ts'), { 'package.json': '{ "type": "commonjs" }' }],
  [withFields('@NamedArgument name!: string;'), tsx()],
  [withFields("@PositionalArgument dir = '.';"), tsx()],
  [withFields('port = 80;', 'main()'), tsx()],
  [withFields('@NamedArgument.Validation(async () => true) x = 1;', "parseArgs(['-x', '2'])"), tsx()],
  [program('class Sub { @Parent(Tool) tool!: Tool }\nclass Tool {}'), tsx()],
  [withFields("@NamedArgument('v').Counter() verbose = 0;"), tsc()],
  [
    program(`class Sub { a = 1 }
      class Tool {
        @NamedArgument mode: 'a' | 'b' = 'a';
        @NamedArgument ports: number[] = [];
        @NamedArgument out?: string;
        @NamedArgument.Type(Number) name = '';
        @NamedArgument readonly port = 80;
        @ConfigFile config = '';
        @SubCommands(Sub) command?: RegExp;
      }`),
    tsc(),
  ],
  [withFields('@NamedArgument private port = 80;'), tsc('--experimentalDecorators')],
  [flagAndList, tsx('--tag', '-x')],
  [flagAndList, tsx('--cache', 'false')],
  [flagAndList, tsx('--tag', 'a', 'b')],
  [withFields('port = 80;', 'main(() => 256)'), tsx()],
  [program('export const cli = CLI(class Tool {});'), build],
  [program("throw new Error('No token.');"), build],
  [
    `import 'themes';\n${withFields('port = 80;')}`,
    build,
    {
      'node_modules/themes/package.json': '{ "name": "themes" }',
      'node_modules/themes/index.js':
        "exports.read = () => require('fs').readFileSync(require('path').join(__dirname, 'dark.css'));",
      'node_modules/themes/dark.css': '',
    },
  ],
];

test('each error text of the troubleshooting page is printed for some mistake', () => {
  const errorTables = textOf('docs/troubleshooting.md')
    .split('\n\n')
    .filter((block) => block.startsWith('| Error '));
  const firstCells = errorTables.flatMap((table) => table.split('\n').map((row) => row.split('|')[1] ?? ''));
  const texts = firstCells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text));
  expect(texts.length).toBeGreaterThan(MISTAKES.length);

  const printed = MISTAKES.map(([code, [command, ...words], files]) => {
    const cwd = project({ 'package.json': '{ "type": "module" }', 'tool.ts': code, ...files }, [
      'esbuild',
      'tsx',
      'typescript',
    ]);
    const { stdout, stderr } = run(command, words, { cwd });
    return stdout + stderr;
  });
  expect(texts.filter((text) => !printed.some((output) => output.includes(text)))).toEqual([]);
});
