import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CommandError, NamedArgument as N } from 'classargs';
import { OutputFile } from 'classargs/values';
import { folder } from '../support/files';
import { args, error, one } from '../support/parsing';

const cli = one(N.Type(OutputFile));

function setUp(files: Record<string, string> = { out: 'old' }) {
  const directory = folder(files);
  const path = (name = 'out') => join(directory, name);
  return {
    path,
    file: (name?: string): OutputFile => args(cli, ['--x', path(name)]).x,
    text: (name?: string) => readFileSync(path(name), 'utf8'),
    names: () => readdirSync(directory).sort(),
  };
}

test('the parse touches nothing, and write gives the whole content once', async () => {
  const { file, text, names } = setUp();
  const [old, fresh] = [file(), file('new')];
  expect([text(), names()]).toEqual(['old', ['out']]);
  await Promise.all([old.write(''), fresh.write(Buffer.from('é'))]);
  await expect(fresh.write('more')).rejects.toThrow(/^Cannot write '.*new': it has been given its content already/);
  expect(() => fresh.stream()).toThrow(CommandError);
  expect([text(), text('new'), names()]).toEqual(['', 'é', ['new', 'out']]);
});

test('chunks may split a character, use one buffer again, and be many', async () => {
  const { file, text } = setUp();
  function* content() {
    yield* ['\ud83d', '', '\ude00'];
    const bytes = new Uint8Array(1);
    for (let at = 0; at < 100_000; at++) yield bytes.fill(48 + (at % 10));
  }
  await file().write(content());
  expect(text()).toBe(`😀${'0123456789'.repeat(10_000)}`);
});

test('content that fails leaves the old file and no other, and its error is its own', async () => {
  const { file, text, names } = setUp();
  const failure = new RangeError('mine');
  async function* content() {
    yield 'x'.repeat(200_000);
    throw failure;
  }
  await expect(file().write(content())).rejects.toBe(failure);
  await expect(file('new').write([1] as any)).rejects.toThrow('but got number');
  await expect(file().write(null as any)).rejects.toThrow('but got null');
  expect([text(), names()]).toEqual(['old', ['out']]);
});

test('an aborted run leaves the old file, even if the content then ends', async () => {
  const { path, text, names } = setUp();
  const controller = new AbortController();
  async function* content() {
    yield 'half';
    controller.abort();
  }
  const code = await cli.execute(['--x', path()], {
    handler: ({ x }) => x.write(content()),
    signal: controller.signal,
  });
  expect([code, text(), names()]).toEqual([130, 'old', ['out']]);
});

test('the mode and symbolic links stay, also one that leads to no file yet', async () => {
  const { path, file, text } = setUp({ out: 'old', 'deep/inner/': '' });
  chmodSync(path(), 0o750);
  symlinkSync('deep/inner', path('shortcut'));
  symlinkSync('../../out', path('deep/inner/link'));
  symlinkSync('shortcut/../made', path('dangling'));
  await file('shortcut/link').write('new');
  await file('dangling').write('made');
  expect([text(), statSync(path()).mode & 0o777, text('deep/made')]).toEqual(['new', 0o750, 'made']);
  expect(['deep/inner/link', 'dangling'].every((name) => lstatSync(path(name)).isSymbolicLink())).toBe(true);
});

test.each(['', 'a', 'longer than before'])('a hard link sees the new content %p', async (content) => {
  const { path, file, text, names } = setUp();
  linkSync(path(), path('twin'));
  await file().write(content);
  expect([text('twin'), names()]).toEqual([content, ['out', 'twin']]);
});

test('the parse refuses what could not be written', () => {
  const { path } = setUp({ out: '', 'folder/': '' });
  chmodSync(path(), 0o444);
  symlinkSync('none/file', path('dangling'));
  symlinkSync('circle', path('circle'));
  const reasons = {
    out: 'no permission',
    folder: 'a directory',
    'none/file': 'directory does not exist',
    dangling: 'directory does not exist',
    circle: 'in a circle',
    ['n'.repeat(300)]: 'too long',
  };
  for (const [name, reason] of Object.entries(reasons))
    expect(error(cli, ['--x', path(name)]).message).toContain(reason);
  expect(error(cli, '--x=~').message).toContain('a directory');
  expect(error(cli, '--x /dev/fd/999').message).toContain('not open');
});

test('what has changed since the parse is a CommandError', async () => {
  const { path, file } = setUp({ 'folder/': '' });
  const [first, second] = [file('folder/a'), file('folder/b')];
  rmSync(path('folder'), { recursive: true });
  await expect(first.write('')).rejects.toEqual(
    new CommandError(`Cannot write '${first.path}': its directory does not exist.`),
  );
  expect(() => second.stream()).toThrow(CommandError);
});

test('stream empties the file when it is called', async () => {
  const { file, text } = setUp();
  const stream = file().stream();
  expect(text()).toBe('');
  stream.write('e9', 'hex');
  await pipeline(Readable.from(['a', Buffer.from('b')]), stream);
  expect(text()).toBe('\ufffdab');
});

test('a default path is written by each run', async () => {
  const { path, text } = setUp();
  const withDefault = one(N.Type(OutputFile), OutputFile.at(path()));
  for (const content of ['first', 'second']) await args(withDefault, '').x.write(content);
  expect([text(), withDefault.describe().arguments[0].default]).toEqual(['second', path()]);
});

test("the config's stdout gets text as text and bytes as bytes", async () => {
  const chunks: unknown[] = [];
  const withStdout = one(N.Type(OutputFile), OutputFile.stdout, { stdout: { write: (chunk) => chunks.push(chunk) } });
  await args(withStdout, '').x.write(['a', Buffer.from([255])]);
  await pipeline(Readable.from(['b']), args(withStdout, '--x -').x.stream());
  expect(chunks).toEqual(['a', Buffer.from([255]), 'b']);
});

test('a stream as stdout is waited for, and stays open', async () => {
  let size = 0;
  const stdout = new Writable({ write: (chunk, _, done) => setTimeout(() => ((size += chunk.length), done()), 1) });
  await args(one(N.Type(OutputFile), OutputFile.stdout, { stdout }), '').x.write(Array(5).fill('x'.repeat(70_000)));
  expect([size, stdout.writableEnded]).toEqual([350_000, false]);
});

test('two outputs of a run do not overwrite each other', async () => {
  const { path, text } = setUp();
  symlinkSync('out', path('link'));
  const [first, second] = args(one(N.Type([OutputFile])), ['-x', path(), '-x', path('link')]).x;
  await first.write('first');
  await expect(second.write('second')).rejects.toThrow('given its content already');
  expect(text()).toBe('first');
});

test('after content that has failed, the file can still be written', async () => {
  const { file, text } = setUp();
  const output = file();
  await expect(output.write([1] as any)).rejects.toThrow(TypeError);
  await output.write('second');
  expect(text()).toBe('second');
});

describe('withParents', () => {
  const deep = one(N.Type(OutputFile.withParents));

  test.each<[string, (file: OutputFile) => Promise<void>]>([
    ['write', (file) => file.write('new')],
    ['stream', (file) => pipeline(Readable.from(['new']), file.stream())],
  ])('%s makes the folders, and the parse does not', async (_, fill) => {
    const { path, text, names } = setUp();
    const file = args(deep, ['--x', path('a/b/c')]).x;
    expect(names()).toEqual(['out']);
    await fill(file);
    expect(text('a/b/c')).toBe('new');
  });

  test('an initializer makes them if it, or the type, is withParents', async () => {
    const { path, text } = setUp();
    await args(one(N.Type(OutputFile), OutputFile.withParents.at(path('a/x'))), '').x.write('1');
    await args(one(N.Type(OutputFile.withParents), OutputFile.at(path('b/x'))), '').x.write('2');
    await OutputFile.withParents.at(path('c/x')).write('3');
    expect(['a/x', 'b/x', 'c/x'].map((name) => text(name))).toEqual(['1', '2', '3']);
    await expect(OutputFile.at(path('d/x')).write('')).rejects.toThrow('its directory does not exist');
  });

  test('a link may lead into a missing folder', async () => {
    const { path, text } = setUp();
    symlinkSync('new/file', path('link'));
    await args(deep, ['--x', path('link')]).x.write('linked');
    expect(text('new/file')).toBe('linked');
  });

  test.each([
    ['out/x', 'a file stands where its directory would be'],
    ['out/a/x', 'a file stands where its directory would be'],
    ['dangling/x', 'its directory does not exist'],
    ['s3://bucket/x', 'its directory does not exist'],
    ['new/', 'the path names no file'],
    ['new/.', 'the path names no file'],
    ['new/a/..', 'the path names no file'],
    ['.', 'it is a directory'],
  ])('the parse refuses %s', (name, reason) => {
    const { path } = setUp();
    symlinkSync('nowhere', path('dangling'));
    expect(error(deep, ['--x', `${path('')}/${name}`]).message).toContain(reason);
  });

  test('two outputs of one run cannot be the same new file', async () => {
    const { path } = setUp();
    const { x } = args(one(N.Type([OutputFile.withParents])), ['--x', path('a/x'), '--x', `${path('a')}/./x`]);
    await x[0].write('first');
    await expect(x[1].write('second')).rejects.toThrow('given its content already');
  });
});
