// What the compiler says of a wrong declaration. UPDATE_SCREENS=1 rewrites the reviewed files.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, run } from '../support/files';

const MISTAKES = [
  ["@NamedArgument a: 'x' | 'y' = 'x';", '.AllowedValues(...)'],
  ['@PositionalArgument b: number[] = [];', '.Type([...])'],
  ["@(NamedArgument('c').Type(Number)) c = '';", 'change .Type(...)'],
  ['@NamedArgument d(_: string) {}', 'needs .Type(...)'],
  ['@SubCommands(Date) e?: RegExp;', 'add it to the union'],
  ['@NamedArgument readonly g = 80;', 'readonly g: number = 80'],
  ['@NamedArgument accessor h = [1];', '.Type([...])'],
  ["@BeforeRun f = '';", 'belong on a method'],
  ["@NamedArgument.Validation(existingFile) i = '';", 'write existingFile(...)'],
  ['@(NamedArgument.Type(Number).Validation(inRange)) j = 1;', 'write inRange(...)'],
  ["@ConfigFile k = '';", 'write @ConfigFile(...)'],
  ['@Include l = {};', 'write @Include(...)'],
];

test.each(['standard', 'experimental'])(
  'under %s decorators, each error is one line, with its fix near the start',
  (dialect) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module: 'node16',
      types: [],
      experimentalDecorators: dialect !== 'standard',
    };
    const cwd = project({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'tool.ts': [
        "import { BeforeRun, ConfigFile, existingFile, Include, inRange, NamedArgument, PositionalArgument, SubCommands } from 'classargs';",
        'export class Tool {',
        ...MISTAKES.map(([line]) => line),
        '}',
      ].join('\n'),
    });
    const { stdout } = run('node', [require.resolve('typescript/bin/tsc')], { cwd });
    const starts = stdout.split(/^(?=\S)/m).map((message) => message.trimEnd());
    expect(starts.filter((message) => message.includes('\n') || message.indexOf('Mistake<') > 70)).toEqual([]);
    expect(starts).toEqual(MISTAKES.map(([, fix]) => expect.stringContaining(fix)));
    const path = join(__dirname, `compile-errors/${dialect}.txt`);
    if (process.env.UPDATE_SCREENS) writeFileSync(path, stdout);
    expect(stdout).toBe(readFileSync(path, 'utf8'));
  },
);
