import { CLI, Command, Default, Include, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { args, error, ok, program, refusal } from '../support/parsing';

class Shared {
  @NamedArgument color = false;
}
@Command('add', 'a')
class Add {
  @PositionalArgument names: string[] = [];
}
class Remote {
  @SubCommands(Add) command?: Add;
}
class Git {
  @NamedArgument level = 1;
  @NamedArgument.EnvFallback('PAGER') pager = '';
  @NamedArgument tags = ['first'];
  @Include(Shared) shared!: Shared;
  @SubCommands(Remote) command?: Remote;
  state = 0;
}
const git = program(Git, { env: { PAGER: 'less' } });

test('path, commands and command tell what was invoked', () => {
  const { args: root, path, commands, command } = ok(git, 'remote a x');
  expect(path).toEqual(['remote', 'add']);
  expect(commands.map((each) => each.constructor)).toEqual([Git, Remote, Add]);
  expect(commands[0]).toBe(root);
  expect(command).toBe(root.command!.command);
});

test('isSet, count and sourceOf tell a given value from a default', () => {
  const { args: root, command, isSet, count, sourceOf } = ok(git, '--level 1 --level 1 --color remote add x y');
  const report = (instance, field) => [isSet(instance, field), count(instance, field), sourceOf(instance, field)];
  expect(report(root, 'level')).toEqual([true, 2, 'argv']);
  expect(report(root, 'pager')).toEqual([false, 0, 'env']);
  expect(report(root, 'tags')).toEqual([false, 0, 'default']);
  expect(report(root.shared, 'color')).toEqual([true, 1, 'argv']);
  expect(report(command, 'names')).toEqual([true, 2, 'argv']);
  expect(refusal(() => isSet(root, 'state'))).toMatch(/^Git\.state: this field is no argument/);
  expect(refusal(() => count(new Git(), 'level'))).toMatch(/does not belong to this result/);
});

test('each call makes new instances and leaves argv as it was', () => {
  const argv = Object.freeze(['--tags', 'a', 'remote', 'add', 'x']);
  const [first, second] = [args(git, argv as string[]), args(git, argv as string[])];
  expect(first).toEqual(second);
  expect(first.tags).not.toBe(second.tags);
  expect(first.command).not.toBe(second.command);
});

test('into gives the root, whose own list is replaced and not changed', () => {
  const into = Object.assign(new Git(), { level: 5 });
  const { tags } = into;
  expect(git.parseArgs(['--tags', 'a'], { into })).toMatchObject({ status: 'ok' });
  expect(git.parseKnownArgs(['--color', '--nope'], { into })).toMatchObject({ status: 'ok' });
  expect(into).toMatchObject({ level: 5, tags: ['a'], shared: { color: true } });
  expect(tags).toEqual(['first']);
});

test.each([['--level 1'], [[1]], [undefined]])('%j is no argv', (argv: any) => {
  expect(() => git.parseArgs(argv)).toThrow('argv must be an array of strings');
});

describe('CLI([A, B])', () => {
  test('args is the chosen command, and one is required', () => {
    const cli = CLI([Add, Remote]);
    const result = ok(cli, 'remote add x');
    expect(result.args).toBeInstanceOf(Remote);
    expect(result.commands.map((each) => each.constructor)).toEqual([Remote, Add]);
    expect(error(cli, '').code).toBe('missing-command');
  });

  test('may have a default, and has no root to fill', () => {
    const cli = CLI([Default(Add), Remote]);
    expect(args(cli, 'x')).toEqual({ names: ['x'] });
    expect(refusal(() => cli.parseArgs([], { into: new Add() }))).toContain("'into' cannot be given");
  });
});
