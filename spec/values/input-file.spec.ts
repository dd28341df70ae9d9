import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { CommandError, NamedArgument as N } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';
import fc from 'fast-check';
import { forAllAsync, textOf } from '../properties/property';
import { folder } from '../support/files';
import { args, capture, error, fields, one, refusal } from '../support/parsing';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function fileOf(content: string | Uint8Array): InputFile {
  return args(one(N.Type(InputFile)), ['--x', join(folder({ 'in.txt': content }), 'in.txt')]).x;
}

const stdinOf = (...chunks: unknown[]): InputFile =>
  args(one(N.Type(InputFile), InputFile.stdin, { stdin: Readable.from(chunks) }), '').x;

async function linesOf(file: InputFile) {
  const lines: string[] = [];
  for await (const line of file.lines()) lines.push(line);
  return lines;
}

test('a file is read in each way, as often as is wanted', async () => {
  const file = fileOf('\ufeffé\r\n\nb');
  expect(await file.text()).toBe('é\r\n\nb');
  expect(await linesOf(file)).toEqual(['é', '', 'b']);
  expect([await file.bytes(), await buffer(file.stream())]).toEqual(Array(2).fill(Buffer.from('\ufeffé\r\n\nb')));
  expect([`${file}`, JSON.stringify(file)]).toEqual([file.path, JSON.stringify(file.path)]);
});

test('every text is the same in each encoding, however its bytes come', async () => {
  const cases = fc.record({
    text: textOf(['\n', '\r', '\r\n', 'a', 'é', '日', '😀', '\ufffd'], 12).filter(
      (text) => !/^\ufeff|(?![\t\r\n])\p{Cc}/u.test(text),
    ),
    encoding: fc.constantFrom('text', 'plain', 'marked', 'little', 'big'),
    sizes: fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 }),
  });
  await forAllAsync(cases, 500, async ({ text, encoding, sizes }) => {
    const marked = `\ufeff${text}`;
    const whole = {
      text,
      plain: Buffer.from(text),
      marked: Buffer.from(marked),
      little: utf16(marked),
      big: utf16(marked).swap16(),
    }[encoding];
    const chunks: unknown[] = [];
    for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += sizes[chunks.length % sizes.length])));
    expect(await stdinOf(...chunks).text()).toBe(text);
    expect(await linesOf(stdinOf(...chunks))).toEqual(
      text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g)?.map((line) => line.replace(/[\r\n]/g, '')) ?? [],
    );
  });
});

test.each<[Buffer, string]>([
  [Buffer.from('a\nb\ncaf\xe9\n', 'latin1'), 'line 3 is not valid UTF-8 text'],
  [
    Buffer.concat([Buffer.from('\ufffd\r\n'.repeat(50_000)), Buffer.from([0xff])]),
    'line 50001 is not valid UTF-8 text',
  ],
  [Buffer.from('日').subarray(0, 2), 'line 1 is not valid UTF-8 text'],
  [utf16('\ufeffa\n\ud800b'), 'line 2 is not valid UTF-16LE text'],
  [utf16('\ufeffab').subarray(0, 5), 'line 1 is not valid UTF-16LE text'],
  [utf16('some words\n'), 'it is UTF-16 without a byte-order mark'],
  ...[
    'Привет, мир\n',
    'Привет',
    'Γειά σου',
    'राम\nसीता\n',
    '你好世界\n',
    'مرحبا بالعالم',
    'すし\n',
    'あいう。',
    'こんにちは、世界\n',
    '你好\r\n',
  ].flatMap((text) =>
    [utf16(text), utf16(text).swap16()].map((bytes): [Buffer, string] => [
      bytes,
      'it is UTF-16 without a byte-order mark',
    ]),
  ),
  [Buffer.from([0x82, 0xa0, 0x82, 0xa2, 0x0a]), 'line 1 is not valid UTF-8 text'],
  [Buffer.from([97, 0, 0, 0, 10, 0, 0, 0]), 'it is UTF-32, which is not read'],
  [Buffer.from([0, 0, 0x30, 0x42, 0, 1, 0xf6, 0]), 'it is UTF-32, which is not read'],
  [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'it is UTF-32, which is not read'],
])('bytes that are no text are an error that names the file: %#', async (bytes, reason) => {
  const file = fileOf(bytes);
  const expected = new CommandError(`Cannot read '${file.path}': ${reason}. Save it as UTF-8.`);
  await expect(file.text()).rejects.toEqual(expected);
  await expect(linesOf(file)).rejects.toEqual(expected);
  expect(await file.bytes()).toEqual(bytes);
});

test('names that are separated by NUL, as find -print0 writes them, are text', async () => {
  const name = fc.tuple(
    fc.constantFrom('', './'),
    textOf(['a', 'b', 'A', '0', '1', '.', '/', 'я', 'あ'], 6).filter((text) => /^[^\p{C}\s{=@-]+$/u.test(text)),
  );
  await forAllAsync(fc.array(name, { minLength: 1, maxLength: 4 }), 2000, async (names) => {
    const text = names.map((parts) => `${parts.join('')}\0`).join('');
    expect(await stdinOf(Buffer.from(text)).text()).toBe(text);
  });
});

test.each(['my file\0other file\0', 'subject\n\0body\n\0', 'a\x01b\x01c\x01\n', '\x1b[1mA0B0\x1b[0m\n'])(
  '%j is text',
  async (text) => expect(await fileOf(text).text()).toBe(text),
);

test('a line is given before the input goes on, and leaving the loop ends the source', async () => {
  const events: string[] = [];
  async function* stdin() {
    try {
      yield 'a\n';
      events.push('went on');
    } finally {
      events.push('ended');
    }
  }
  for await (const line of args(one(N.Type(InputFile), undefined, { stdin: stdin() }), '--x -').x.lines()) {
    events.push(line);
    break;
  }
  expect(events).toEqual(['a', 'ended']);
});

test('calls of next that overlap get the lines in order', async () => {
  const lines = stdinOf('a\nb', '\nc\n').lines();
  const results = await Promise.all([1, 2, 3, 4].map(() => lines.next()));
  expect(results.map(({ value }) => value)).toEqual(['a', 'b', 'c', undefined]);
});

test('stdin is read once in a run, by whichever field, and again in the next run', async () => {
  const stdin = { [Symbol.asyncIterator]: () => Readable.from(['text'])[Symbol.asyncIterator]() };
  const cli = fields({ a: [N.Type(InputFile), InputFile.stdin], b: [N.Type([InputFile]), []] }, { stdin });
  for (const { a, b } of [args(cli, '-b -'), args(cli, '-b -')]) {
    expect(await a.text()).toBe('text');
    await expect(b[0].bytes()).rejects.toThrow('Cannot read standard input: it has been read already');
  }
});

test('the parse refuses what cannot be read, and a later failure is a CommandError', async () => {
  const cli = one(N.Type(InputFile));
  expect(error(cli, ['--x', join(folder(), 'none')]).message).toMatch(/the file does not exist\.$/);
  expect(error(cli, ['--x', folder()]).message).toMatch(/it is a directory/);
  const file = fileOf('');
  rmSync(file.path);
  await expect(buffer(file.stream())).rejects.toBeInstanceOf(CommandError);
  await expect(InputFile.at(file.path).text()).rejects.toThrow(/^Cannot read '.*in\.txt': .* \(ENOENT\)\.$/);
});

test('an aborted run gets an error, not the input so far', async () => {
  const controller = new AbortController();
  async function* stdin() {
    yield 'half';
    controller.abort();
  }
  let outcome: unknown;
  const handler = async ({ x }) => (outcome = await x.text().catch(({ name }) => name));
  await one(N.Type(InputFile), InputFile.stdin, { stdin: stdin() }).execute([], { handler, signal: controller.signal });
  expect(outcome).toBe('AbortError');
});

test("the config's stdin must give text or bytes", async () => {
  expect(refusal(() => one(N, '', { stdin: 'text' as any }))).toContain("'stdin' must be an async iterable");
  await expect(stdinOf({}).text()).rejects.toThrow("'stdin' must give text or bytes");
});

test('TAB offers files, as it does for text', async () => {
  const [forFile, forText, forNumber] = await Promise.all(
    [InputFile, String, Number].map(async (type) => {
      const { printed, config } = capture();
      await one(N.Type(type), undefined, config).complete(['complete', '--bash', '--reply', '--', '--x', '']);
      return printed.stdout;
    }),
  );
  expect([forFile === forText, forFile === forNumber]).toEqual([true, false]);
});

test('a failure does not show the path of a secret', async () => {
  const { path } = fileOf('');
  const { x } = args(one(N.Type(InputFile).Secret()), ['--x', path]);
  rmSync(path);
  expect(inspect(await x.text().catch((thrown) => thrown))).toMatch(
    /^CommandError: Cannot read '\*\*\*'(?![^]*in\.txt)/,
  );
});

test("a failure does not show the path of a secret's default", async () => {
  const missing = join(folder(), 'none/key.pem');
  const cli = fields({
    key: [N.Type(InputFile).Secret(), InputFile.at(missing)],
    out: [N.Type(OutputFile).Secret(), OutputFile.at(missing)],
  });
  const { key, out } = args(cli, '');
  for (const failing of [key.text(), out.write('')].map((each) => each.catch((thrown) => thrown)))
    expect(inspect(await failing)).toMatch(/^CommandError: Cannot \w+ '\*\*\*'(?![^]*key\.pem)/);
});

test('~/ is the home directory, and the path stays as it was written', async () => {
  const HOME = folder({ 'notes.txt': 'mine' });
  const cli = fields(
    { input: [N.Type(InputFile)], output: [N.Type(OutputFile), OutputFile.at('~/copy.txt')] },
    { env: { HOME } },
  );
  const { input, output } = args(cli, '--input=~/notes.txt');
  await output.write(input.stream());
  expect([input.path, readFileSync(join(HOME, 'copy.txt'), 'utf8')]).toEqual(['~/notes.txt', 'mine']);
});

describe('a program that waits for standard input', () => {
  async function noticeOf(line: string, { input = true, error = true } = {}) {
    let printed = '';
    const stdin = Object.assign(Readable.from(['typed']), { isTTY: input });
    const stderr = { isTTY: error, write: (text: string) => (printed += text) };
    const cli = one(N.Type(InputFile).AllowNoValue(InputFile.stdin), InputFile.stdin, { stdin, stderr });
    const file = args(cli, line).x;
    expect([printed, await file.text()]).toEqual(['', 'typed']);
    return printed;
  }

  test('says so when it reads a terminal by default', async () => {
    expect(await noticeOf('')).toBe('Waiting for standard input. End it with Ctrl-D.\n');
  });

  test('says nothing if the user has asked for that, or does not sit at both streams', async () => {
    const notices = [noticeOf('-x -'), noticeOf('-x'), noticeOf('', { input: false }), noticeOf('', { error: false })];
    expect(await Promise.all(notices)).toEqual(['', '', '', '']);
  });
});
