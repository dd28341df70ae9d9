import { tmpdir } from 'node:os';
import { JsonArgument, NamedArgument } from 'classargs';
import { markdown } from 'classargs/manual';
import fc from 'fast-check';
import { pseudo, strayWords } from '../locales/pseudo-language';
import { capture } from '../support/parsing';
import { choices, declarations, lineOf, programOf, settingsOf } from './declarations';
import { forAllAsync } from './property';

/** The names and values of the generated programs, and the names of the built-in arguments. */
const AUTHORS = `tool alpha beta gamma host tls pool empty since tag db read replica readReplica add status note one two
  config json t fast safe all a b k true false no h help pin`;

const STRAY = [
  '--help',
  '-h',
  'help',
  '--alhpa',
  'stat',
  'status',
  'add',
  'one',
  '--',
  '--alpha',
  '--beta=',
  '--gamma=9.5',
  '--no-beta',
  '—tag',
  '--since',
  '--config=nowhere',
  '--pin',
];

const cases = fc.record({
  declaration: declarations(),
  onLine: choices,
  inEnv: choices,
  inFile: choices,
  stray: fc.array(fc.tuple(fc.nat(), fc.constantFrom(...STRAY)), { maxLength: 3 }),
  hasSecret: fc.boolean(),
  config: fc.record({
    helpOnError: fc.constantFrom('usage' as const, 'full'),
    briefHelp: fc.boolean(),
    verboseHelp: fc.boolean(),
    helpCommand: fc.boolean(),
    allowAbbreviations: fc.boolean(),
  }),
});

test("every word that is printed is the catalogue's, the author's or the user's", async () => {
  await forAllAsync(cases, 1000, async ({ declaration, onLine, inEnv, inFile, stray, hasSecret, config }) => {
    const line = lineOf(settingsOf(declaration, onLine));
    for (const [at, word] of stray) line.splice(at % (line.length + 1), 0, word);
    const { printed, config: streams } = capture();
    const [variables, keys] = [inEnv, inFile].map((chosen) => settingsOf(declaration, chosen));
    const members = { json: JsonArgument, ...(hasSecret && { pin: NamedArgument.Type(Number).Secret() }) };
    const more = { ...config, stdout: streams.stdout, stderr: streams.stderr, helpWidth: Infinity, messages: pseudo };
    const cli = programOf(declaration, variables, keys, more, members);
    await cli.execute(line, { handler() {} });
    // The config file's path has random letters, and a dash is named by its code.
    const text = (printed.stdout + printed.stderr).replace(new RegExp(`'${tmpdir()}.*?'|U\\+2014`, 'g'), '');
    expect(strayWords(text, AUTHORS, ...line)).toEqual([]);
    expect(strayWords(markdown(cli).replace(/```text|&[lg]t;/g, ''), AUTHORS)).toEqual([]);
  });
});
