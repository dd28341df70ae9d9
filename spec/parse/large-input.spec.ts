// Sizes at which anything worse than linear would not finish. The timings themselves are in bench/.
import { Command, decorate, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { args, failure, fields, one } from '../support/parsing';

const MEGA = 1_000_000;

test('a million positionals, list values or uses are all kept', () => {
  const many = Array.from({ length: MEGA }, (_, at) => String(at));
  expect(args(one(PositionalArgument.Type([Number]), []), many).x.at(-1)).toBe(MEGA - 1);
  expect(args(one(NamedArgument.Separator(','), []), ['-x', many.join()]).x).toHaveLength(MEGA);
  expect(args(one(NamedArgument.Counter()), [`-${'x'.repeat(MEGA)}`]).x).toBe(MEGA);
});

const options = Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`option${at}`, [NamedArgument, false]]));
const commands = Array.from({ length: 3000 }, (_, at) => decorate(class {}, {}, Command(`command${at}`)));
const huge = fields(
  {
    ...options,
    v: [NamedArgument.Counter()],
    n: [NamedArgument, 0],
    date: [NamedArgument.Type(Date)],
    echo: [NamedArgument.Type(String).Validation((text) => `${text} and ${text.toUpperCase()} are wrong`)],
    pick: [NamedArgument.AllowedValues(Object.keys(options))],
    command: [SubCommands(...commands)],
  },
  { allowAbbreviations: true },
);

test.each([
  ['a name', `--${'o'.repeat(MEGA)}`],
  ['a name of middling length', `--${'option'.repeat(10)}`],
  ['an abbreviation of thousands', '--opt'],
  ['a bundle', `-${'v'.repeat(MEGA)}?`],
  ['dashes', '-'.repeat(MEGA)],
  ['typographic dashes', '–'.repeat(MEGA)],
  ['a command', '😀'.repeat(MEGA)],
  ['what starts as a number', `-${'1'.repeat(MEGA)}x`],
  ['a number', `-n${'1'.repeat(MEGA)}`],
  ['zeros', `-n1${'0'.repeat(MEGA)}x`],
  ['a date', `--date=${'1'.repeat(MEGA)}`],
  ['a value that its message repeats', `--echo=${'a'.repeat(MEGA)}`],
  ['a choice', `--pick=${'o'.repeat(MEGA)}`],
])('%s gets a short message', (_, word) => {
  expect(failure(huge, [word]).output.length).toBeLessThan(1000);
});
