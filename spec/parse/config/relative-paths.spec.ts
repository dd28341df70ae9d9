import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lilconfigSync } from 'lilconfig';
import {
  ConfigFile,
  decorate,
  defineType,
  existingDirectory,
  existingFile,
  Include,
  Integer,
  MapOf,
  NamedArgument as N,
  PositionalArgument,
  TupleOf,
  writableFile,
} from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';
import { folder, project, run } from '../../support/files';
import { args, error, fields, refusal } from '../../support/parsing';

const BESIDE = ConfigFile({ relativeTo: 'file' });
const PATH = N.Type(String).Complete('file');

/** What `x` gets from a config file beside `a.txt` and `dir/`, as JSON. `@` stands for that file's folder. */
function valueOf(chain: any, value: unknown, file: any = BESIDE) {
  const root = folder({ 'tool.json': JSON.stringify({ x: value }), 'a.txt': '', 'dir/': '' });
  const cli = fields({ config: [file, relative('.', join(root, 'tool.json'))], x: [chain] }, { env: { HOME: root } });
  const text = JSON.stringify(args(cli, '').x, (_, each) => (each instanceof Map ? Object.fromEntries(each) : each));
  return JSON.parse(text.replaceAll(root, '@'));
}

test.each<[string, any, unknown, unknown]>([
  ['an InputFile', N.Type(InputFile), 'a.txt', '@/a.txt'],
  ['an OutputFile', N.Type(OutputFile), './dir/../new.txt', '@/new.txt'],
  ['an InputFile with a Complete of its own', N.Type(InputFile).Complete(() => []), 'a.txt', '@/a.txt'],
  ['existingFile', N.Type(String).Validation(existingFile()), 'a.txt', '@/a.txt'],
  ['existingDirectory', N.Type(String).PreValidation(existingDirectory()), '.', '@'],
  ['writableFile', N.Type(String).Validation(writableFile()), 'dir/b', '@/dir/b'],
  ["Complete('directory'), which keeps its slash", N.Type(String).Complete('directory'), 'out/', '@/out/'],
  ['a defined type', N.Type(defineType({ name: 'p', parse: (text) => [text], complete: 'file' })), 'b', ['@/b']],
  ['a positional', PositionalArgument.Type([String]).Complete('file'), ['a', 'b'], ['@/a', '@/b']],
  ['each part of a separated text', PATH.Type([String]).Separator(','), 'a,b', ['@/a', '@/b']],
  ['a list of lists', PATH.Type([[String]]), [['a'], ['b']], [['@/a'], ['@/b']]],
  ['the values of a map', N.Type(MapOf(InputFile)), { k: 'a.txt' }, { k: '@/a.txt' }],
  ['the values of key=value words', N.Type(MapOf(InputFile)), ['k=a.txt'], { k: '@/a.txt' }],
  ['the file in a tuple', N.Type(TupleOf(String, InputFile)), ['a.txt', 'a.txt'], ['a.txt', '@/a.txt']],
  ['the text in a tuple', PATH.Type(TupleOf(String, Integer)), ['a', 1], ['@/a', 1]],
])("a path starts from the file's folder: %s", (_, chain, given, wanted) => {
  expect(valueOf(chain, given)).toEqual(wanted);
});

test.each(['-', '', '~/x', '~', 'https://example.com/a', 'file:///a', '/a/../b'])('%j is left alone', (text) => {
  expect(valueOf(PATH, text)).toBe(text);
});

test('other text is left alone, and so is every path by default', () => {
  expect(valueOf(N.Type(String), 'a.txt')).toBe('a.txt');
  expect(valueOf(PATH, 'a.txt', ConfigFile())).toBe('a.txt');
  expect(valueOf(PATH, 'a.txt', ConfigFile({ relativeTo: 'cwd' }))).toBe('a.txt');
});

test('each layer has its own folder, and the line and variables have the working directory', () => {
  const root = folder({ 'home/user.json': '{ "x": "u" }', 'project/.toolrc.json': '{ "x": "p" }', 'project/src/': '' });
  const explorer = { search: () => lilconfigSync('tool').search(join(root, 'project/src')), load: () => null };
  const cli = fields(
    {
      user: [BESIDE, '~/user.json'],
      config: [ConfigFile({ explorer, relativeTo: 'file' }), ''],
      x: [PATH.Type([String]).Merge().EnvFallback('X'), []],
    },
    { env: { HOME: join(root, 'home'), X: 'e' } },
  );
  expect(args(cli, '-x l').x).toEqual([join(root, 'home/u'), join(root, 'project/p'), 'e', 'l']);
});

test('a prefixed secret gets its folder too, and its error shows no path', () => {
  const Db = decorate(class {}, { key: N.Type(InputFile).Secret() } as any);
  const root = folder({
    'good.json': '{ "db": { "key": "k.pem" } }',
    'bad.json': '{ "db-key": "gone.pem" }',
    'k.pem': '',
  });
  const cli = fields({ config: [BESIDE, ''], db: [Include(Db, { prefix: 'db' })] });
  expect(args(cli, ['--config', join(root, 'good.json')]).db.key.path).toBe(join(root, 'k.pem'));
  expect(error(cli, ['--config', join(root, 'bad.json')]).message).not.toContain('gone');
});

test.each([
  'head sub/tool.json | "$0" tool.js --config /dev/stdin',
  '"$0" tool.js --config /dev/stdin < sub/tool.json',
])('the working directory counts in %s', (line) => {
  const cwd = project({
    'sub/tool.json': '{ "x": "a" }',
    'tool.js': `const { CLI, ConfigFile, decorate, NamedArgument } = require('classargs');
        const members = { config: ConfigFile({ relativeTo: 'file' }), x: NamedArgument.Complete('file') };
        CLI(decorate(class { config = ''; x = ''; }, members)).main(({ x }) => console.log(x));`,
  });
  expect(run('sh', ['-c', line, process.execPath], { cwd }).stdout).toBe(`${cwd}/a\n`);
});

test('.. leads where the system goes, also from a folder that is reached through a link', () => {
  const root = folder({ 'real/project/tool.json': '{ "x": ["../up", "in", "../../link/../new/a"] }' });
  symlinkSync('real/project', join(root, 'link'));
  const cli = fields({ config: [BESIDE, join(root, 'link/tool.json')], x: [PATH.Type([String])] });
  expect(args(cli, '').x).toEqual([join(root, 'real/up'), join(root, 'link/in'), join(root, 'real/new/a')]);
  expect(args(cli, ['--config', `${root}/link/../project/tool.json`]).x[1]).toBe(join(root, 'real/project/in'));
});

test("a config's file URL is a path for a file or a path validator, and text for any other field", () => {
  const path = join(folder({ 'ö 1,2': '' }), 'ö 1,2');
  const url = pathToFileURL(path);
  const explorer = { search: () => ({ config: { x: url }, filepath: 'tool.js' }), load: () => null };
  const chains = [
    N.Type([InputFile]).Separator(','),
    N.Type(OutputFile.withParents),
    N.Type(String).Validation(existingFile()),
    PATH,
  ];
  const read = chains.map((chain) =>
    String(args(fields({ config: [ConfigFile({ explorer }), ''], x: [chain] }), '').x),
  );
  expect(read).toEqual([path, path, path, url.href]);
});

test('any other relativeTo is refused', () => {
  expect(refusal(() => fields({ config: [ConfigFile({ relativeTo: 'dir' as any }), ''] }))).toContain(
    "'cwd' or 'file'",
  );
});
