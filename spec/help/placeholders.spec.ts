import { Default, Injected, NamedArgument as N, PositionalArgument as P, SubCommands } from 'classargs';
import { one } from '../support/parsing';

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
