import {
  Command,
  decorate,
  Default,
  Include,
  Injected,
  JsonArgument,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { folder } from '../../support/files';
import { args, exitOutput, failure, fields } from '../../support/parsing';

const ON = { flagsTakeValue: true };
const wrapper = (config = {}) =>
  fields(
    {
      all: [N('all', 'a'), false],
      clean: [N('clean', 'c'), true],
      verbose: [N('v').Counter(), 0],
      command: [P.Greedy().Optional(), []],
    },
    config,
  );

test.each<[string, object]>([
  ['--all true node x.js', { all: true, command: ['node', 'x.js'] }],
  ['--clean false node', { clean: false, command: ['node'] }],
  ['-ac false node', { all: true, clean: false, command: ['node'] }],
  ['--all true true', { all: true, command: ['true'] }],
  ['--all=true true', { all: true, command: ['true'] }],
  ['--all -- false', { all: true, command: ['false'] }],
  ['--all TRUE', { all: true, command: ['TRUE'] }],
  ['--all no', { all: true, command: ['no'] }],
  ['--no-clean true', { clean: false, command: ['true'] }],
  ['-av false', { all: true, verbose: 1, command: ['false'] }],
  ['node --all false', { all: false, command: ['node', '--all', 'false'] }],
])('under flagsTakeValue, %s', (line, expected) => {
  expect(args(wrapper(ON), line)).toMatchObject(expected);
});

test('by default the word is a positional', () => {
  expect(args(wrapper(), '--all true node').command).toEqual(['true', 'node']);
});

test('the word may come from a response file', () => {
  const path = `${folder({ args: '--clean\nfalse' })}/args`;
  expect(args(wrapper({ ...ON, responseFiles: true }), `@${path} node`)).toMatchObject({
    clean: false,
    command: ['node'],
  });
});

const Db = decorate(
  class {
    tls = true;
  },
  { tls: N },
);
const Run = decorate(class {}, { db: Include(Db, { prefix: 'db' }), json: JsonArgument } as any, Command('run'));

test.each([Default(Run), Default(Injected(Run))])('a flag of a default subcommand takes it too, %#', (entry) => {
  const cli = fields({ command: [SubCommands(entry)] }, { ...ON, create: (Class) => new Class() });
  expect(args(cli, '--db-tls false').command.db.tls).toBe(false);
});

test('the word does not hide a subcommand from the help command or from a positional', () => {
  const declared: any = { all: [N, false], target: [P.EnvFallback('T'), ''], command: [SubCommands(Run)] };
  const cli = fields(declared, { ...ON, helpCommand: true, env: { T: 'x' } });
  expect(exitOutput(cli, 'help --all true run')).toContain('--db-tls');
  expect(args(cli, 'run --all true run').target).toBe('run');
});

test.each(['run --json false --nope', '--json false run'])('%s fails as text', (line) => {
  expect(failure(fields({ command: [SubCommands(Run)] }, ON), line).output).toMatch(/^Error: /);
});

test('TAB does not count the word as a positional', () => {
  const cli = fields({ all: [N, false], first: [P.AllowedValues('one')], second: [P.AllowedValues('two')] }, ON);
  expect(cli.completeArgs(['--all', 'true', 'o'])).toEqual(['one']);
});
