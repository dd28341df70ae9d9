// Compares the options that the real mocha loads with those that classargs reads.
import { join } from 'node:path';
import { cosmiconfigSync } from 'cosmiconfig';
import { Integer, NamedArgument, PositionalArgument } from 'classargs';
import { folder, output, ROOT } from '../support/files';
import { args, program, words } from '../support/parsing';
import { testOwnInterfaceFile } from './own-file';

function programIn(directory: string) {
  const real = cosmiconfigSync('mocha', { searchStrategy: 'global' });
  const explorer = { search: () => real.search(directory), load: (path: string) => real.load(join(directory, path)) };
  class Mocha {
    @(PositionalArgument.Optional().Merge()) spec: string[] = [];
    @(NamedArgument.ConfigFile({ explorer }).Negatable('')) config = '';
    @(NamedArgument('require', 'r').Merge()) require: string[] = [];
    @NamedArgument('reporter', 'R') reporter = 'spec';
    @NamedArgument.Type(Integer) retries = 0;
    @NamedArgument('bail', 'b') bail = false;
    @NamedArgument checkLeaks = false;
  }
  return program(Mocha);
}

function ours(directory: string, line: string) {
  const { spec, require, reporter, retries, bail, checkLeaks } = args(programIn(directory), line);
  return { spec, require, reporter, retries, bail, checkLeaks };
}

function theirs(cwd: string, line: string) {
  const script = `const { loadOptions } = require(process.argv[1]);
    console.log(JSON.stringify(loadOptions(process.argv.slice(2))));`;
  const options = join(ROOT, 'node_modules/mocha/lib/cli/options.cjs');
  const read = JSON.parse(output('node', ['-e', script, '--', options, ...words(line)], { cwd }));
  const { _: spec, require = [], reporter, retries = 0, bail = false } = read;
  return {
    spec,
    require,
    reporter,
    retries: Number(retries),
    bail,
    checkLeaks: read['check-leaks'] ?? read.checkLeaks ?? false,
  };
}

const both = (files: Record<string, string>, line: string) => {
  const cwd = join(folder({ 'test/': '', ...files }), 'test');
  return [ours(cwd, line), theirs(cwd, line)];
};

test.each([
  [{ '.mocharc.json': '{ "require": ["a", "b"], "retries": 2, "bail": true }' }, '--no-bail -R dot x.js'],
  [{ '.mocharc.yml': 'require: a\ncheck-leaks: true\nspec: [x.js]' }, '--retries 3'],
  [{ 'package.json': '{ "mocha": { "reporter": "tap", "checkLeaks": true } }' }, '-b -r a -r b'],
  [{ '.mocharc.json': '{ "bail": true }', 'test/o.cjs': 'module.exports = { retries: 1 }' }, '--config o.cjs'],
  [{ '.mocharc.cjs': 'module.exports = { bail: true }' }, '--no-config'],
])('%j and %j are read as mocha reads them', (files, line) => {
  const [read, expected] = both(files, line);
  expect(read).toEqual(expected);
});

test("both add the line's list to the file's, and mocha puts the line's first", () => {
  const lists = both({ '.mocharc.json': '{ "require": ["a"] }' }, '-r b').map(({ require }) => require.join());
  expect(lists).toEqual(['a,b', 'b,a']);
});

testOwnInterfaceFile(() => programIn('.'));
