// What a run in this process reads and prints.
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError, JsonArgument, NamedArgument as N } from 'classargs';
import { runCli } from 'classargs/testing';
import { InputFile, OutputFile } from 'classargs/values';
import { runHandler, seen, tool } from './programs';

async function* chunks(...all: (string | Uint8Array)[]) {
  yield* all;
}

const [heldStdout, sharedOutput, sharedInput] = [process.stdout, OutputFile.at('-'), InputFile.stdin];

test.each<[string, () => unknown, string, string?]>([
  ['console', () => (console.log('%d', 1, { a: 2 }), console.warn('w')), '1 { a: 2 }\n', 'w\n'],
  ['a group that is left open', () => (console.count(), console.group(), console.info('in')), 'default: 1\n  in\n'],
  ['a write with a callback', () => new Promise((done) => process.stdout.write('6869', 'hex', done)), 'hi'],
  ['a character in two writes', () => [[0xc3], [0xa9]].forEach((byte) => process.stdout.write(Buffer.from(byte))), 'é'],
  ['a stream that a module holds', () => heldStdout.write('held'), 'held'],
  ['a pipeline', () => pipeline(['a'], process.stdout).then(() => pipeline(['b'], process.stdout)), 'ab'],
  ['a pipeline into the held stream', () => pipeline(['a'], heldStdout).then(() => console.log('b')), 'ab\n'],
  ['a pipeline that fails', () => pipeline(fs.createReadStream('/no/file'), process.stdout).catch(() => {}), ''],
  ['end', () => new Promise<void>((done) => process.stdout.end('last', done)), 'last'],
  ['an OutputFile from outside the run', () => sharedOutput.write('shared'), 'shared'],
  ['OutputFile.stdout', () => pipeline(['s'], OutputFile.stdout.stream()), 's'],
  ['/dev/stderr', () => OutputFile.at('/dev/stderr').write('e'), '', 'e'],
  ['descriptors', () => void (fs.writeSync(1, Buffer.from('abc'), 1, 1), fs.writeFileSync(2, 'e')), 'b', 'e'],
  ['a path', () => void (fs.appendFileSync('/dev/stdout', Buffer.from('a')), fs.writeSync(1, 'b')), 'ab'],
])('it gets what is printed through %s, in each run', async (...[, handler, stdout, stderr]) => {
  expect([await runHandler(handler), await runHandler(handler)]).toEqual(Array(2).fill(seen(0, stdout, stderr)));
});

test('a write of something that is no text throws, as it does in a process', async () => {
  await expect(runHandler(() => process.stdout.write(5 as any))).rejects.toMatchObject({
    code: 'ERR_INVALID_ARG_TYPE',
  });
});

test('it gets help, errors and a TAB', async () => {
  const cli = tool({ size: N.Type(Number) }, { completionCommand: true });
  expect(await runCli(cli, '--help')).toEqual(seen(0, cli.help().replace(/\x1b\[\d+m/g, ''))); // eslint-disable-line no-control-regex
  expect(await runCli(cli, '--size x')).toEqual(seen(1, '', expect.stringMatching(/^Error: Invalid value 'x'/)));
  expect(await runCli(cli, 'completion complete -- --si')).toEqual(seen(0, '--size\n'));
});

test("a stream that the program's config names stays as it is", async () => {
  const stderr = { write: jest.fn() };
  const handler = () => Promise.reject(new CommandError('Mine.'));
  expect(await runHandler(handler, {}, { stderr })).toEqual(seen(1));
  expect(stderr.write.mock.calls).toEqual([['Error: Mine.\n']]);
  expect(await runHandler(handler, {}, { stderr: process.stderr })).toEqual(seen(1, '', 'Error: Mine.\n'));
});

test('what other code prints meanwhile goes where it always does, and so does a late timer', async () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  const late = new Promise((resolve) => void runHandler(() => void setTimeout(() => resolve(console.log('late')), 30)));
  const next = runHandler(async () => console.log(await late.then(() => 'own')));
  await sleep(5);
  console.log('other');
  expect(await next).toEqual(seen(0, 'own\n'));
  expect(log.mock.calls.sort()).toEqual([['late'], ['other']]);
  log.mockRestore();
});

test("a stream that a module has taken in one run prints into the next, and into the process's after that", async () => {
  let taken;
  await runHandler(() => void (taken = process.stdout));
  expect(await runHandler(() => taken.write('next'))).toEqual(seen(0, 'next'));
  const write = jest.spyOn(process.stdout, 'write').mockImplementation(() => true);
  taken.write('after');
  expect(String(write.mock.calls[0][0])).toBe('after');
  write.mockRestore();
});

const echo = (text: unknown) => void process.stdout.write(String(text));

describe.each<[string, () => unknown]>([
  ['an InputFile from outside the run', () => sharedInput.text().then(echo)],
  ['/dev/stdin', () => InputFile.at('/dev/stdin').text().then(echo)],
  ['a pipe that is not awaited', () => void process.stdin.pipe(process.stdout)],
  ['readline', () => void createInterface({ input: process.stdin }).on('line', echo)],
])('through %s', (_, handler) => {
  test.each([
    [() => undefined, ''],
    [() => 'é😀', 'é😀'],
    [() => new Uint8Array([0xc3, 0xa9]), 'é'],
    [() => chunks(Buffer.from([0xc3]), Buffer.from([0xa9]), '\ud83d', '\ude00'), 'é😀'],
    [() => Readable.from(['a', 'b']), 'ab'],
  ])('it reads stdin: %#', async (stdin, text) => {
    expect(await runHandler(handler, { stdin: stdin() })).toEqual(seen(0, text));
  });
});

test('stdin can be read synchronously, unless it is an iterable', async () => {
  function handler() {
    const start = Buffer.alloc(3, '.');
    fs.readSync(0, start, { offset: 1, length: 1 });
    echo([start, fs.readFileSync(0, 'utf8'), fs.readFileSync('/dev/stdin').length]);
  }
  expect(await runHandler(handler, { stdin: 'abc' })).toEqual(seen(0, '.a.,bc,0'));
  await expect(runHandler(handler, { stdin: chunks('a') })).rejects.toThrow("'stdin' must be text or bytes");
});

test('a config file and a config that names process.stdin read it too, once', async () => {
  const cli = tool(
    { config: N.ConfigFile(), size: N.Type(Number), input: N.Type(InputFile) },
    { stdin: process.stdin },
  );
  const handler = async ({ size, input }) => echo(input ? await input.text() : size);
  const stdin = '{ "size": 3 }';
  expect(await runCli(cli, '--config /dev/stdin', { stdin, handler })).toEqual(seen(0, '3'));
  expect(await runCli(cli, '--input -', { stdin, handler })).toEqual(seen(0, stdin));
  expect(await runCli(cli, '--config /dev/stdin --input -', { stdin, handler })).toMatchObject({ exitCode: 1 });
});

test('columns makes a terminal, with its width and colours', async () => {
  const cli = tool({ size: N.Type(Number).Description('word '.repeat(20)) });
  const { stdout } = await runCli(cli, '--help', { columns: 40, env: { NO_COLOR: '1' } });
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(40);
  expect((await runCli(cli, '--help', { columns: 40 })).stdout).toContain('\x1b[');
  const describeStreams = () => echo([heldStdout.isTTY, process.stderr.columns, process.stdin.isTTY]);
  expect((await runHandler(describeStreams)).stdout).toBe(',,');
  const drawing = () => (describeStreams(), process.stdout.cursorTo(0), echo(process.stdout.getWindowSize()));
  expect((await runHandler(drawing, { columns: 40 })).stdout).toBe('true,40,\x1b[1G40,24');
});

test('a linter that returns its JSON and sets the code gives both', async () => {
  const handler = () => ((process.exitCode = 2), { faults: 1 });
  expect(await runCli(tool({ json: JsonArgument }), '--json', { handler })).toEqual(seen(2, '{"faults":1}\n'));
});

test("fs's functions with a callback reach the run's streams", async () => {
  const piped = () => pipeline(fs.createReadStream('', { fd: 0, autoClose: false }), process.stdout);
  expect(await runHandler(piped, { stdin: 'é' })).toEqual(seen(0, 'é'));
  const logged = () => fs.readFile(0, (_, text) => fs.write(2, text, () => fs.appendFile(1, text, () => {})));
  expect(await runHandler(logged, { stdin: 'a' })).toEqual(seen(0, 'a', 'a'));
  const refused = () => fs.readFile(0, (error) => console.log(error?.message));
  expect((await runHandler(refused, { stdin: Readable.from(['a']) })).stdout).toContain('text or bytes');
});

test('a stream on a descriptor leaves it open, and a write that is queued at an exit is done', async () => {
  const streamed = () =>
    new Promise((resolve) => {
      const stream = fs.createWriteStream('', { fd: 2 }).on('close', () => resolve(undefined));
      stream.write('a');
      stream.end('b');
    });
  expect([await runHandler(streamed), fs.fstatSync(2).mode]).toEqual([seen(0, '', 'ab'), expect.any(Number)]);
  const exiting = () => (fs.write(1, 'a', () => fs.write(1, 'b', () => {})), process.exit(2));
  expect(await runHandler(exiting)).toEqual(seen(2, 'ab'));
});

test('a run leaves no listener on a stream that a module holds', async () => {
  const counts = () => ['error', 'close', 'finish'].map((event) => heldStdout.listenerCount(event));
  const before = counts();
  await runHandler(() => pipeline(['a'], heldStdout));
  expect(counts()).toEqual(before);
});
