// One file as an input and as the output of a stream. The laws on generated sequences are in spec/properties/.
import { linkSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { finished, pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError, NamedArgument as N } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';
import { folder } from '../support/files';
import { capture, fields } from '../support/parsing';

const OLD = 'line\n'.repeat(50_000);

type Handler = (files: { input: InputFile; output: OutputFile }) => unknown;

async function ontoItself(handler: Handler, isLinked = false, signal?: AbortSignal) {
  const directory = folder({ f: OLD });
  const path = join(directory, 'f');
  if (isLinked) linkSync(path, join(folder(), 'twin'));
  const { printed, config } = capture();
  const cli = fields({ input: [N.Type(InputFile)], output: [N.Type(OutputFile)] }, config);
  const code = await cli.execute(['--input', path, '--output', path], { handler, signal });
  expect(readdirSync(directory)).toEqual(['f']);
  return [code, printed.stderr.replace(path, 'f'), readFileSync(path, 'utf8').replace(OLD, 'OLD')];
}

describe.each([false, true])('with a hard link: %p', (isLinked) => {
  test.each<[string, Handler]>([
    ['has not been read', ({ input, output }) => withHeader(input, output)],
    ['has been read', ({ input, output }) => input.text().then(() => withHeader(input, output))],
    [
      'is being read',
      ({ input, output }) =>
        input
          .lines()
          .next()
          .then(() => withHeader(input, output)),
    ],
    ['is named by the handler', ({ input }) => withHeader(InputFile.at(input.path), OutputFile.at(input.path))],
  ])('a stream onto an input that %s loses nothing', async (_, handler) => {
    expect(await ontoItself(handler, isLinked)).toEqual([0, '', 'header\nOLD']);
  });
});

/** The read begins only when the stream has written. */
async function withHeader(input: InputFile, output: OutputFile) {
  const stream = output.stream();
  await new Promise((resolve) => stream.write('header\n', resolve));
  await pipeline(input.stream(), stream);
}

test('a pipe that the handler does not wait for is waited for', async () => {
  const handler: Handler = ({ input, output }) => void input.stream().pipe(output.stream()).write('header\n');
  expect(await ontoItself(handler)).toEqual([0, '', 'header\nOLD']);
});

test.each<Handler>([
  ({ output }) => void output.stream().write('half'),
  ({ input, output }) => void input.stream().pipe(output.stream(), { end: false }),
])('a gathered stream that never ends fails the run: %#', async (handler) => {
  expect(await ontoItself(handler)).toEqual([
    1,
    expect.stringMatching(/^Error: Cannot write 'f': the program has ended before/),
    'OLD',
  ]);
});

test("a handler's own error wins over its gathered stream", async () => {
  const handler: Handler = ({ output }) => {
    output.stream().write('half');
    throw new CommandError('Mine.');
  };
  expect(await ontoItself(handler)).toEqual([1, 'Error: Mine.\n', 'OLD']);
});

test('a handler that has read all may write without ending the stream', async () => {
  const handler: Handler = async ({ input, output }) => {
    const { length } = await input.text();
    const stream = output.stream();
    for (const piece of [length, ' bytes']) stream.write(String(piece));
  };
  expect(await ontoItself(handler)).toEqual([0, '', '250000 bytes']);
});

test('an input that has been read gets its content back if the stream fails', async () => {
  async function* failing() {
    yield 'half';
    throw new CommandError('Mine.');
  }
  const handler: Handler = ({ input, output }) => input.text().then(() => pipeline(failing, output.stream()));
  expect(await ontoItself(handler)).toEqual([1, 'Error: Mine.\n', 'OLD']);
});

test('a pipeline from a generator that the handler does not wait for is waited for', async () => {
  async function* late(text: string) {
    yield await sleep(20, `header\n${text}`);
  }
  const handler: Handler = async ({ input, output }) => void pipeline(late(await input.text()), output.stream());
  expect(await ontoItself(handler)).toEqual([0, '', 'header\nOLD']);
});

test('a stopped run gives an input its content back, and a piped input fails in silence', async () => {
  const controller = new AbortController();
  const handler: Handler = async ({ input, output }) => {
    await input.text();
    await new Promise((resolve) => output.stream().write('half', resolve));
    controller.abort();
  };
  expect(await ontoItself(handler, false, controller.signal)).toEqual([130, '', 'OLD']);
  const second = new AbortController();
  const piping: Handler = ({ input, output }) =>
    void input
      .stream()
      .once('data', () => second.abort())
      .pipe(output.stream());
  expect(await ontoItself(piping, false, second.signal)).toEqual([130, '', 'OLD']);
});

test('a read that is half way when its file is written in place fails', async () => {
  const handler: Handler = async ({ input, output }) => {
    const lines = input.lines();
    await lines.next();
    await output.write('other\n'.repeat(50_000));
    for await (const line of lines) expect(line).toBe('line');
  };
  expect((await ontoItself(handler)).slice(0, 2)).toEqual([0, '']);
  expect((await ontoItself(handler, true)).slice(0, 2)).toEqual([1, expect.stringContaining('has overwritten it')]);
});

test('a file that is named as an input only after its stream has begun loses nothing', async () => {
  const path = join(folder({ f: 'old' }), 'f');
  async function* withLateInput() {
    yield 'header ';
    yield await InputFile.at(path).text();
  }
  await pipeline(withLateInput, OutputFile.at(path).stream());
  expect(readFileSync(path, 'utf8')).toBe('header old');
});

test('a large file that a stream has emptied is not read as if it were whole', async () => {
  const path = join(folder({ f: 'old' }), 'f');
  truncateSync(path, 2 ** 26 + 1);
  const stream = OutputFile.at(path).stream();
  await expect(InputFile.at(path).text()).rejects.toThrow('has overwritten it before it was read');
  await finished(stream.end('new'));
  expect(await InputFile.at(path).text()).toBe('new');
});
