// The command line of svgo, beside its real parser, which is commander.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ColorArgument, type ColorMode, Command, Integer, NamedArgument, PositionalArgument } from 'classargs';
import { folder, ROOT, run } from '../support/files';
import { program, words } from '../support/parsing';
import { compareWithRealParser } from './real-parser';
import { testOwnInterfaceFile } from './own-file';

/** A path may be a file's or a folder's. */
const paths = (name: string, letter: string) => NamedArgument(name, letter).MinNumberOfValues(1).Complete('file');

const DATA_URIS = { base64: 'Encoded as Base64.', enc: 'With percent escapes.', unenc: 'As it is.' };

@(Command('svgo').Version('4', 'v', 'version'))
class Svgo {
  @(PositionalArgument.Optional().Complete('file')) files: string[] = [];
  @paths('input', 'i') input: string[] = [];
  @paths('output', 'o') output: string[] = [];
  @(NamedArgument('string', 's').Type(String).Greedy()) string?: string;
  @(NamedArgument('folder', 'f').Type(String).Complete('directory')) folder?: string;
  @(NamedArgument('precision', 'p').Type(Integer)) precision?: number;
  @(NamedArgument.Type(String).Complete('file')) config?: string;
  @NamedArgument.AllowedValues(DATA_URIS) datauri?: keyof typeof DATA_URIS;
  @NamedArgument multipass = false;
  @NamedArgument pretty = false;
  @NamedArgument.Type(Integer) indent?: number;
  @NamedArgument.AllowedValues('lf', 'crlf') eol?: 'lf' | 'crlf';
  @NamedArgument finalNewline = false;
  @NamedArgument('recursive', 'r') recursive = false;
  @NamedArgument.MinNumberOfValues(1) exclude: string[] = [];
  @NamedArgument('quiet', 'q') quiet = false;
  @NamedArgument showPlugins = false;
  @ColorArgument.Negatable('never') color: ColorMode = 'auto';
}

const cli = program(Svgo);

function read(line: string[]) {
  const result = cli.parseArgs(line);
  if (result.status !== 'ok') return result.status === 'exit' ? 'exit' : 'refused';
  const { color, ...values } = result.args;
  const given = Object.entries(values).filter(
    ([, value]) => value !== false && !(Array.isArray(value) && !value.length),
  );
  return { ...Object.fromEntries(given), color: color !== 'never' };
}

const SVGO = join(ROOT, 'node_modules/svgo');

/** svgo's handler turns the two numbers from text with parseInt. */
const script = `
  import { createRequire } from 'node:module';
  import makeProgram from '${pathToFileURL(join(SVGO, 'lib/svgo/coa.js'))}';
  const { Command } = createRequire(${JSON.stringify(join(SVGO, 'package.json'))})('commander');
  function read(words) {
    const program = new Command().exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
    makeProgram(program);
    try { program.action(() => {}).parse(words, { from: 'user' }); } catch (error) { return error.exitCode ? 'refused' : 'exit'; }
    const values = { ...program.opts(), files: program.args.length ? program.args : undefined };
    for (const key of ['precision', 'indent']) values[key] &&= Number.parseInt(values[key], 10);
    return values;
  }`;

compareWithRealParser({
  script,
  read,
  root: folder(),
  alike: [
    'svgo',
    'svgo a.svg',
    'svgo a.svg b.svg',
    'svgo -',
    'svgo a.svg -o b.svg',
    'svgo a.svg -o new/b.svg',
    'svgo a.svg b.svg -o a.min.svg b.min.svg',
    'svgo -i a.svg b.svg -o dist/',
    'svgo -i a.svg -i b.svg',
    'svgo -i - -o -',
    'svgo -o out.svg a.svg',
    'svgo -o out.svg -- a.svg',
    'svgo --input=a.svg b.svg',
    'svgo -ia.svg b.svg',
    'svgo -i a.svg --pretty b.svg',
    'svgo -- -odd.svg',
    "svgo 'my icon.svg' -o 'größe 2.svg'",
    'svgo -s \'<svg viewBox="0 0 1 1"/>\'',
    "svgo --string ''",
    'svgo -s --pretty',
    'svgo -f icons',
    'svgo -rf icons -o dist',
    'svgo -qrficons',
    "svgo -f icons -r --exclude 'min\\.svg$' old",
    'svgo -f icons --exclude a --exclude b',
    'svgo -f a -f b',
    'svgo a.svg -p 2',
    'svgo a.svg -p0',
    'svgo a.svg --precision=3 --multipass',
    'svgo a.svg -p -1',
    'svgo a.svg --pretty --indent 2',
    'svgo a.svg --eol crlf --final-newline',
    'svgo a.svg --datauri base64',
    'svgo a.svg --datauri=unenc -o -',
    'svgo --config svgo.config.mjs a.svg',
    'svgo --show-plugins',
    'svgo -q --no-color a.svg',
    'svgo -v',
    'svgo --version',
    'svgo a.svg -h',
    'svgo -o',
    'svgo a.svg --precision',
    'svgo --mulitpass a.svg',
    'svgo --multi a.svg',
    'svgo -x a.svg',
  ],
  differences: [
    [
      'svgo a.svg -o --pretty',
      { output: ['--pretty'] },
      'refused',
      'A forgotten value is an error. --output=--pretty names that file.',
    ],
    [
      'svgo -i=a.svg',
      { input: ['=a.svg'] },
      { input: ['a.svg'] },
      'The sign joins a short name and its value, as it does a long one.',
    ],
    [
      'svgo a.svg -p 2.7',
      { precision: 2 },
      'refused',
      'A fraction is not cut in silence. Parse(parseInt) would do that.',
    ],
    ['svgo a.svg --indent 2px', { indent: 2 }, 'refused', 'Nor is text after a number.'],
    [
      'svgo a.svg --no-pretty',
      'refused',
      {},
      'Every flag has a --no- form, with which a user overrides a config file.',
    ],
    ['svgo a.svg --pretty=false', 'refused', {}, 'A flag takes a value in its own word, for scripts that compute it.'],
    ['svgo a.svg --finalNewline', 'refused', { finalNewline: true }, "A field's own spelling is accepted too."],
    ['svgo a.svg --color=always', 'refused', {}, 'ColorArgument has both directions.'],
  ],
});

// commander passes these on, and svgo's handler refuses them.
test.each(['--datauri hex', '--eol cr', '--indent wide', '-p many'])('both refuse %s', (line) => {
  const { status } = run('node', [join(SVGO, 'bin/svgo.js'), '-s', '<svg/>', ...words(line)]);
  expect([status, read(['-s', '<svg/>', ...words(line)])]).toEqual([1, 'refused']);
});

testOwnInterfaceFile(() => cli);
