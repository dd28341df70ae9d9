import { chmodSync, linkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { lilconfigSync } from 'lilconfig';
import { parse as parseToml } from 'smol-toml';
import {
  Command,
  ConfigFile,
  ConfigKey,
  decorate,
  Default,
  Include,
  Injected,
  Integer,
  Lazy,
  NamedArgument as N,
  SubCommands,
} from 'classargs';
import { configSchema } from 'classargs/manual';
import { executable, folder, project, run } from '../../support/files';
import { args, error, fields, ok, program, words } from '../../support/parsing';

/** A program with `~/user.json` below `~/project.json`, where `~` has these files. */
function layered(files: Record<string, object | string>, more = {}, config: any = {}) {
  const texts = Object.entries(files).map(([name, each]) => [
    name,
    typeof each === 'string' ? each : JSON.stringify(each),
  ]);
  const home = folder(Object.fromEntries(texts));
  const cli = fields(
    {
      userConfig: [N.ConfigFile().Negatable(''), '~/user.json'],
      config: [N.ConfigFile().Negatable(''), '~/project.json'],
      name: [N.EnvFallback('NAME'), ''],
      jobs: [N.Type(Integer), 1],
      plugin: [N.Merge(), []],
      ...more,
    },
    { ...config, env: { HOME: home, ...config.env } },
  );
  return Object.assign(cli, { home });
}

const BOTH = {
  'user.json': { name: 'user', jobs: 2, plugin: ['a'] },
  'project.json': { name: 'project', plugin: ['b'] },
};

test('a later file beats an earlier one, key by key, and Merge adds them up', () => {
  expect(args(layered(BOTH), '--plugin c')).toMatchObject({ name: 'project', jobs: 2, plugin: ['a', 'b', 'c'] });
});

test('a --no- form drops its own layer alone', () => {
  expect(args(layered(BOTH), '--no-config')).toMatchObject({ name: 'user', jobs: 2, plugin: ['a'] });
  expect(args(layered(BOTH), '--no-user-config')).toMatchObject({ name: 'project', jobs: 1, plugin: ['b'] });
});

test('originOf names the variable, or the file and its key', () => {
  const { originOf, args } = ok(layered(BOTH, { quiet: [N, false] }, { env: { NAME: 'x' } }), '--plugin c');
  expect(['name', 'jobs', 'plugin', 'quiet'].map((field) => originOf(args, field))).toStrictEqual([
    { source: 'env', variable: 'NAME' },
    { source: 'config', file: '~/user.json', key: 'jobs' },
    { source: 'argv' },
    { source: 'default' },
  ]);
  expect(() => originOf(args, 'nothing')).toThrow('this field is no argument');
});

test('a higher file silences a conflict from a lower one, and within one file it is an error', () => {
  const rules = { quiet: [N.ConflictsWith('loud'), false], loud: [N, false] };
  const files = { 'user.json': { loud: true }, 'project.json': { quiet: true } };
  expect(args(layered(files, rules), '')).toMatchObject({ quiet: true, loud: false });
  expect(error(layered({ 'user.json': { loud: true, quiet: true } }, rules), '').code).toBe('conflict');
});

test('each layer has its own reader and its own policy for unknown keys', () => {
  const more = { userConfig: [ConfigFile({ parse: parseToml, unknownKeys: 'warn' }), '~/user.toml'] };
  const files = { 'user.toml': 'jobs = 5\nnewer = 1', 'project.json': { name: 'p' } };
  expect(ok(layered(files, more), '')).toMatchObject({
    args: { jobs: 5, name: 'p' },
    warnings: ["Config file '~/user.toml': unknown key 'newer'."],
  });
  expect(error(layered({ 'project.json': { newer: 1 } }, more), '').message).toContain("'~/project.json'");
});

test('describe() and the schema tell of the last layer, and no layer is a key', () => {
  const cli = layered({}, { config: [ConfigFile({ parse: parseToml, unknownKeys: 'ignore' }), ''] });
  expect(cli.describe().configFile).toEqual({ reader: 'parse', unknownKeys: 'ignore' });
  expect(Object.keys(configSchema(cli).properties as object)).toEqual(['$schema', 'name', 'jobs', 'plugin']);
  expect(error(layered({ 'project.json': { userConfig: 'x' } }), '').code).toBe('config-file');
});

test('a ConfigKey comes whole from the highest file that has it', () => {
  const files = { 'user.json': { rules: { a: 1 } }, 'project.json': { rules: { b: 2 } } };
  expect(args(layered(files, { rules: [ConfigKey((value) => value), {}] }), '').rules).toEqual({ b: 2 });
});

describe('a file that is reached twice counts once', () => {
  test.each(['user.json', 'link.json', 'hard.json', 'sub/../user.json'])('through the path %s', (path) => {
    const cli = layered({ 'user.json': { plugin: ['a'] }, 'sub/x': '' });
    symlinkSync('user.json', join(cli.home, 'link.json'));
    linkSync(join(cli.home, 'user.json'), join(cli.home, 'hard.json'));
    expect(args(cli, `--config ${cli.home}/${path}`).plugin).toEqual(['a']);
  });

  test('through an explorer', () => {
    const explorer = { search: () => lilconfigSync('tool').search(cli.home), load: () => null };
    const more = { userConfig: [ConfigFile(), '~/.toolrc.json'], config: [ConfigFile({ explorer }), ''] };
    const cli = layered({ '.toolrc.json': { plugin: ['a'] } }, more);
    expect(args(cli, '').plugin).toEqual(['a']);
  });

  test('but two explorers may each take their own key of package.json', () => {
    const explorerFor = (name: string) => ({ search: () => lilconfigSync(name).search(cli.home), load: () => null });
    const layerFor = (name: string) => [ConfigFile({ explorer: explorerFor(name) }), ''];
    const manifest = { old: { plugin: ['a'] }, tool: { plugin: ['b'] } };
    const cli = layered(
      { 'package.json': manifest },
      { userConfig: layerFor('old'), config: layerFor('tool'), again: layerFor('tool') },
    );
    expect(args(cli, '').plugin).toEqual(['a', 'b']);
  });
});

describe('sections', () => {
  const Serve = decorate(
    class {
      port = 80;
    },
    { port: N },
    Command('serve'),
  );

  test.each<[string, any, string]>([
    ['a plain', Serve, 'serve'],
    ['a default', Default(Serve), ''],
    ['an injected', Injected(Serve), 'serve'],
    ['a lazy', Lazy(Command('serve'), async () => Serve), 'serve'],
  ])("a higher file's top key beats a lower file's key in the section of %s subcommand", async (_, entry, line) => {
    const files = { 'user.json': { serve: { name: 'deep', port: 1, jobs: 7 } }, 'project.json': { name: 'top' } };
    const cli = layered(files, { command: [SubCommands(entry)] }, { create: (Class) => new Class() });
    const result: any = await cli.parseArgsAsync(words(line));
    expect(result.args).toMatchObject({ name: 'top', jobs: 7, command: { port: 1 } });
    expect(result.originOf(result.command, 'port')).toEqual({
      source: 'config',
      file: '~/user.json',
      key: 'serve.port',
    });
  });
});

test("a base's and an include's files stand where they are declared", () => {
  class Base {
    @ConfigFile() first = '~/a.json';
  }
  class Shared {
    @ConfigFile() second = '~/b.json';
  }
  class Tool extends Base {
    @Include(Shared) shared!: Shared;
    @ConfigFile() third = '~/c.json';
    @N.Merge() plugin: string[] = [];
  }
  const HOME = folder(Object.fromEntries([...'abc'].map((name) => [`${name}.json`, `{ "plugin": "${name}" }`])));
  expect(args(program(Tool, { env: { HOME } }), '').plugin).toEqual(['a', 'b', 'c']);
});

describe('a file that an answer names', () => {
  async function answered(answers: (string | undefined)[], more: object) {
    const questions: string[] = [];
    const files = { ...BOTH, 'answer.json': { jobs: 9, plugin: ['x'] }, 'bad.json': { plugin: ['y'], jobs: 'many' } };
    const cli = layered(files, more, { prompt: ({ message }) => (questions.push(message), answers.shift()) });
    let filled;
    await cli.execute([], { handler: (args) => void (filled = args) });
    return { ...filled, questions };
  }
  const ASKED = N.ConfigFile().Prompt('Which?');

  test('beats the lower layers, and replaces its own default', async () => {
    expect(await answered(['~/answer.json'], { config: [ASKED, '~/project.json'] })).toMatchObject({
      name: 'user',
      jobs: 9,
      plugin: ['a', 'x'],
    });
  });

  test('stays below the higher layers', async () => {
    expect((await answered(['~/answer.json'], { userConfig: [ASKED, ''] })).plugin).toEqual(['x', 'b']);
  });

  test('is forgotten if it is refused, and without an answer the default is read', async () => {
    expect(await answered(['~/bad.json', undefined], { config: [ASKED, '~/project.json'] })).toMatchObject({
      plugin: ['a', 'b'],
      questions: ['Which?', 'Which?'],
    });
  });
});

test('a search that fails says whose it was', () => {
  const explorer = { search: () => JSON.parse('{'), load: () => null };
  const { message } = error(layered({}, { config: [ConfigFile({ explorer }), ''] }), '');
  expect(message).toContain("name a file with '--config'.");
});

test('a default file in a folder that cannot be entered is a warning, and a named one is an error', () => {
  const cwd = project({
    'home/': '',
    'tool.js': `const { CLI, ConfigFile, decorate } = require('classargs');
      if (process.getuid() === 0) process.setuid(65534);
      CLI(decorate(class { config = '~/a.json' }, { config: ConfigFile() })).main(() => console.log('ran'));`,
  });
  const tool = executable(join(cwd, 'tool.js'), join(cwd, 'tool'));
  chmodSync(join(cwd, 'home'), 0);
  const [byDefault, named] = [[], ['--config', '~/a.json']].map((line) =>
    run(tool, line, { env: { HOME: `${cwd}/home` } }),
  );
  chmodSync(join(cwd, 'home'), 0o700);
  expect(byDefault).toEqual({
    status: 0,
    stdout: 'ran\n',
    stderr: expect.stringMatching(/^Warning: .*a\.json.*no permission/),
  });
  expect(named.status).toBe(1);
});
