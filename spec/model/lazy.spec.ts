import { join } from 'node:path';
import {
  CLI,
  Command,
  CommandError,
  ConfigFile,
  Default,
  Include,
  Injected,
  Lazy,
  NamedArgument as N,
  Parent,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { markdown } from 'classargs/manual';
import { folder } from '../support/files';
import { capture, error, one, refusal, words } from '../support/parsing';

class Globals {
  @N verbose = false;
}
class Db {
  @N host = '';
}

function tool({ hasDefault = false, settings = {}, env = {} } = {}) {
  const loaded: string[] = [];
  const lazy = (head: any, name: string, entry: any) => Lazy(head, async () => (loaded.push(name), entry));
  class Add {
    url = '';
  }
  @(Command('other', 'o').Description('Own.').Epilog('Own end.').Hidden())
  class Deploy {
    constructor(readonly service: string) {}
    @Parent(Globals) globals!: Globals;
    @N.AllowedValues('test', 'live') stage = 'test';
    @P.Optional() host = '';
  }
  class Remote {
    @SubCommands(lazy(Command('add'), 'add', Add)) command?: unknown;
  }
  class Status {
    @N short = false;
  }
  const status = lazy(Command('status'), 'status', Status);
  @Command('tool')
  class Tool {
    @Include(Globals) globals!: Globals;
    @Include(Db, { prefix: 'remote' }) db!: Db;
    @ConfigFile() config = join(folder({ c: JSON.stringify(settings) }), 'c');
    @SubCommands(
      lazy(
        Command('deploy', 'd')
          .Description('Ship it.')
          .Validation((each: any) => each.host !== 'none'),
        'deploy',
        Injected(Deploy),
      ),
      lazy(Command('remote'), 'remote', Remote),
      hasDefault ? Default(status) : status,
    )
    command?: any;
  }
  const { printed, config } = capture();
  const more = {
    envPrefix: 'T',
    helpCommand: true,
    completionCommand: true,
    responseFiles: true,
    create: (Class) => new Class('made'),
  };
  return { cli: CLI(Tool, { ...config, ...more, env }), loaded, printed };
}

test.each([
  ['d --stage live', 'deploy'],
  ['remote add --url a', 'remote add'],
  ['--help', ''],
  ['help remote', 'remote'],
  ['deplyo', ''],
  ['deploy12', ''],
  ['--stage live', 'deploy remote status add'],
  ['completion -- d', ''],
  ['completion -- deploy --s', 'deploy'],
  ['completion bash', ''],
  ['completion bash --static', 'deploy remote add status'],
])('%j loads %j', async (line, expected) => {
  const { cli, loaded } = tool();
  await cli.execute(words(line), { handler() {} });
  expect(loaded.join(' ')).toBe(expected);
});

test.each([
  ['deploy', 'deploy'],
  ['help deploy', 'deploy'],
  ['', 'status'],
  ['--short', 'status'],
  ['--help', 'status'],
])('with a Lazy default, %j loads %j', async (line, expected) => {
  const { cli, loaded } = tool({ hasDefault: true });
  expect([await cli.execute(words(line), { handler() {} }), loaded.join(' ')]).toEqual([0, expected]);
});

test('a loaded command has its Parent, services, variables and config section', async () => {
  const { cli } = tool({ settings: { deploy: { host: 'web' } }, env: { T_DEPLOY_STAGE: 'live' } });
  const { command, path }: any = await cli.parseArgsAsync(['--verbose', 'd']);
  expect([path, command.globals.verbose, { ...command }]).toEqual([
    ['deploy'],
    true,
    { service: 'made', stage: 'live', host: 'web' },
  ]);
});

test("the head wins, and combines with the class's own modifiers", async () => {
  const { cli } = tool();
  const before = cli.help();
  await cli.load();
  expect([cli.help(), before]).toEqual([before, expect.stringMatching(/deploy, d +Ship it\./)]);
  expect(cli.help('d')).toMatch(/Ship it\.[^]*Own end\./);
  expect(['other', 'deploy none'].map((line) => cli.parseArgs(words(line)).status)).toEqual(['error', 'error']);
  expect(markdown(cli)).toMatch(/## tool deploy[^]*## tool remote add/);
});

test('the section of an unloaded command is not checked, unless an include shares it', async () => {
  const { cli, loaded } = tool({ settings: { deploy: { nope: 1 }, remote: { host: 'db' } } });
  expect([await cli.parseArgsAsync([]), loaded]).toMatchObject([{ args: { db: { host: 'db' } } }, ['remote']]);
});

test('a response file may name one', async () => {
  const file = join(folder({ r: 'deploy --stage live # now' }), 'r');
  expect(await tool().cli.parseArgsAsync([`@${file}`])).toMatchObject({ command: { stage: 'live' } });
});

test('a synchronous method says what to await, and loads nothing', () => {
  const { cli, loaded } = tool();
  const calls = [
    () => cli.parseArgs(['d']),
    () => cli.help('d'),
    () => cli.describe(),
    () => cli.validate(),
    () => cli.completeArgs(['d', '']),
  ];
  for (const call of calls)
    expect(refusal(call)).toMatch(/'deploy' is not loaded\. Await cli\.load\(\).*parseArgsAsync/);
  expect(loaded).toEqual([]);
});

test('parseArgs takes an unloaded command to have secrets, and claims nothing else of it', () => {
  const { cli, loaded } = tool();
  const messageFor = (line: string) => error(cli, line).message;
  expect(messageFor('--Pw9x=hunter2')).not.toMatch(/Pw9x|hunter2/);
  expect(messageFor('Hunter2!')).not.toContain('Hunter2');
  expect(messageFor('release')).toContain("Unknown command 'release'");
  expect(loaded).toEqual([]);
});

test('so does a run for a command whose load fails, and the error is still about the line', async () => {
  class Add {
    @N since = '';
  }
  const broken = Lazy(Command('status'), () => Promise.reject(new Error('gone')));
  const cli = one(SubCommands(Default(Add), broken));
  const messageFor = async (line: string) => ((await cli.parseArgsAsync(words(line))) as any).error.message;
  expect(await messageFor('Hunter2!')).toContain("Unknown command '***'");
  expect(await messageFor('--since 1 status')).toMatch(/has selected the default command 'add'\.$/);
});

test('concurrent runs load once', async () => {
  const { cli, loaded } = tool();
  await Promise.all([cli.parseArgsAsync(['d']), cli.parseArgsAsync(['d'])]);
  expect(loaded).toEqual(['deploy']);
});

test('what load throws propagates, and the next run tries again', async () => {
  const load = jest
    .fn()
    .mockRejectedValueOnce(new Error('gone'))
    .mockRejectedValueOnce(new CommandError('', { exitCode: 7 }))
    .mockResolvedValueOnce(undefined);
  const cli = one(SubCommands(Lazy(Command('a'), load)));
  await expect(cli.execute(['a'])).rejects.toThrow('gone');
  expect(await cli.execute(['a'])).toBe(7);
  await expect(cli.execute(['a'])).rejects.toThrow("Lazy() has loaded no class for 'a'");
});

test.each([[Command.Description('No name.')], [undefined]])('a head needs a name: %#', (head: any) => {
  expect(refusal(() => CLI([Lazy(head, async () => Db)]))).toContain('needs a Command with a name');
});
