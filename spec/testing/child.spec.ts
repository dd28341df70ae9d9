// A run of a built executable.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { runCli } from 'classargs/testing';
import { folder } from '../support/files';
import { never, runHandler, seen } from './programs';

const tool = join(folder({ 'my tool': 'eval(process.argv[2])' }), 'my tool');

test('a path starts from the folder of the test, and may be a URL', async () => {
  const cwd = folder();
  for (const executable of [relative('.', tool), pathToFileURL(tool), pathToFileURL(tool).href])
    expect(await runCli(executable, ['console.log(process.cwd())'], { cwd })).toEqual(seen(0, `${cwd}\n`));
});

test('a character may be split between two chunks, and input need not be read', async () => {
  const code = 'process.stdout.write(Buffer.of(0xc3)); setTimeout(() => process.stdout.write(Buffer.of(0xa9)), 50)';
  expect(await runCli(tool, [code], { stdin: 'x'.repeat(2 ** 20) })).toEqual(seen(0, 'é'));
});

test('a child that dies of a signal has 128 plus its number', async () => {
  expect(await runCli(tool, ["process.kill(process.pid, 'SIGKILL')"])).toEqual(seen(137));
});

test('an abort is a SIGINT', async () => {
  const [cwd, controller] = [folder(), new AbortController()];
  const code = "require('fs').writeFileSync('started', ''); setInterval(() => {}, 1000)";
  const running = runCli(tool, [code], { cwd, signal: controller.signal });
  while (!existsSync(join(cwd, 'started'))) await sleep(10);
  controller.abort();
  expect([await running, await runCli(tool, ['console.log(1)'], { signal: controller.signal })]).toEqual([
    seen(130),
    seen(130),
  ]);
});

test('an input that fails rejects the promise', async () => {
  async function* stdin() {
    yield 5 as any;
  }
  await expect(runCli(tool, ['process.stdin.resume()'], { stdin: stdin() })).rejects.toThrow('must give text or bytes');
});

test('it neither waits for a run in this process nor gets its variables and folder', async () => {
  const [cwd, controller] = [process.cwd(), new AbortController()];
  const options = { cwd: folder(), env: { NAME: 'other' }, signal: controller.signal };
  const server = runHandler(never, options, { signals: { graceMs: 0 } });
  await sleep(10);
  const result = await runCli(tool, ['console.log(process.cwd(), process.env.NAME, process.env.FORCE_COLOR)']);
  controller.abort();
  expect([result, await server]).toEqual([seen(0, `${cwd} undefined undefined\n`), seen(130)]);
});

test('a child can open /dev/stdin', async () => {
  const code = "process.stdout.write(require('node:fs').readFileSync('/dev/stdin'))";
  expect(await runCli(tool, [code], { stdin: 'é' })).toEqual(seen(0, 'é'));
});
