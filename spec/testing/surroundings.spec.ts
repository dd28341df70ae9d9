// The variables, the folder and the answers of a run in this process, and what is put back after it.
import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Command,
  decorate,
  Default,
  Include,
  Injected,
  JsonArgument,
  Lazy,
  NamedArgument as N,
  SubCommands,
  CLI,
} from 'classargs';
import { runCli } from 'classargs/testing';
import { OutputFile } from 'classargs/values';
import { folder } from '../support/files';
import { never, runHandler, seen, tool } from './programs';

const DEVELOPERS = { TOOL_TOKEN: 'own', TOOL_DB_HOST: 'own', KEY: 'own', LATE: 'own', OTHER: 'own', FORCE_COLOR: '1' };

const before = { ...process.env };
beforeAll(() => Object.assign(process.env, DEVELOPERS));
afterAll(() => Object.keys(DEVELOPERS).forEach((name) => name in before || delete process.env[name]));

describe("the developer's variables", () => {
  const load = jest.fn(async () => decorate(class {}, { late: N.Type(String).EnvFallback('LATE') } as any));
  const Push = decorate(class {}, { key: N.Type(String).EnvFallback('KEY') } as any, Command('push'));
  const Root = decorate(class {}, {
    token: N.Type(String),
    db: Include(decorate(class {}, { host: N.Type(String) } as any), { prefix: 'db' }),
    command: SubCommands(Default(Injected(Push)), Lazy(Command('lazy'), load)),
  } as any);
  const cli = CLI<any>(Root, { envPrefix: 'TOOL', create: (Class) => new Class() });
  const handler = ({ token, db, command }) =>
    console.log([token, db.host, command.key, command.late, process.env.KEY, process.env.OTHER].join());

  test('do not reach an argument, and no Lazy command is loaded for that', async () => {
    expect(await runCli(cli, '', { handler })).toEqual(seen(0, ',,,,,own\n'));
    expect(load).not.toHaveBeenCalled();
    expect(await runCli(cli, 'lazy', { handler })).toEqual(seen(0, ',,,,,own\n'));
    expect((await runCli(cli, '--help')).stdout).not.toContain('\x1b');
  });

  test('give way to those of the test', async () => {
    const env = { TOOL_TOKEN: 'own', TOOL_DB_HOST: 'h', LATE: 'l', OTHER: undefined };
    expect(await runCli(cli, 'lazy', { handler, env })).toEqual(seen(0, 'own,h,,l,,\n'));
  });

  test('are laid over the object that process.env is now', async () => {
    const { env } = process;
    process.env = { ...env };
    const result = await runCli(cli, '', { handler, env: { KEY: 'k' } }).finally(() => (process.env = env));
    expect(result).toEqual(seen(0, ',,k,,k,own\n'));
  });
});

test('initializers, paths and process.argv are those of each run', async () => {
  class Base {
    place = process.cwd();
  }
  const cli = tool({ place: N, out: N.Type(OutputFile) }, {}, Base);
  for (const cwd of [folder(), folder()]) {
    expect((await runCli(cli, '--help', { cwd })).stdout).toContain(cwd);
    await runCli(cli, '--out a', { cwd, handler: ({ out }) => out.write(process.argv.slice(2).join()) });
    expect(fs.readFileSync(join(cwd, 'a'), 'utf8')).toBe('--out,a');
  }
});

const state = () => ({
  members: [process, process.stdout, process.stderr, console, fs].map((owner) =>
    ['stdout', 'stdin', 'exit', 'emit', 'kill', 'write', 'end', 'isTTY', 'log', 'readFileSync'].map((key) =>
      Object.getOwnPropertyDescriptor(owner, key),
    ),
  ),
  listeners: ['SIGINT', 'SIGTERM', 'SIGHUP', 'exit'].map((name) => process.listenerCount(name)),
  values: [{ ...process.env }, process.cwd(), [...process.argv], process.exitCode],
});

test.each<[string, (stop: () => void) => unknown]>([
  ['returns', () => 3],
  ['throws', () => Promise.reject(new Error('Unexpected.'))],
  ['exits', () => process.exit(4)],
  ['never ends', (stop) => (stop(), never())],
])('all is put back after a handler that changes the process and %s', async (_, end) => {
  const [expected, controller] = [state(), new AbortController()];
  let listeners;
  function handler() {
    listeners = state().listeners;
    Object.assign(process.env, { NEW: '1', OTHER: '2' });
    process.chdir('..');
    process.exitCode = 9;
    console.log = process.stdout.write = () => true;
    return end(() => controller.abort());
  }
  const options = { cwd: folder(), columns: 9, signal: controller.signal };
  await runHandler(handler, options, { signals: { graceMs: 10 } }).catch(() => {});
  expect([state(), listeners]).toEqual([expected, expected.listeners]);
});

test('runs take turns, and one that is aborted while it waits never starts', async () => {
  const slow = (name: string, signal?: AbortSignal) =>
    runHandler(async () => console.log(await sleep(20, process.env.NAME), process.env.NAME), {
      env: { NAME: name },
      signal,
    });
  expect(await Promise.all([slow('a'), slow('b', AbortSignal.timeout(1)), slow('c')])).toEqual([
    seen(0, 'a a\n'),
    seen(130),
    seen(0, 'c c\n'),
  ]);
});

test('a run inside another does not wait for it, and neither sees the code or output of the other', async () => {
  const inner = (NAME: string) => runHandler(() => (console.log(process.env.NAME), 5), { env: { NAME } });
  async function handler() {
    process.exitCode = 2;
    const results = await Promise.all([inner('x'), inner('y')]);
    void runHandler(never, { env: { NAME: 'left running' } });
    console.log(JSON.stringify([results, process.env.NAME]));
  }
  const { exitCode, stdout } = await runHandler(handler, { env: { NAME: 'outer' } });
  expect([exitCode, JSON.parse(stdout), process.env.NAME]).toEqual([
    2,
    [[seen(5, 'x\n'), seen(5, 'y\n')], 'outer'],
    undefined,
  ]);
});

describe('answers', () => {
  const prompt = jest.fn();
  const members = {
    json: JsonArgument,
    size: N.Type(Number).Required().Prompt('Size?'),
    key: N.Type(String).Secret().Prompt('Key?'),
  };
  const cli = tool(members, { prompt });
  const handler = ({ size, key }) => console.log(size, key);

  test('are given in order, also after a refusal', async () => {
    expect(await runCli(cli, '', { handler, answers: ['x', '3', undefined] })).toEqual({
      ...seen(0, '3 undefined\n'),
      questions: ['Size?', 'Size?', 'Key?'],
    });
  });

  test('without them nothing is asked', async () => {
    expect(await runCli(cli, '', { handler })).toEqual(seen(1, '', expect.stringContaining('--size')));
    expect(prompt).not.toHaveBeenCalled();
  });

  test.each([
    ['', ['3'], /asks "Key\?", but 'answers' has nothing left for question 2\.$/],
    ['', ['x'], /asks "Size\?".* refused the last answer: Invalid value 'x'/],
    [
      '',
      ['3', 'k', 'hunter2'],
      /1 of the 'answers' is left over. The program asked only \["Size\?","Key\?"\], and ended with 0\.$/,
    ],
    [
      '--json',
      ['3', 'k'],
      /2 of the 'answers' are left over. The program asked nothing, and ended with 1\.\n.*missing-argument/,
    ],
  ])('too few or too many fail the test: %#', async (line, answers, message) => {
    await expect(runCli(cli, line, { handler, answers })).rejects.toThrow(message);
  });
});
