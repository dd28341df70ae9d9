// How a run in this process ends. The matrix tries the same under each test runner.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AfterRun, NamedArgument as N } from 'classargs';
import { runCli } from 'classargs/testing';
import { OutputFile } from 'classargs/values';
import { folder, project, run } from '../support/files';
import { never, runHandler, seen, tool } from './programs';

const withHook = (hook: () => unknown, config = {}) =>
  tool(
    { hook: AfterRun },
    config,
    class {
      hook() {
        return hook();
      }
    },
  );

test.each<[string, () => unknown, number]>([
  ['a code that is set', () => void (process.exitCode = 258), 2],
  ['an exit with the code that is set', () => ((process.exitCode = 3), process.exit()), 3],
  ['an exit from a timer', () => (setTimeout(() => process.exit(4)), never()), 4],
  ['an exit from work that is not awaited', () => (void sleep(1).then(() => process.exit(-1)), never()), 255],
  ['a signal to itself', () => process.kill(process.pid), 143],
])('%s gives the code of the run alone', async (_, handler, code) => {
  expect([await runHandler(handler), process.exitCode]).toEqual([seen(code), undefined]);
});

test('nothing runs or prints after an exit, even if the handler catches it', async () => {
  const hook = jest.fn();
  async function handler() {
    try {
      console.log('before');
      process.exit(3);
    } catch {
      console.error(await sleep(10, 'caught'));
      process.exit(1);
    }
  }
  expect(await runCli(withHook(hook), '', { handler })).toEqual(seen(3, 'before\n'));
  expect(hook).not.toHaveBeenCalled();
});

test('an exit in a step, and one that is caught for ever, end the run too', async () => {
  const handler = jest.fn();
  expect(await runCli(tool({ x: N.Parse(() => process.exit(6)) }), '-x 1', { handler })).toEqual(seen(6));
  expect(
    await runHandler(() =>
      sleep(1)
        .then(() => process.exit(7))
        .catch(never),
    ),
  ).toEqual(seen(7));
  expect(handler).not.toHaveBeenCalled();
});

test('an exit while a file is half written is the failure that it is for the user', async () => {
  async function* halfway() {
    yield 'half';
    process.exit(0);
  }
  expect(await runHandler(() => OutputFile.at(join(folder(), 'f')).write(halfway()))).toEqual(
    seen(1, '', expect.stringContaining('the program has ended before')),
  );
});

test('an error that main would let through rejects the promise', async () => {
  const error = new Error('Unexpected.');
  await expect(runHandler(() => Promise.reject(error))).rejects.toBe(error);
});

test("an abort reaches the handler's listener and the hooks, whose output is the run's", async () => {
  const controller = new AbortController();
  const started = Promise.resolve()
    .then(() => sleep(20))
    .then(() => controller.abort());
  const handler = (_, { signal }) => (signal.addEventListener('abort', () => console.log('stopping')), never());
  const cli = withHook(() => console.log('cleaned'), { signals: { graceMs: 10 } });
  expect(await runCli(cli, '', { handler, signal: controller.signal })).toEqual(seen(130, 'stopping\ncleaned\n'));
  await started;
});

test('an aborted run whose hook never ends gives up its turn', async () => {
  const controller = new AbortController();
  const stuck = runCli(withHook(never, { signals: { graceMs: 10 } }), '', {
    handler: () => controller.abort(),
    signal: controller.signal,
  });
  expect(await Promise.all([stuck, runHandler(() => 2)])).toEqual([seen(130), seen(2)]);
});

test('a signal to itself goes to the run, or to its own listener', async () => {
  const cli = withHook(() => console.log('cleaned'), { signals: true });
  const handler = (_, { signal }) => (process.kill(process.pid, 'SIGHUP'), console.log(signal.reason.signal));
  expect(await runCli(cli, '', { handler })).toEqual(seen(129, 'SIGHUP\ncleaned\n'));
  const listening = () =>
    new Promise((resolve) => process.once('SIGINT', () => resolve(5)).kill(process.pid, 'SIGINT'));
  expect(await runHandler(listening)).toEqual(seen(5));
});

test('fake timers do not stop a run', async () => {
  jest.useFakeTimers();
  const result = await runHandler(() => (console.log('a'), process.exit(2))).finally(() => jest.useRealTimers());
  expect(result).toEqual(seen(2, 'a\n'));
});

describe('in a process of its own', () => {
  const START = `import { CLI } from 'classargs'; import { runCli } from 'classargs/testing';
    import { setTimeout as sleep } from 'node:timers/promises';
    const run = (handler, options) => runCli(CLI(class {}), '', { handler, ...options });`;
  const outcomeOf = (code: string) => run('node', ['test.mjs'], { cwd: project({ 'test.mjs': START + code }) });

  test('a code that other code sets during a run stays its own', () => {
    const code = `setTimeout(() => { process.exitCode = 7; }, 10); console.log((await run(() => sleep(100))).exitCode);`;
    expect(outcomeOf(code)).toEqual({ status: 7, stdout: '0\n', stderr: '' });
  });

  test('what a run leaves behind can neither end the process nor set its code', () => {
    const code = `await run(() => { setTimeout(() => process.exit(3), 10); setTimeout(() => { process.exitCode = 4; }, 20);
      void sleep(30).then(() => process.exit(5)); }); console.log(await sleep(200, 'alive'));`;
    expect(outcomeOf(code)).toEqual({ status: 0, stdout: 'alive\n', stderr: '' });
  });

  test('named imports lead to the run too', () => {
    const code = `import { exit, stdin, stdout } from 'node:process'; import { readSync } from 'node:fs';
      const result = await run(async () => { readSync(0, Buffer.alloc(1)); for await (const each of stdin) stdout.write(each); exit(3); }, { stdin: 'abc' });
      stdout.write(JSON.stringify([result.exitCode, result.stdout, stdout === process.stdout]));`;
    expect(outcomeOf(code)).toEqual({ status: 0, stdout: '[3,"bc",true]', stderr: '' });
  });

  test('in a worker thread, cwd is refused with advice, and the rest works', () => {
    const code = `import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread) new Worker(new URL(import.meta.url));
      else console.log(await run(() => {}, { cwd: '/' }).catch((error) => error.message), (await run(() => process.exit(2))).exitCode);`;
    expect(outcomeOf(code)).toEqual({ status: 0, stdout: expect.stringMatching(/pool: 'forks'\. 2\n$/), stderr: '' });
  });

  test('two copies of the package share their turns, files and errors', () => {
    const code = `import { createRequire } from 'node:module';
      import * as other from './node_modules/classargs/dist/bundler/index.mjs';
      import { InputFile, OutputFile } from './node_modules/classargs/dist/bundler/values.mjs';
      const require = createRequire(import.meta.url);
      delete require.cache[require.resolve('classargs/testing')];
      const second = require('classargs/testing').runCli;
      const handler = async () => { await OutputFile.stdout.write(await InputFile.stdin.text() + await sleep(10, process.env.X) + process.env.X); throw new other.CommandError('No.', { code: 'no' }); };
      const Tool = other.decorate(class {}, { json: other.JsonArgument });
      const results = await Promise.all([[runCli, other.CLI], [second, CLI]].map(([runner, make], at) => runner(make(Tool), '--json', { handler, stdin: 'in', env: { X: String(at) } })));
      console.log(runCli !== second, ...results.map(({ stdout, stderr }) => stdout + JSON.parse(stderr).error.code));`;
    expect(outcomeOf(code)).toEqual({ status: 0, stdout: 'true in00no in11no\n', stderr: '' });
  });
});

describe('an error that nothing catches', () => {
  const fail = () => JSON.parse('x');

  test.each<[string, () => unknown]>([
    ['a listener on stdin', () => void process.stdin.on('end', fail).resume()],
    ['a timer', () => (setTimeout(fail), never())],
    ['work that is not awaited', () => (void sleep(1).then(fail), never())],
  ])('in %s rejects the promise, and the next run has its turn', async (_, handler) => {
    await expect(runHandler(handler)).rejects.toThrow('JSON');
    expect(await runHandler(() => 3)).toEqual(seen(3));
  });

  test("goes to the program's own listener", async () => {
    const withListener = (listener: () => unknown) =>
      runHandler(() => (process.once('uncaughtException', listener), setTimeout(fail), never()));
    expect(await withListener(() => process.exit(7))).toEqual(seen(7));
    await expect(withListener(() => new URL(''))).rejects.toThrow('Invalid URL');
  });
});

test.each([
  [true, seen(0, 'bye\n')],
  [false, seen(130, 'bye\n')],
])("an abort reaches the program's own listener, which ends the run: %s", async (ends, expected) => {
  const controller = new AbortController();
  const handler = () =>
    new Promise<void>((resolve) => {
      process.on('SIGINT', () => (console.log('bye'), ends && resolve()));
      controller.abort();
    });
  expect(await runHandler(handler, { signal: controller.signal })).toEqual(expected);
  expect(process.listenerCount('SIGINT')).toBe(0);
});

test('a run that waits behind a stuck one says so', async () => {
  const controller = new AbortController();
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const handler = () => sleep(60_000, 0, { signal: controller.signal }).catch(() => {});
  const stuck = runCli(tool(), 'a b', { handler });
  const next = runHandler(() => {});
  while (write.mock.calls.length === 0) await sleep(100);
  controller.abort();
  await Promise.all([stuck, next]).finally(() => process.nextTick(() => write.mockRestore()));
  expect(write.mock.calls).toEqual([[expect.stringContaining('waiting for the run of ["a","b"]')]]);
});

test("the exit listeners of many runs do not draw Node's warning of a leak", () => {
  const source = `
    import { CLI } from 'classargs';
    import { runCli } from 'classargs/testing';
    const handler = () => void process.on('exit', () => {});
    for (let count = 0; count < 30; count++) process.stdout.write((await runCli(CLI(class {}), [], { handler })).stderr);`;
  const script = join(project({ 'many.mjs': source }), 'many.mjs');
  expect(run(process.execPath, [script])).toEqual({ status: 0, stdout: '', stderr: '' });
});
