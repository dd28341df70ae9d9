import {
  Command,
  decorate,
  Default,
  Injected,
  MapOf,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
  TupleOf,
} from 'classargs';
import { fields, one } from '../support/parsing';

test.each<[any, unknown, string]>([
  [N('since').Placeholder('branch'), '', '--since <branch>'],
  [N('since').Placeholder('base-ref'), [], '--since <base-ref>'],
  [P.Placeholder('fileName'), [], '<fileName>...'],
  [N('since').Placeholder('when').AllowNoValue('now').AttachedValue(), '', '--since[=when]'],
  [N('host').Placeholder('[name]').AllowNoValue('x'), '', '--host [name]'],
  [P('<file>').Optional(), '', '[<file>]'],
  [N('since').Placeholder('REF'), '', '--since REF'],
  [N('since').Placeholder('<a>..<b>'), '', '--since <a>..<b>'],
  [N('since').Placeholder('on|off'), '', '--since on|off'],
])('only a bare lower-case word gets angle brackets: %#', (chain, initial, syntax) => {
  expect(one(chain, initial).describe().arguments[0].syntax).toContain(syntax);
});

test("a parent's help shows no argument of an injected default as a flag unless it is known to be one", () => {
  class Add {
    @N.Validation((team: string) => team !== '') team = '';
    @N.Placeholder('ref') since = '';
    @N.Type(Boolean) empty = false;
    @N message = '';
  }
  const create = jest.fn();
  const help = one(SubCommands(Default(Injected(Add))), undefined, { create }).help();
  expect(help.split(/\n +/).map((line) => line.trim())).toEqual(
    expect.arrayContaining(['--team <team>', '--since <ref>', '--empty', '--message [...]']),
  );
  expect(help).toMatch(/ add --help' shows/);
  expect(create).not.toHaveBeenCalled();
});

test.each<[string, any, string]>([
  ['a list', N.Type([String]), '[takes 1 value] [may be repeated]'],
  ['a map', N.Type(MapOf(String)), '[takes 1 value] [may be repeated]'],
  ['a list with a separator', N.Type([String]).Separator(','), '[takes at least 1 value] [may be repeated]'],
  ['a list of tuples', N.Type([TupleOf(String, String)]), '[takes 2 values] [may be repeated]'],
  ['a list of several words', N.Type([String]).MinNumberOfValues(2), '[takes at least 2 values]\n'],
  ['a positional list', P.Type([String]), '[takes at least 1 value]\n'],
  ['one value', N.Type(String), '[takes 1 value]\n'],
])('help says how often %s is named', (_, chain, notes) => {
  expect(one(chain, undefined, { verboseHelp: true, helpWidth: Infinity }).help()).toContain(notes);
});

describe('the usage of positionals beside subcommands', () => {
  const Run = decorate(class {}, {}, Command('run'));
  const [SCRIPTS, FILE] = [
    [P.Optional(), []],
    [P, ''],
  ];

  test.each<[any, string]>([
    [{ script: SCRIPTS, command: [SubCommands(Run)] }, 'tool [<script>...]\ntool <command>'],
    [
      { file: FILE, script: SCRIPTS, command: [SubCommands(Default(Run))] },
      'tool <file> [<script>...]\ntool <file> <command>',
    ],
    [{ file: FILE, command: [SubCommands(Run)] }, 'tool <file> [<command>]'],
    [{ script: SCRIPTS, command: [SubCommands(Run).Required()] }, 'tool [<script>...] <command>'],
  ])('has a line for each alternative, case %#', (declared, usage) => {
    expect(fields(declared, { addHelpArgument: false }, Command('tool')).describe().usage).toBe(usage);
  });
});
