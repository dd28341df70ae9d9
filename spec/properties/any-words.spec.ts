import {
  ColorArgument,
  Command,
  type Config,
  Default,
  Integer,
  MapOf,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  SubCommands,
  TrailingArguments,
} from 'classargs';
import fc from 'fast-check';
import { error, program } from '../support/parsing';
import { CHOICES, classOf, type Model, models } from './commands';
import { forAll, textOf } from './property';

const style = MutuallyExclusive();

class Copy {
  @PositionalArgument.Complete(['in', 'both']) sources: string[] = [];
  @PositionalArgument.Complete(['out', 'both']) target = '';
  @(NamedArgument('pair', 'p')
    .Type([[Integer]])
    .NumberOfValues(2)
    .Complete(['1', '-2']))
  pairs: number[][] = [];
}

@Command('exec', 'x')
class Exec {
  @PositionalArgument.Complete(['sh', '-sh']) program = '';
  @(PositionalArgument.Optional().Greedy().Complete(['-l', '--'])) words: string[] = [];
}

class List {
  @(PositionalArgument.Optional().Complete(CHOICES)) filter = '';
  @NamedArgument('long', 'l') long = false;
  @TrailingArguments.Complete(['-t']) rest: string[] = [];
}

class Remote {
  @PositionalArgument.Complete(['origin', 'copy']) remote = '';
  @(SubCommands(Copy, Default(List)).Required()) command!: Copy | List;
}

/** Every way of taking values. */
class Everything {
  @(NamedArgument('verbose', 'v').Counter()) verbose = 0;
  @style @NamedArgument json = false;
  @style @NamedArgument yaml = false;
  @ColorArgument color = 'auto';
  @(NamedArgument('pick', 'o').AllowedValues(CHOICES)) pick = '';
  @(NamedArgument('e').Greedy().Complete(CHOICES)) pattern = '';
  @(NamedArgument.AllowNoValue('yes').Complete(CHOICES)) maybe = '';
  @(NamedArgument.Type([String]).AllowedValues('a', 'b').Separator(',').MaxNumberOfValues(3)) tags: string[] = [];
  @(NamedArgument('define', 'D').Type(MapOf(Boolean))) define = new Map<string, boolean>();
  @NamedArgument.Type(Date) when?: Date;
  @(NamedArgument('-eso').Type(URL)) url?: URL;
  @SubCommands(Copy, Exec, Remote, Default(List)) command!: Copy | Exec | Remote | List;
}

const configs: fc.Arbitrary<Config> = fc.record(
  {
    caseSensitive: fc.boolean(),
    bundling: fc.boolean(),
    variadicNamedArgument: fc.boolean(),
    allowAbbreviations: fc.boolean(),
    valueSep: fc.constant(','),
    unknownArguments: fc.constantFrom('fail', 'warn', 'ignore', 'asValues', 'collect'),
  },
  { requiredKeys: [] },
);

const declarations = fc.tuple(fc.option(models(), { freq: 2 }), configs);

const programOf = ([model, config]: [Model | null, Config]) => program(model ? classOf(model) : Everything, config);

const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'length'];

test('any words give a result and a list of candidates, and touch no prototype', () => {
  const shared = [Object, Array, Function, Map, String, Everything, Copy, Exec, Remote, List].flatMap((each) => [
    each,
    each.prototype,
  ]);
  const snapshot = () => shared.map((each) => [Object.getPrototypeOf(each), ...Reflect.ownKeys(each)]);
  const before = snapshot();
  const pieces = [
    ...INHERITED,
    ...'-=,. vDoelp1–\0\n\ud800',
    '--',
    '--no-',
    '--define=',
    '--when',
    '-eso',
    'json',
    'help',
    'true',
  ];
  const word = fc.oneof(
    textOf(pieces, 4),
    fc.constantFrom('copy', 'x', 'remote', 'build', '--', '-D', '--tags', '--all', '-p'),
  );
  forAll(fc.tuple(declarations, fc.array(word, { maxLength: 6 })), 3000, ([declared, words]) => {
    const cli = programOf(declared);
    Object.freeze(words);
    for (const result of [cli.parseArgs(words), cli.parseKnownArgs(words)]) {
      if (result.status === 'ok')
        expect(Object.getPrototypeOf(result.command)).toBe(result.command.constructor.prototype);
      // eslint-disable-next-line no-control-regex -- control characters are what it looks for
      else expect(result.output).toMatch(/^(?:Usage|Error): [^\x00-\x09\x0b-\x1f\x7f-\x9f]+$/);
    }
    const candidates = cli.completeArgs(words);
    expect(candidates).toEqual([...new Set(candidates)].sort());
  });
  expect(snapshot()).toEqual(before);
});

test.each(INHERITED)('%s is an unknown name and command like any other', (name) => {
  expect(error(program(Everything), [`--${name}=1`]).code).toBe('unknown-argument');
  expect(
    error(
      program(
        class {
          @SubCommands(Copy) command?: Copy;
        },
      ),
      [name],
    ).code,
  ).toBe('unknown-command');
});

test('every candidate is accepted at its place', () => {
  // A line that is not finished yet may lack something.
  const UNFINISHED = ['missing-value', 'missing-argument', 'missing-command', 'value-count'];
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom('', '', '', '', '-', '--no', '--pick=', '-vo', '--tags=a,', '-Dk=', '--color=', '--json='),
      fc.nat(),
    ),
    { minLength: 1, maxLength: 8 },
  );
  let offered = 0;
  forAll(fc.tuple(declarations, steps), 300, ([declared, walk]) => {
    const cli = programOf(declared);
    const line: string[] = [];
    for (const [typed, choice] of walk) {
      // A rival that the user types is the user's mistake, which completion forgives.
      if (typed === '--json=' && !cli.completeArgs([...line, '--js']).includes('--json')) continue;
      const candidates = cli
        .completeArgs([...line, typed])
        .filter((candidate) => !['-h', '--help'].includes(candidate));
      for (const candidate of candidates) {
        const result = cli.parseArgs([...line, candidate]);
        const refusal =
          result.status === 'error' && !UNFINISHED.includes(result.error.code) ? result.error.message : undefined;
        const passedOver = result.status === 'ok' ? [...result.unrecognized, ...result.warnings] : [];
        expect({ line, candidate, refusal, passedOver }).toEqual({ line, candidate, passedOver: [] });
        offered++;
      }
      if (candidates.length > 0) line.push(candidates[choice % candidates.length]);
    }
  });
  expect(offered).toBeGreaterThan(3000);
});
