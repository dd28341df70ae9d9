import { Command, existingDirectory, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { completable } from '../support/fixtures/completable';
import { fields, one, program, words } from '../support/parsing';

describe('names and subcommands', () => {
  @Command('cmd1')
  class One {
    @NamedArgument foo = '';
    @NamedArgument bar = '';
    @NamedArgument baz = '';
  }
  @Command('cmd2')
  class Two {}
  class Root {
    @NamedArgument('apple', 'a') apple = '';
    @NamedArgument s = '';
    @NamedArgument b = '';
    @SubCommands(One, Two) command?: One | Two;
  }

  test.each([
    [[], '--apple --help -a -b -h -s cmd1 cmd2'],
    [[''], '--apple --help -a -b -h -s cmd1 cmd2'],
    [['-a', 'val-a', ''], '--apple --help -a -b -h -s cmd1 cmd2'],
    [['-a'], '-a'],
    [['c'], 'cmd1 cmd2'],
    [['cmd1'], 'cmd1'],
    [['cmd1', ''], '--apple --bar --baz --foo --help -a -b -h -s'],
    [['-a', ''], ''],
    [['--nope', 'surplus', 'cmd1', '--b'], '--bar --baz'],
  ])('%j offers %s', (argv, expected) => {
    expect(program(Root).completeArgs(argv)).toEqual(words(expected));
  });
});

test.each([
  ['--c', '--cache'],
  ['--n', ''],
  ['--no', '--no-cache'],
  ['--d', '--dir'],
  ['i', ''],
  ['--cache=', '--cache=false --cache=true'],
  ['--no-cache=', ''],
  ['--verbose=', ''],
  ['build --format ', 'cjs esm'],
  ['build --format -', ''],
  ['build --format=e', '--format=esm'],
  ['build -f=', '-f=cjs -f=esm'],
  ['build -vfe', '-vfesm'],
  ['build --nope=', ''],
  ['build --targets web,', 'web,node web,web'],
  ['build --targets=web,n', '--targets=web,node'],
  ['build --define ', ''],
  ['build --define a=', 'a=false a=true'],
  ['build --range ', 'High Low'],
  ['build --range Low ', 'High Low'],
  ['build --range Low High --r', ''],
  ['build --json --y', ''],
  ['build --json --j', '--jobs --json'],
  ['build --no-json --y', '--yaml'],
  ['build --json=false --y', '--yaml'],
  ['build db', ''],
  ['db:migrate u', 'up'],
  ['db:migrate up H', 'High'],
  ['db:migrate up High H', ''],
  ['db:migrate -- ', 'down up'],
  ['remote --so', '--sort'],
  ['remote l', 'list ls'],
  ['remote --all a', ''],
  ['remote add origin ', '--raw cooked'],
  ['exec -- l', 'less ls'],
  ['--branch ma', 'main maint/1.x'],
  ['--host ', ''],
])("'%s' offers '%s'", (line, expected) => {
  expect(completable().completeArgs(line.split(' '))).toEqual(words(expected));
});

test('a subcommand is offered only once the required positionals are filled', () => {
  const cli = fields({ host: [PositionalArgument.Complete(['sun']), ''], command: [SubCommands(class Sub {})] });
  expect([cli.completeArgs(['s']), cli.completeArgs(['sun', 's'])]).toEqual([['sun'], ['sub']]);
});

test('before a required positional, a word may belong to the list or to that positional', () => {
  const cli = fields({
    sources: [PositionalArgument.Complete(['a1']), []],
    target: [PositionalArgument.Complete(['a2']), ''],
  });
  expect([cli.completeArgs(['a']), cli.completeArgs(['a1', 'a'])]).toEqual([['a1'], ['a1', 'a2']]);
});

test('where a value is optional, names are offered beside it', () => {
  expect(one(NamedArgument.AllowedValues('a').AllowNoValue('a')).completeArgs(['-x', ''])).toEqual([
    '--help',
    '-h',
    '-x',
    'a',
  ]);
});

test('a value that would be read as a name is offered only inside the word', () => {
  const cli = one(NamedArgument.Complete(['-a', '--', '-1', 'b', 'b', 'bad\nline', '']), '');
  expect(cli.completeArgs(['-x', ''])).toEqual(['-1', 'b']);
  expect(cli.completeArgs(['-x=-'])).toEqual(['-x=--', '-x=-1', '-x=-a']);
});

test('a source cannot offer what is not allowed', () => {
  expect(one(NamedArgument.AllowedValues('a', 'b').Complete(['b', 'c'])).completeArgs(['-x', ''])).toEqual(['b']);
});

test('a function gets the prefix and what has been typed', () => {
  const source = jest.fn(() => new Set([{ value: 'main' }, 'other']));
  class Sub {
    @PositionalArgument remote = '';
    @NamedArgument.Complete(source) branch = '';
  }
  const cli = fields({ dir: [NamedArgument, []], command: [SubCommands(Sub)] });
  const typed = ['--dir', 'a', '--dir=b', 'sub', 'origin'];
  expect(cli.completeArgs([...typed, '--branch=m'])).toEqual(['--branch=main']);
  expect(source).toHaveBeenCalledWith('m', {
    words: typed,
    path: ['sub'],
    values: new Map([
      ['dir', ['a', 'b']],
      ['remote', ['origin']],
    ]),
  });
});

test('no step or callback runs, and a source that fails gives nothing', () => {
  const step = jest.fn();
  const cli = fields({
    a: [NamedArgument.PreValidation(step).Parse(step).Validation(step).Action(step)],
    b: [NamedArgument.Complete(() => JSON.parse('')), ''],
    c: [NamedArgument.Complete(() => Promise.reject(new Error())), ''],
    d: [NamedArgument.Validation(existingDirectory()), ''],
  });
  for (const name of ['-b', '-c', '-d']) expect(cli.completeArgs(['-a', '1', name, ''])).toEqual([]);
  expect(step).not.toHaveBeenCalled();
});

test("completionCommand is offered as the first word, and completes the completer's own line", () => {
  const cli = completable({ completionCommand: true });
  expect([['c'], ['-v', 'c'], ['completion', 'init', '--z']].map((argv) => cli.completeArgs(argv))).toEqual([
    ['completion'],
    [],
    ['--zsh'],
  ]);
});
