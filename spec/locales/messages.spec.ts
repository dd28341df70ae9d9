import {
  Command,
  existingFile,
  inRange,
  Integer,
  NamedArgument as N,
  PositionalArgument,
  type Question,
} from 'classargs';
import { de } from 'classargs/locales/de';
import { ja } from 'classargs/locales/ja';
import { args, capture, error, failure, fields, one, refusal } from '../support/parsing';

test('a missing entry is English, and either form serves for any entry', () => {
  const messages = { errorLabel: () => 'Oops:', unknownArgument: 'No.', usageLabel: undefined };
  expect(failure(fields({}, { messages }, Command('a')), '--x').output).toBe(
    "Oops: No.\n\nUsage: a [options]\nRun 'a --help' for more.\n",
  );
});

test('parts come masked and escaped', () => {
  const given: object[] = [];
  const messages = { invalidValue: (parts) => (given.push(parts), '') };
  error(one(N.Secret(), 0, { messages }), ['-x', 'hunter2']);
  error(one(N, 0, { messages }), ['-x', 'a\x1b[2J']);
  expect(given).toEqual([
    { name: "'-x'", value: undefined, reason: 'expected a number' },
    { name: "'-x'", value: "'a\\x1b[2J'", reason: 'expected a number' },
  ]);
});

test('an empty string leaves out a hint or a note', () => {
  const cli = one(N.AllowedValues('a', 'b'), 'a', {
    messages: { hintChoices: '', noteDefault: '', didYouMean: '', seeHelp: '' },
  });
  expect(error(cli, '-x c').message).toBe("Invalid value 'c' for argument '-x'.");
  expect(failure(cli, '--hlep').output).toMatch(/^Error: .*\n\nUsage: .*\n$/);
  expect(cli.help()).toMatch(/^ {2}-x <a\|b>$/m);
});

test('two programs in one process keep their own languages, also with one validator', () => {
  const chain = N.Validation(inRange(1, 5));
  expect([de, undefined, ja].map((messages) => error(one(chain, 1, { messages }), '-x9').message)).toEqual([
    "Ungültiger Wert '9' für das Argument '-x': muss im Bereich von 1 bis 5 liegen.",
    "Invalid value '9' for argument '-x': must be from 1 to 5.",
    "引数 '-x' の値 '9' は無効です: 1 以上 5 以下の値を指定してください。",
  ]);
});

test('describe() translates usage, constraints and our descriptions, and no type or name', () => {
  const { usage, arguments: all } = fields(
    { n: [N.Validation(inRange(1, 5)), 1] },
    { messages: de },
    Command('a'),
  ).describe();
  expect(usage).toBe('a [Optionen]');
  expect(all).toMatchObject([
    { names: ['-n'], type: 'number', constraints: ['von 1 bis 5'] },
    { names: ['-h', '--help'], type: 'flag', description: 'Diese Hilfe anzeigen.' },
  ]);
});

test("a ready validator is English by itself, and in the program's language with a param", () => {
  const check = existingFile();
  expect([check.description, ['nowhere'].map(check)]).toEqual(['an existing file', ['the file does not exist']]);
  const cli = one(
    N.Type(String).Validation((path, param) => check(path, param)),
    '',
    { messages: de },
  );
  expect(error(cli, '-x nowhere').message).toContain('die Datei existiert nicht');
});

test("the author's description of a ready validator stays", () => {
  const checks = [
    Object.assign(inRange(1, 5), { description: 'klein' }),
    Object.assign(() => true, inRange(1, 5), { description: 'klein' }),
  ];
  for (const check of checks) expect(one(N.Validation(check), 1, { messages: de }).help()).toContain('[klein]');
});

test('a prompt gets the messages, and a refusal in their language', async () => {
  const questions: Question[] = [];
  const prompt = (question: Question) => ['viele', '3'][questions.push(question) - 1];
  await one(N.Required(), 0, { ...capture().config, messages: de, prompt }).execute([], { handler() {} });
  expect(questions.map(({ problem, messages }) => [problem, messages === de])).toEqual([
    [undefined, true],
    ["Ungültiger Wert 'viele' für das Argument '-x': erwartet wird eine Zahl.", true],
  ]);
});

test.each<any>(['de', null, [de], { de }, { errorLabel: 1 }])('messages: %# is refused at once', (messages) => {
  expect(refusal(() => fields({}, { messages }))).toMatch(/^CLI\(\) config: 'messages' must be an object of strings/);
});

test('an entry that gives no string is named', () => {
  const cli = fields({}, { messages: { unknownArgument: (() => {}) as any } });
  expect(refusal(() => cli.parseArgs(['--x']))).toBe("CLI() config: 'messages.unknownArgument' must give a string.");
});

test('the advice for a comma names decimals only where they are accepted', () => {
  expect(error(one(N.Type(Integer)), '-x 1,5').message).toMatch(/: expected a whole number without commas\.$/);
});

test.each(['－－debug', 'ーーdebug'])('%s, as an input method writes it, is no value', (word) => {
  const cli = fields({ debug: [N, false], rest: [PositionalArgument.Optional(), ''] });
  expect(error(cli, word)).toMatchObject({ code: 'typographic-dash', suggestion: '--debug' });
  expect(args(cli, 'ーです').rest).toBe('ーです');
});
