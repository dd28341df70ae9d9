// Laws that hold for every declaration, whatever features meet in it.
import { join } from 'node:path';
import { NamedArgument as N } from 'classargs';
import fc from 'fast-check';
import { folder } from '../support/files';
import { ok } from '../support/parsing';
import { choices, declarations, lineOf, programOf, settingsOf, writeConfig } from './declarations';
import { forAll } from './property';

const outcomeOf = (result) => (result.status === 'ok' ? result.args : result.error?.code);

test('the same settings give the same instance from the line, from variables and from a config file', () => {
  forAll(fc.tuple(declarations(), choices), 200, ([declaration, chosen]) => {
    // A count of 0 cannot be typed, so on the line it would not hold off an implied value.
    const settings = settingsOf(declaration, chosen).filter(({ words }) => words.length > 0);
    const fromLine = outcomeOf(programOf(declaration).parseArgs(lineOf(settings)));
    expect(outcomeOf(programOf(declaration, settings).parseArgs(['add']))).toEqual(fromLine);
    expect(outcomeOf(programOf(declaration, [], settings).parseArgs(['add']))).toEqual(fromLine);
  });
});

test('a line that parses alone still parses with variables and a config file that parse alone', () => {
  const rules = declarations(['implies', 'conflicts', 'forbids', 'exclusive']);
  forAll(fc.tuple(rules, choices, choices, choices), 100, ([declaration, ...chosen]) => {
    const [inLine, inEnv, inFile] = chosen.map((each) => settingsOf(declaration, each));
    const line = lineOf(inLine);
    fc.pre(programOf(declaration).parseArgs(line).status === 'ok');
    fc.pre(programOf(declaration, inEnv).parseArgs(['add']).status === 'ok');
    fc.pre(programOf(declaration, [], inFile).parseArgs(['add']).status === 'ok');
    const result = programOf(declaration, inEnv, inFile).parseArgs(line);
    // The exception: ConflictsWith({ ... }) against a value that a lower source or the initializer gives.
    const message = result.status === 'error' ? result.error.message : '';
    const rank = (text: string) =>
      ['environment', 'config file', 'the default'].findIndex((word) => text.includes(word));
    const [argument, value = ''] = message.split(' cannot be used with ');
    if (message) expect([rank(value) > rank(argument), message]).toEqual([true, message]);
  });
});

test('of several config files, the last that gives an argument decides its value, and originOf names that file', () => {
  const root = folder();
  const layers = { low: N.ConfigFile(), middle: N.ConfigFile(), high: N.ConfigFile() };
  const names = Object.keys(layers);
  forAll(fc.tuple(declarations([]), choices, choices, choices), 150, ([declaration, ...chosen]) => {
    const inFiles = chosen.map((each) => settingsOf(declaration, each));
    const paths = names.map((name, at) => writeConfig(join(root, `${name}.json`), inFiles[at]));
    const cli = programOf(declaration, [], [], {}, layers);
    const wordFor = (at: number) => `--${names[at]}=${paths[at]}`;
    // The order on the line does not count.
    const together = ok(cli, [wordFor(1), wordFor(2), wordFor(0), 'add']);
    const alone = names.map((_, at) => ok(cli, [wordFor(at), 'add']));
    for (const { owner, key, section } of settingsOf(declaration, Array(9).fill(0))) {
      const holderIn = ({ args }) => ({ root: args, included: args.copy, sub: args.command })[owner];
      const last = inFiles.findLastIndex((settings) => settings.some((each) => each.key === key));
      expect(holderIn(together)[key]).toEqual(holderIn(alone.at(last)!)[key]);
      expect(together.originOf(holderIn(together), key)).toEqual(
        last < 0
          ? { source: 'default' }
          : { source: 'config', file: paths[last], key: section ? `${section}.${key}` : key },
      );
    }
  });
});

const WORDS =
  `add status stauts help one two fast 3 true false a,b k=1 -- --alpha --beta --gamma --alhpa --no-alpha --no-beta
  --empty --since --since=x --tag --db-tls --db-no-tls --read-replica-tls --zz -3 -x`.split(/\s+/);
const lines = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 });

/** The lines that follow a message's advice. */
function advisedLines(line: string[], { message, suggestion, argument, code }): string[][] {
  const replaced = (start: number, count: number, ...words: string[]) => line.toSpliced(start, count, ...words);
  const advised: string[][] = [];
  const at = line.findIndex((word) => word.split('=')[0] === argument);
  if (suggestion && code.startsWith('unknown') && line.lastIndexOf(line[at]) === at)
    advised.push(replaced(at, 1, line[at].replace(argument, suggestion)));
  const [, name, value] = /write ([^=\s]+)=(?!VALUE)(\S+)/.exec(message) ?? [];
  const pair = line.findIndex((word, index) => word === name && line[index + 1] === value);
  if (name) advised.push(replaced(pair, 2, `${name}=${value}`).slice(0, pair + 1));
  if (message.includes("put '--' before it")) advised.push(replaced(at, 0, '--').slice(0, at + 2));
  if (message.includes("remove the '--'")) advised.push(replaced(line.indexOf('--'), 1));
  const [, owner] =
    /belongs to the command '(\w+)'/.exec(message) ?? /For the command '(\w+)', put/.exec(message) ?? [];
  if (owner) advised.push([owner, /'(--[\w-]+)'/.exec(message)![1]]);
  return advised;
}

test('a line that a message advises does not fail in the same way, nor for the advised value', () => {
  let followed = 0;
  forAll(fc.tuple(declarations(), lines), 700, ([declaration, line]) => {
    const cli = programOf(declaration);
    const result = cli.parseArgs(line);
    if (result.status !== 'error') return;
    for (const advised of advisedLines(line, result.error)) {
      const next = cli.parseArgs(advised);
      const message = next.status === 'error' ? next.error.message : '';
      followed++;
      expect(message).not.toBe(result.error.message);
      expect(message).not.toContain(`Invalid value '${/write \S+?=(\S+)/.exec(result.error.message)?.[1]}'`);
    }
  });
  expect(followed).toBeGreaterThan(20);
});

function objectsIn(value: unknown, found = new Set<unknown>()) {
  if (typeof value !== 'object' || value === null || found.has(value)) return found;
  found.add(value);
  for (const inner of value instanceof Map ? value.values() : Object.values(value)) objectsIn(inner, found);
  return found;
}

test('two parses of one line are equal, and share nothing', () => {
  forAll(fc.tuple(declarations(), choices, choices, lines), 2000, ([declaration, inEnv, inFile, line]) => {
    const cli = programOf(declaration, settingsOf(declaration, inEnv), settingsOf(declaration, inFile));
    const [first, second] = [cli.parseArgs(line), cli.parseArgs(line)].map(outcomeOf);
    expect(second).toEqual(first);
    const shared = objectsIn(first);
    expect([...objectsIn(second)].filter((each) => shared.has(each))).toEqual([]);
  });
});

test('what TAB offers, the parser accepts', () => {
  const starts = fc.constantFrom('', '--', '--no-', '--alpha=', '--empty=');
  // The line is unfinished, so what is missing may still come. That includes a value in place of a forbidden default.
  const isUnfinished = ({ code, message }) => /^missing|value-count/.test(code) || message.includes('(the default)');
  forAll(fc.tuple(declarations(), lines, starts), 300, ([declaration, line, start]) => {
    const cli = programOf(declaration);
    const before = cli.parseArgs(line);
    fc.pre(before.status === 'ok' || (before.status === 'error' && before.error.code === 'missing-value'));
    const isOpen = before.status === 'error';
    // A value is missing at the end of the line, and nothing else is wrong with it.
    fc.pre(
      !isOpen ||
        (cli.parseArgs(line.slice(0, -1)).status === 'ok' && line.at(-1)!.length > 2 && line.at(-1)!.startsWith('--')),
    );
    for (const candidate of cli.completeArgs([...line, start])) {
      const result = cli.parseArgs([...line, candidate]);
      if (result.status === 'error' && !isUnfinished(result.error))
        expect([candidate, result.error.message]).toEqual([]);
    }
  });
});
