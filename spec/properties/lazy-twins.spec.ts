import { join } from 'node:path';
import {
  Command,
  decorate,
  Default,
  Injected,
  Integer,
  Lazy,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import fc from 'fast-check';
import { folder } from '../support/files';
import { capture, program } from '../support/parsing';
import { forAllAsync } from './property';

const MEMBERS = {
  since: N.Type(String),
  jobs: N('jobs', 'j').Type(Integer),
  old: N.Type(Boolean).Deprecated('Drop it.'),
  checked: N.Type(String).Validation((text: string) => `${text} will not do`),
  token: N('token', 't').Type(String).Secret(),
  file: P.Type(String).Optional(),
  key: P.Type(String).Optional().Secret(),
};

const command = fc.record({
  members: fc
    .subarray(Object.keys(MEMBERS), { maxLength: 3 })
    .filter((members) => !(members.includes('file') && members.includes('key'))),
  isLazy: fc.constantFrom(true, true, false),
  isInjected: fc.boolean(),
});

const trees = fc.record({
  own: fc.subarray(['jobs', 'checked', 'token'], { maxLength: 1 }),
  add: command,
  status: command,
  remote: command,
  prune: command,
  hasDefault: fc.boolean(),
  policy: fc.constantFrom('fail', 'fail', 'warn' as const),
});
type Tree = typeof trees extends fc.Arbitrary<infer Value> ? Value : never;

const FILES = { key: '{ "Pass9word": 1 }', twice: '{ "a1B": 1, "a1B": 2 }', type: '{ "jobs": "x9Y" }' };
const cwd = folder(FILES);

const WORDS = [
  ...['add', 'status', 'remote', 'prune', 'statsu', 'status12', 'release', 'Hunter2!', '7', '--'],
  ...['--since', '--snice', '--jobs', '-j', '-jtX9', '--old', '--checked', '--token', '--tokenX9', '--Pw9=x', '-xyz9'],
  ...[...Object.keys(FILES), 'Missing9'].map((name) => `--config=${join(cwd, name)}`),
];

/** What `execute` prints for the line. */
async function printedBy(tree: Tree, line: string[], mayBeLazy: boolean) {
  const classOf = (members: string[], more: object, head?: any) =>
    decorate(class {}, { ...Object.fromEntries(members.map((field) => [field, MEMBERS[field]])), ...more }, head);
  function entryOf(name: 'add' | 'status' | 'remote' | 'prune', more?: object): any {
    const { members, isLazy, isInjected } = tree[name];
    const named = more ? members.filter((field) => field !== 'file' && field !== 'key') : members;
    const Class = classOf(named, more ?? {}, Command(name));
    const entry = isInjected ? Injected(Class) : Class;
    return isLazy && mayBeLazy ? Lazy(Command(name), async () => entry) : entry;
  }
  const add = tree.hasDefault ? Default(entryOf('add')) : entryOf('add');
  const remote = entryOf('remote', { command: SubCommands(entryOf('prune')) });
  const more = { config: N.Type(String).ConfigFile(), command: SubCommands(add, entryOf('status'), remote) };
  const { printed, config } = capture();
  const cli = program(classOf(tree.own, more, Command('tool')), {
    ...config,
    unknownArguments: tree.policy,
    create: (Class) => new Class(),
  });
  return [await cli.execute(line, { handler() {} }), printed];
}

test('a program with Lazy commands words each error and warning as its eager twin does', async () => {
  const lines = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 });
  await forAllAsync(fc.tuple(trees, lines), 2000, async ([tree, line]) => {
    expect(await printedBy(tree, line, true)).toEqual(await printedBy(tree, line, false));
  });
});
