// Compares what the real prettier prints with what it prints for the options that classargs has read.
import { join } from 'node:path';
import { lilconfigSync } from 'lilconfig';
import { z } from 'zod';
import { ConfigKey, inRange, Integer, NamedArgument, PositionalArgument } from 'classargs';
import { folder, output, ROOT, run } from '../support/files';
import { program, words } from '../support/parsing';
import { testOwnInterfaceFile } from './own-file';

const overrides = z.array(z.object({ files: z.string(), options: z.record(z.string(), z.unknown()) }));

function programIn(directory: string) {
  const real = lilconfigSync('prettier');
  const explorer = { search: () => real.search(directory), load: (path: string) => real.load(join(directory, path)) };
  class Prettier {
    @PositionalArgument file = '';
    @(NamedArgument.ConfigFile({ explorer }).Negatable('')) config = '';
    @(NamedArgument.Type(Integer).Validation(inRange(0, Infinity))) tabWidth = 2;
    @NamedArgument semi = true;
    @NamedArgument singleQuote = false;
    @NamedArgument.AllowedValues('always', 'avoid') arrowParens: 'always' | 'avoid' = 'always';
    @ConfigKey(overrides) overrides: z.infer<typeof overrides> = [];
  }
  return program(Prettier);
}

const read = (directory: string, line: string) => programIn(directory).parseArgs(words(line));

const PRETTIER = join(ROOT, 'node_modules/prettier/bin/prettier.cjs');
const SOURCE = { 'src/a.js': 'if (a) { b(x => "c") }' };

test.each([
  [{ '.prettierrc.json': '{ "tabWidth": 4, "semi": false }' }, 'a.js --single-quote'],
  [{ 'package.json': '{ "prettier": { "arrowParens": "avoid", "tabWidth": 8 } }' }, '--tab-width=3 --no-semi a.js'],
  [{ '.prettierrc.json': '{ "tabWidth": 4 }', 'src/o.cjs': 'module.exports = { semi: false }' }, '--config o.cjs a.js'],
  [{ 'prettier.config.cjs': 'module.exports = { tabWidth: 4 }' }, '--no-config a.js'],
  [{ '.prettierrc.json': '{ "overrides": [{ "files": "*.js", "options": { "tabWidth": 6 } }] }' }, 'a.js'],
])('%j and %j are read as prettier reads them', (files, line) => {
  const cwd = join(folder({ ...SOURCE, ...files }), 'src');
  const { args } = read(cwd, line) as any;
  const { tabWidth, semi, singleQuote, arrowParens } = { ...args, ...args.overrides[0]?.options };
  const quote = singleQuote ? "'" : '"';
  const call = `b(${arrowParens === 'avoid' ? 'x' : '(x)'} => ${quote}c${quote})${semi ? ';' : ''}`;
  expect(output('node', [PRETTIER, ...words(line)], { cwd })).toBe(`if (a) {\n${' '.repeat(tabWidth)}${call}\n}\n`);
});

test.each([
  ['{ "arrowParens": "never" }', 'refuses', 'refuses'],
  ['{ "tabWidht": 4 }', 'accepts', 'refuses'],
  ['{ "tabWidth": "4" }', 'refuses', 'accepts'],
])('given %s, prettier %s and classargs %s', (text, ...expected) => {
  const cwd = join(folder({ ...SOURCE, '.prettierrc.json': text }), 'src');
  const accepts = [run('node', [PRETTIER, 'a.js'], { cwd }).status === 0, read(cwd, 'a.js').status === 'ok'];
  expect(accepts.map((each) => (each ? 'accepts' : 'refuses'))).toEqual(expected);
});

testOwnInterfaceFile(() => programIn('.'));
