// TAB, hints, colours and the choice of JSON each judge a use without a parse. They must agree with the parser.
import {
  ColorArgument,
  decorate,
  defineType,
  JsonArgument,
  MapOf,
  NamedArgument as N,
  SubCommands,
  TupleOf,
} from 'classargs';
import { z } from 'zod';
import { args, error, exitOutput, failure, fields, one, program, words } from '../../support/parsing';

enum Level {
  low,
  high,
}

const upper = (text: string) => text.toUpperCase();
const upperSchema = z.string().transform(upper);

/** Whether TAB offers `--other` after the line, and whether the parser takes it there. */
function verdictsOn(cli: any, line: string) {
  return {
    isOffered: cli.completeArgs([...words(line), '--ot']).includes('--other'),
    isTaken: cli.parseArgs([...words(line), '--other']).status === 'ok',
  };
}

describe('TAB offers an argument if the parser takes it', () => {
  test.each<[string, any, unknown, string, unknown, boolean]>([
    ['a number', N, 0, '--xx 01', 1, true],
    ['a number', N, 0, '--xx 2', 1, false],
    ['an enum', N.Type(Level).IgnoreCase(), undefined, '--xx HIGH', Level.high, true],
    ['an enum', N.Type(Level).IgnoreCase(), undefined, '--xx LOW', Level.high, false],
    ['a counter', N.Counter(), 1, '--xx --xx', 3, true],
    ['a counter', N.Counter(), undefined, '--xx', 2, false],
    ['Negatable', N.Negatable('none'), '', '--no-xx', 'a', false],
    ['a schema', N.AllowedValues('a').Type(upperSchema), undefined, '--xx a', 'A', true],
    ['an action on --no-', N.Action(() => true), false, '--no-xx', true, true],
    ['a bare name beside Parse', N.Parse(upper).AllowNoValue('Z'), '', '--xx --yy', 'A', false],
    ['a value beside ActionNoValue', N.ActionNoValue(() => 'z'), '', '--xx b', 'a', false],
    ['ActionNoValue', N.ActionNoValue(() => 'z'), '', '--xx --yy', 'z', true],
    ['a list', N.Negatable(null), [], '--xx a --yy', null, false],
  ])('where it requires a value of %s: %#', (_, chain, initial, line, wanted, expected) => {
    const cli = fields({ xx: [chain, initial], yy: [N, false], other: [N.Requires({ xx: wanted }), false] });
    expect(verdictsOn(cli, line)).toEqual({ isOffered: expected, isTaken: expected });
  });

  test.each<[string, any, unknown, string, boolean]>([
    ['a flag with an action', N.Type(Boolean).Action((_, value) => value), false, '--xx=false', true],
    ['a flag with ActionNoValue', N.ActionNoValue(() => true), false, '--xx', false],
    ['a flag with an action', N.Type(Boolean).Action((_, value) => value), false, '--xx', false],
    [
      'a bare name with an action',
      N.Type([String])
        .AllowNoValue('a')
        .Action(() => []),
      [],
      '--xx',
      false,
    ],
    ['a list', N.MinNumberOfValues(0), [], '--xx', true],
    ['a list', N.MinNumberOfValues(0), [], '--xx=a --xx', false],
    ['a list that a bare name replaces', N.AllowNoValue(null), [], '--xx', true],
    ['a list that a bare name replaces', N.AllowNoValue(undefined), [], '--xx', true],
    ['a list that a bare name adds to', N.Type([String]).AllowNoValue(null), [], '--xx', false],
    ['a bare name with the value of --no-', N.AllowNoValue('a').Negatable('a'), '', '--xx', false],
    ['ParseAll', N.ParseAll((texts) => texts.length).MinNumberOfValues(0), 0, '--xx', false],
    ['a list of lists', N.Type([[Number]]), [], '--xx 1', false],
    ['a tuple', N.Type(TupleOf(Level, String)).IgnoreCase(), undefined, '--xx LOW a', false],
    ['a map', N.Type(MapOf(Number)), undefined, '--xx a=1', false],
  ])('where it conflicts with %s: %#', (_, chain, initial, line, expected) => {
    const cli = fields({ xx: [chain, initial], yy: [N, false], other: [N.ConflictsWith('xx'), false] });
    expect(verdictsOn(cli, `${line} --yy`)).toEqual({ isOffered: expected, isTaken: expected });
  });

  test('where it conflicts with a method', () => {
    class Tool {
      other = false;
      call() {}
    }
    const cli = program(decorate(Tool, { call: N, other: N.ConflictsWith('call') }));
    expect(verdictsOn(cli, '--call')).toEqual({ isOffered: false, isTaken: false });
  });
});

test('a name that lacks its value rules no value out', () => {
  const cli = fields({ xx: [N, ''], yy: [N, false], other: [N.Requires({ xx: 'a' }), false] });
  expect(verdictsOn(cli, '--xx --yy').isOffered).toBe(true);
});

test.each<[string, (step: any) => any]>([
  ['a function', (step) => N.Type(step)],
  ['a function before its allowed values', (step) => N.Type(step).AllowedValues('a')],
  ['a schema', (step) => N.AllowedValues('a').Type(z.string().transform(step))],
  ['a defined type', (step) => N.Type(defineType({ name: 'word', parse: step }))],
  ["a tuple's element", (step) => N.Type(TupleOf(step))],
  ['Parse', (step) => N.Parse(step)],
  ['ParseAll', (step) => N.ParseAll(step)],
  ['a validator', (step) => N.Type(String).PreValidation(step).Validation(step)],
  ['an action', (step) => N.Type(String).Action(step)],
])('TAB and hints do not call %s', (_, chainWith) => {
  const step = jest.fn();
  const cli = fields({ xx: [chainWith(step).AttachedValue()], other: [N.Requires({ xx: 'a' }), false] });
  cli.completeArgs(['--xx=a', '--ot']);
  error(cli, '--xx a');
  expect(step).not.toHaveBeenCalled();
});

test.each<[any, string, boolean]>([
  [N.AllowedValues(1, 2), '01', true],
  [N.AllowedValues(1, 2), '3', false],
  [N.Type(Boolean).AllowedValues(true), 'yes', true],
  [N.Type(upper).AllowedValues('A'), 'a', true],
  [N.Parse(upper).AllowedValues('A'), 'a', true],
  [N.AllowedValues('a').Type(upper), 'b', false],
  [N.AllowedValues('a').Parse(upper).IgnoreCase(), 'A', true],
  [N.AllowedValues('a').Parse(upper), 'A', false],
  [N.Type(MapOf(Number)), 'a', false],
])('attaching a word is advised if the parser then takes it: %#', (chain, word, expected) => {
  const cli = fields({ xx: [chain.AllowNoValue([]).AttachedValue()] });
  expect({
    isAdvised: error(cli, `--xx ${word}`).message.includes(`--xx=${word}`),
    isTaken: cli.parseArgs([`--xx=${word}`]).status === 'ok',
  }).toEqual({ isAdvised: expected, isTaken: expected });
});

describe('help has colour', () => {
  const hasColor = (cli: any, line: string) => exitOutput(cli, `${line} --help`).includes('\x1b[');

  test.each<[any, string, string, string]>([
    [ColorArgument.IgnoreCase(), '--color=ALWAYS', '', 'always'],
    [ColorArgument.Negatable('never'), '', 'false', 'never'],
    [ColorArgument.Action((_, mode) => mode), '--color=never', '', 'never'],
    [ColorArgument.Parse((text) => text), '--color=always', '', 'always'],
  ])('as the field would say: %#', (chain, line, variable, mode) => {
    const make = (stylingMode: 'on' | 'off') =>
      one(chain.EnvFallback('C'), 'auto', { stylingMode, env: { C: variable } });
    expect(args(make('on'), line).x).toBe(mode);
    expect([hasColor(make('off'), line), hasColor(make('on'), line)]).toEqual([mode === 'always', mode !== 'never']);
  });

  test('as without the argument, where its value is refused', () => {
    expect(hasColor(one(ColorArgument.AllowedValues('auto', 'never'), 'auto'), '--color=always')).toBe(false);
  });
});

test.each([
  ['--json=no sub --bad', false],
  ['--json=yes sub --bad', true],
])('a value counts for JSON on a name that stands before its command: %s', (line, isJson) => {
  class Sub {
    @JsonArgument json = false;
  }
  expect(failure(one(SubCommands(Sub)), line).output.startsWith('{')).toBe(isJson);
});
