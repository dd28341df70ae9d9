// What `main` prints must arrive whole in a real process. The slow tests run this on this Node, and the matrix on other runtimes.
import { folder, run } from '../support/files';

export const PRINT = `
import { createReadStream } from 'node:fs';
import process from 'node:process';
import { PassThrough, Readable, Transform } from 'node:stream';
import { createGzip } from 'node:zlib';
import { CLI, Command, CommandError, decorate, JsonArgument, NamedArgument } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';

const long = 'x'.repeat(200_000);
class Print { mode = ''; json = false; output = OutputFile.stdout; input; }
decorate(Print, { mode: NamedArgument, json: JsonArgument, input: NamedArgument.Type(InputFile), output: NamedArgument.Type(OutputFile) }, Command('print').Version(long).Description('word '.repeat(40_000)));

const cli = CLI(Print, { signals: Boolean(process.env.SIGNALS) });
const running = cli.main(({ mode, input, output }) => {
  if (mode === 'throw') throw new CommandError(long, { exitCode: 3 });
  if (mode === 'order') console.log('first'), process.stdout.write('second\\n');
  if (mode === 'log') return console.log(long);
  if (mode === 'stream') return void [output.stream()].map((stream) => (stream.write(long), stream.end(long)));
  if (mode === 'write') return void output.write(long + long);
  if (mode === 'pipe') return void input.stream().pipe(output.stream());
  if (mode === 'own-files') return void InputFile.at('long').stream().pipe(OutputFile.at('-').stream());
  if (mode === 'plain-source') return void createReadStream('long').pipe(output.stream());
  if (mode === 'plain-write') return void output.write(createReadStream('long'));
  if (mode === 'logger' || mode === 'idle-logger') {
    const log = new PassThrough();
    (mode === 'logger' ? log : log.pipe(new PassThrough())).pipe(output.stream());
    if (mode === 'logger') setInterval(() => {}, 1000);
    return input.text().then(() => void log.write('logged\\n'));
  }
  if (mode.startsWith('fed')) {
    const slowly = { transform: (chunk, _, done) => setTimeout(done, 1, null, chunk) };
    const source = mode.includes('slow') ? new Transform(slowly) : new PassThrough();
    if (mode.includes('write')) void output.write(source);
    else (mode.includes('chain') ? source.pipe(new PassThrough()) : mode.includes('gzip') ? source.pipe(createGzip()) : source).pipe(output.stream());
    for (let count = 0; count < 200; count++) source.write('x'.repeat(5000));
    if (mode.includes('ended')) source.end();
    if (mode.includes('paused')) source.pause();
    if (mode.includes('server')) setInterval(() => {}, 1000);
    if (mode.includes('throw')) throw new CommandError('', { exitCode: 3 });
    return mode.includes('read') ? input.text().then(() => {}) : undefined;
  }
  const copied = async function* () { yield* input.stream(); };
  if (mode === 'late-pipe') return void Readable.from(copied()).pipe(output.stream());
  if (mode === 'late-write') return void output.write(copied());
  if (mode === 'listener' || mode === 'listener-pipe') {
    const stream = mode === 'listener' ? output.stream() : new PassThrough();
    if (mode !== 'listener') stream.pipe(output.stream());
    return void input.stream().on('data', (chunk) => stream.write(chunk));
  }
  if (mode === 'pipe-throw') { input.stream().pipe(output.stream()); throw new CommandError('Bad.', { exitCode: 3 }); }
  if (mode === 'generated') return void Readable.from(Array(200).fill('x'.repeat(5000))).pipe(output.stream());
  if (mode === 'header' || mode === 'own-header') return (mode === 'header' ? output : OutputFile.stdout).write((async function* () { yield long; yield* input.stream(); })());
  if (mode === 'listen') process.on('SIGTERM', () => {});
  if (mode === 'listen' || mode === 'wait') setTimeout(() => process.kill(process.pid, 'SIGTERM'), 100);
  return mode === 'order' ? 'third' : long;
});
if (process.env.THEN) running.then(process.exit);
else process.exit(await running);`;

/** `command` starts the program `PRINT`. */
export function testOutput(command: string[], env: object = {}, isDeno = false) {
  const quoted = command.map((word) => `'${word}'`).join(' ');
  const shell = (script: string) =>
    run('bash', ['-c', `exec 2>&1; print() { ${quoted} "$@"; }; ${script}`], {
      cwd: folder({ long: 'x'.repeat(400_000) }),
      env: { ...env },
    }).stdout;

  test.each([
    'print --json',
    'SIGNALS=1 print --json',
    'print --help',
    'print --version',
    'print --mode throw',
    'print --mode log',
    'print --mode stream',
    'print --mode write',
    'print --mode pipe --input long',
    'print --mode own-files',
    'print --mode plain-source',
    'print --mode plain-write',
  ])('process.exit after %s cuts nothing from a slow pipe', (line) => {
    const intoPipe = `${line} 2>&1 | (sleep 1; cat) > piped; echo \${PIPESTATUS[0]}`;
    const [inFile, inPipe, size] = shell(
      `${line} > whole 2>&1; echo $?; ${intoPipe}; cmp whole piped && wc -c < piped`,
    ).split('\n');
    expect([inPipe, Number(size) > 200_000]).toEqual([inFile, true]);
  });

  test('a stream that has been ended is written before main resolves', () => {
    expect(shell('print --mode stream --output out; wc -c < out')).toBe('400000\n');
  });

  test.each([
    'fed',
    'fed-server',
    'fed-ended',
    'fed-read',
    'fed-chain',
    'fed-chain-ended',
    'fed-slow-server',
    'fed-write-ended',
    'generated',
  ])('what a piped source holds is written before main resolves, in the mode %s', (mode) => {
    const line = `print --mode ${mode} --input long`;
    const sizes = shell(`${line} --output out; wc -c < out; ${line} | (sleep 0.3; wc -c)`);
    expect(sizes).toBe('1000000\n1000000\n');
  });

  test.each(['late-pipe', 'late-write', 'listener', 'listener-pipe'])(
    'an input is copied whole, although the handler returns first, in the mode %s',
    (mode) => {
      const line = `print --mode ${mode} --input long`;
      expect(shell(`${line} --output out; wc -c < out; SIGNALS=1 ${line} | wc -c`)).toBe('400000\n400000\n');
    },
  );

  test('a closed pipe after a failure prints no stack', () => {
    expect(
      shell('SIGNALS=1 print --mode pipe-throw --input long 2> errors | head -c 1 > /dev/null; cat errors'),
    ).toMatch(/^(?:Error: Bad.\n)?$/);
  });

  test('a compressed source that has been ended arrives whole', () => {
    expect(shell('print --mode fed-gzip-ended --output out; gzip -d < out | wc -c')).toBe('1000000\n');
  });

  test('a log is whole after the handler has thrown', () => {
    expect(shell('print --mode fed-throw --output out; echo $?; wc -c < out')).toBe('3\n1000000\n');
  });

  test('a source that the program has paused does not hold up main', () => {
    expect(shell('print --mode fed-paused-server --output out; echo $?')).toBe('0\n');
  });

  test.each(['print --json', 'SIGNALS=1 print --json', 'print --help'])(
    'a file that takes only a part of %s is an error',
    (line) =>
      expect(shell(`(ulimit -f 100; ${line} > out); echo $?`)).toMatch(
        /The output cannot be written \(EFBIG\)\..*\n1\n$/,
      ),
  );

  test.each(['header', 'own-header'])(
    'an input that the shell has emptied is not read back, in the mode %s',
    (mode) => {
      expect(shell(`print --mode ${mode} --input long > long; echo $?`)).toMatch(/has overwritten it.*\n1\n$/);
    },
  );

  test.each(['logger', 'idle-logger'])('the stream of a %s, which never ends, does not hold up main', (mode) => {
    // Under a top-level await, Deno never tells a program that nothing is left to do. docs/running.md says so.
    const form = mode === 'idle-logger' && isDeno ? 'THEN=1' : '';
    expect(shell(`${form} print --mode ${mode} --input long --output out; echo $?; cat out`)).toBe('0\nlogged\n');
  });

  test('a full device is an error', () => {
    expect(shell('print --json > /dev/full; echo $?')).toMatch(/The output cannot be written \(ENOSPC\)\..*\n1\n$/);
  });

  test.each(['> out; cat out', '| cat'])('the order with the handler holds for %s', (rest) => {
    expect(shell(`print --json --mode order ${rest}`)).toBe('first\nsecond\n"third"\n');
  });

  test('a closed pipe is no error', () => {
    expect(shell('print --json | head -c 2; echo " ${PIPESTATUS[0]}"')).toBe('"x 0\n');
  });

  // Deno blocks on a full pipe.
  if (!isDeno)
    test.each(['wait', 'listen'])('a signal ends the wait for a reader that never reads, in the mode %s', (mode) => {
      expect(shell(`mkfifo pipe; exec 9<> pipe; print --json --mode ${mode} > pipe; echo $?`)).toMatch(
        /(?:^|\n)143\n$/,
      );
    });
}
