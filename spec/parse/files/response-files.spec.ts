import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { NamedArgument, PositionalArgument } from 'classargs';
import { AS_SAVED, NOT_TEXT } from '../../support/encodings';
import { folder, output, project, testWith } from '../../support/files';
import { args, error, exitOutput, fields, one } from '../../support/parsing';

const cli = fields({ v: [NamedArgument, false], words: [PositionalArgument.Optional(), []] }, { responseFiles: true });
const main = (files) => `@${join(folder(files), 'main')}`;
const wordsIn = (content) => args(cli, [main({ main: content })]).words;
const problem = (files) => {
  const directory = folder(files);
  const { code, message } = error(cli, [`@${directory}/main`]);
  expect(code).toBe('response-file');
  return message.replaceAll(`${directory}/`, '');
};

test.each([
  ['a b\tc\n  d', ['a', 'b', 'c', 'd']],
  [`"a b" 'c d' "it's" '"'`, ['a b', 'c d', "it's", '"']],
  [`a"b c"d '' ""`, ['ab cd', '', '']],
  ['C:\\dir\\ "C:\\a b\\" \\n', ['C:\\dir\\', 'C:\\a b\\', '\\n']],
  [`# it's a comment\n  # too\na #b c#d\n"#e"\n# last`, ['a', '#b', 'c#d', '#e']],
  ['@@x @ a@b $HOME', ['@x', '@', 'a@b', '$HOME']],
  ['-- @none @@x', ['@none', '@@x']],
  ['', []],
])('%j is the words %j', (content, expected) => {
  expect(wordsIn(content)).toEqual(expected);
});

test("a file's words stand in its place, and may be names", () => {
  expect(args(cli, ['a', main({ main: '-v b' }), '@@c', '--', '@d'])).toEqual({
    v: true,
    words: ['a', 'b', '@c', '@d'],
  });
});

test('without responseFiles, @ is a character like any other', () => {
  expect(args(one(PositionalArgument, []), '@a @@b').x).toEqual(['@a', '@@b']);
});

test('files nest, relative to the one that names them, and may be named twice', () => {
  const other = join(folder({ other: 'z' }), 'other');
  const files = { main: `@sub/a @sub/a @${other}`, 'sub/a': '1 @"b c" @../last', 'sub/b c': '2', last: '3' };
  expect(args(cli, [main(files)]).words).toEqual(['1', '2', '3', '1', '2', '3', 'z']);
});

test.each(AS_SAVED)('%s gives the same words', (_, save) => {
  expect(wordsIn(save('# names\n"Zoë 😀" 日本\nlast\n'))).toEqual(['Zoë 😀', '日本', 'last']);
});

test.each(NOT_TEXT)('%s is refused by name', (_, bytes, cause) => {
  expect(problem({ main: bytes })).toContain(cause);
});

const chain = (length: number) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [at ? `f${at}` : 'main', at < length - 1 ? `@f${at + 1}` : 'end']),
  );

test.each([
  [{}, "Response file 'main': the file does not exist."],
  [{ 'main/': '' }, "Response file 'main': it is a directory, not a file."],
  [{ main: 'a\n\n@none' }, "Response file 'none' (named in 'main', line 3): the file does not exist."],
  [{ main: '@b', b: '\n@./main' }, "Response file 'main' (named in 'b', line 2): it names itself, in a cycle."],
  [{ main: 'a\r\n"b\r\n"c"' }, `Response file 'main', line 2: an open quote (") is not closed on its line.`],
  [chain(33), "Response file 'f32' (named in 'f31', line 1): response files nest at most 32 deep."],
])('case %# is an error with file and line', (files, message) => {
  expect(problem(files)).toBe(message);
});

test('32 files may nest', () => {
  expect(args(cli, [main(chain(32))]).words).toEqual(['end']);
});

test('a cycle is seen through a link, and a link to itself is reported', () => {
  const directory = folder({ main: '@link' });
  symlinkSync('main', join(directory, 'link'));
  symlinkSync('loop', join(directory, 'loop'));
  expect(error(cli, [`@${directory}/main`]).message).toContain('in a cycle');
  expect(error(cli, [`@${directory}/loop`]).message).toContain('the file cannot be read (ELOOP)');
});

test('64 MiB are read at most, from an endless file or from many uses of one', () => {
  expect(error(cli, '@/dev/zero').message).toBe(
    "Response file '/dev/zero': it is too large: at most 64 MiB are read for one command line.",
  );
  const comment = `#${'x'.repeat(2 ** 20 - 8)}`;
  expect(args(cli, [main({ main: '@b '.repeat(64), b: comment })]).words).toEqual([]);
  expect(problem({ main: '@b '.repeat(65), b: comment })).toContain('at most 64 MiB');
});

test('files that multiply each other end at the limit', () => {
  const files = Object.fromEntries(Object.entries(chain(31)).map(([name, text]) => [name, `${text} ${text}`]));
  expect(problem(files)).toContain('at most 64 MiB');
});

test('a million lines are read', () => {
  expect(wordsIn('word\n'.repeat(1_000_000))).toHaveLength(1_000_000);
});

test('help beats an unreadable file', () => {
  expect(exitOutput(cli, '@/none --help')).toBe(cli.help());
});

testWith('bash', 'ls').each([
  ['node app.js @<(ls dir)', 'a,b'],
  ['node app.js @<(echo @dir/a)', 'inner'],
  ['(sleep 0.2; echo x y) | node app.js @/dev/stdin', 'x,y'],
])('pipes work: %s', (line, expected) => {
  const cwd = project({
    'dir/a': 'inner',
    'dir/b': '',
    'app.js': `const { CLI, decorate, PositionalArgument } = require('classargs');
      process.stdin.pause();
      CLI(decorate(class { x = [] }, { x: PositionalArgument }), { responseFiles: true }).main(({ x }) => console.log(x.join()));`,
  });
  expect(output('bash', ['-c', line], { cwd })).toBe(`${expected}\n`);
});

describe('as people write them', () => {
  const tool = fields(
    {
      name: [NamedArgument, ''],
      pair: [NamedArgument.NumberOfValues(2), []],
      words: [PositionalArgument.Optional(), []],
    },
    { responseFiles: true },
  );

  test.each([
    ["a # it's a note\nb #fff '#' c#", { words: ['a', 'b', '#fff', '#', 'c#'] }],
    ['a \\\n  b \\  \nc \\ d\\\n\\', { words: ['a', 'b', 'c', '\\', 'd\\'] }],
    ['--name # a', { name: '#', words: ['a'] }],
    ['--name x # a', { name: 'x', words: [] }],
    ['--name \\\na', { name: '\\', words: ['a'] }],
    ['--pair 1 # # a', { pair: ['1', '#'], words: [] }],
    ['-- a # b \\\n', { words: ['a', '#', 'b', '\\'] }],
    ['"C:\\a\\" "D:\\b c\\" C:\\"d e"\\f', { words: ['C:\\a\\', 'D:\\b c\\', 'C:\\d e\\f'] }],
    [`'say \\"hi\\"' "“a b”" “c” it’s the dogs’`, { words: ['say \\"hi\\"', '“a b”', '“c”', 'it’s', 'the', 'dogs’'] }],
  ])('%j is read', (content, expected) => {
    expect(args(tool, [main({ main: content })])).toMatchObject(expected);
  });

  test('a name on the line may take the first word of a file', () => {
    expect(args(tool, ['--name', main({ main: '\\\n' })]).name).toBe('\\');
  });

  test.each([
    ['"say \\"hi\\""', 'Put the text in single quotes'],
    ['"a \\"b c\\" d"', 'Put the text in single quotes'],
    ['{\\"a\\":1}', 'Put the text in single quotes'],
    ['--name “a b”', 'Use straight quotes'],
    ['--name=‘a b c’', 'Use straight quotes'],
    ['„a b“', 'Use straight quotes'],
  ])('%s is refused with its line and the fix', (content, fix) => {
    expect(problem({ main: `\n${content}` })).toMatch(new RegExp(`^Response file 'main', line 2: .*${fix}`));
  });
});
