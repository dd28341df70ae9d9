// What InputFile and OutputFile must do in a real process. The slow tests run it on this Node, and the matrix on other runtimes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folder, PLAIN_ENV, run } from '../support/files';

export const COPY = `
import process from 'node:process';
import { pipeline } from 'node:stream/promises';
import { CLI, decorate, JsonArgument, NamedArgument, PositionalArgument } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';

class Copy { input = InputFile.stdin; output = OutputFile.stdout; mode = 'lines'; json = false; also = []; log; }
decorate(Copy, {
  input: PositionalArgument.Optional().Type(InputFile),
  output: NamedArgument('o').Type(OutputFile),
  mode: NamedArgument,
  json: JsonArgument,
  also: NamedArgument.Type([InputFile]),
  log: NamedArgument.Type(OutputFile),
});

async function* upper(input) { for await (const line of input.lines()) yield line.toUpperCase() + '\\n'; }
function* endless() { for (;;) yield 'line\\n'; }

CLI(Copy, { signals: Boolean(process.env.SIGNALS) }).main(async ({ input, output, mode, also, log }) => {
  await Promise.all(also.map((file) => file.text()));
  await log?.write('log\\n');
  if (mode === 'peek') await input.lines().next();
  if (mode === 'quit') return void (OutputFile.at(output.path).write(endless()), setTimeout(() => process.exit(0), 50));
  if (mode === 'pipe') return void input.stream().pipe(output.stream());
  if (mode === 'late') return void [output.stream()].map((stream) => setTimeout(() => stream.end('a'), 50));
  if (mode === 'big') return output.write('x'.repeat(300_000));
  if (mode === 'huge') return output.write(Buffer.alloc(300_000_000, 'x'));
  if (mode === 'elsewhere') process.chdir('/');
  if (mode === 'twice') await input.text();
  if (mode === 'first') for await (const line of input.lines()) return console.log(line);
  if (mode === 'exit') setTimeout(() => process.exit(7), 50);
  if (mode === 'streams' || mode === 'peek') return void (await pipeline(input.stream(), output.stream()));
  await output.write(mode === 'endless' || mode === 'exit' ? endless() : upper(input));
});`;

const READ_ALREADY = 'it has been read already, and gives its content only once';

/** `command` starts the program `COPY`. */
export function testFiles(command: string[], more: object = {}) {
  const quoted = command.map((word) => `'${word}'`).join(' ');

  function shell(script: string, env: object = {}) {
    const cwd = folder({ in: 'é\r\nb', out: 'old\n' });
    const { stdout } = run('bash', ['-c', `exec 2>&1; copy() { ${quoted} "$@"; }; ${script}`], {
      cwd,
      env: { ...more, ...env },
    });
    expect(readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    return stdout;
  }

  test.each([
    ['a pipe', 'cat in | copy | cat'],
    ['a redirected file', 'copy - < in > out; cat out'],
    ['a file as its own input', 'copy in -o in; cat in'],
    ['a redirected file as its own input', 'copy -o in < in; cat in'],
    ['FIFOs', 'mkfifo a b; cat in > a & cat b & copy a -o b; wait; test -p b || echo replaced'],
    ['process substitution', 'copy <(cat in) -o >(cat > got); wait $!; cat got'],
    ['/dev/stdin', 'cat in | copy /dev/stdin'],
    ['UTF-16', 'iconv -f utf-8 -t utf-16 in | copy'],
    ['a folder named ~', 'mkdir "~"; mv in "~"; copy "~/in"'],
    ['eleven reads at once', 'SIGNALS=1 copy in $(printf -- "--also in %.0s" {1..11})'],
    ['a change of directory', 'copy in -o out --mode elsewhere; cat out'],
  ])('text goes through %s', (_, script) => expect(shell(script)).toBe('É\nB\n'));

  test.each(['-o /dev/stdout >> out', '-o /dev/stderr 2>> out', '-o /dev/fd/7 7>> out', '-o link >> out'])(
    '%s appends',
    (words) => expect(shell(`ln -s /dev/stdout link; copy in ${words}; cat out`)).toBe('old\nÉ\nB\n'),
  );

  test('bytes go through the streams unchanged', () => {
    expect(
      shell(
        'head -c 3000000 /dev/urandom > in; copy in --mode streams | copy --mode streams -o out; cmp in out && echo same',
      ),
    ).toBe('same\n');
  });

  test.each([
    ['echo a | copy --mode twice', `Cannot read standard input: ${READ_ALREADY}`],
    ['echo a | copy --also /dev/fd/3 3<&0', `Cannot read standard input: ${READ_ALREADY}`],
    ['mkfifo a; echo a > a & copy a --also a', `Cannot read 'a': ${READ_ALREADY}`],
    ['copy in --log out >> out', "Cannot write 'out': standard output or standard error goes to the same file"],
    ['copy out --mode peek >> out', 'Cannot write standard output: it is also an input, which has not been read yet'],
    [
      'copy -o out --mode quit',
      "Cannot write 'out': the program has ended before all of its content had come, so it stays as it was",
    ],
    ['copy out >> out', 'Cannot write standard output: it is also an input, which has not been read yet'],
    ['copy < .', 'Cannot read standard input: it is a directory, not a file (EISDIR)'],
    [
      "printf 'a\\n\\377' | copy -o out",
      'Cannot read standard input: line 2 is not valid UTF-8 text. Save it as UTF-8',
    ],
    ['copy in -o /dev/full', "Cannot write '/dev/full': the disk is full (ENOSPC)"],
    ['copy in -o /dev/full --mode streams', "Cannot write '/dev/full': the disk is full (ENOSPC)"],
    ['copy in -o /dev/full --mode pipe', "Cannot write '/dev/full': the disk is full (ENOSPC)"],
    ['copy in --mode pipe > /dev/full', 'Cannot write standard output: the disk is full (ENOSPC)'],
    ['copy in > /dev/full', 'Cannot write standard output: the disk is full (ENOSPC)'],
    [
      'mkfifo b; head -c 1 b > /dev/null & copy -o b --mode endless',
      "Cannot write 'b': its reader has closed it (EPIPE)",
    ],
  ])('%s fails with one line, and the old file stays', (script, message) => {
    expect(shell(`${script}; echo $?; cat out`)).toBe(`Error: ${message}.\n1\nold\n`);
  });

  test.each(['', '1'])('a closed stdout ends the run in silence, with SIGNALS=%p', (SIGNALS) => {
    expect(shell('copy --mode endless | head -n 1; echo ${PIPESTATUS[0]}', { SIGNALS })).toBe('line\n141\n');
  });

  test.each(['', '1'])('a full stdout is one line of JSON, with SIGNALS=%p', (SIGNALS) => {
    expect(JSON.parse(shell('copy in --json > /dev/full', { SIGNALS })).error).toMatchObject({
      code: 'command-error',
      exitCode: 1,
    });
  });

  test.each(['copy f -o f --mode streams', 'copy f -o f --mode peek', 'copy -o f --mode streams < f'])(
    '%s leaves the file whole',
    (line) => expect(shell(`seq 100000 > f; ${line}; echo $?; seq 100000 | cmp - f`)).toBe('0\n'),
  );

  test.each(['ln out twin; copy in --log twin -o out', 'copy in --log out -o /dev/fd/7 7>> out'])(
    '%s is refused, since it has one file for two outputs',
    (script) => expect(shell(`${script}; echo $?; cat out`)).toMatch(/given its content already\.\n1\nlog\n$/),
  );

  test('a stream that fails after the run is not passed over', () => {
    expect(shell('copy -o /dev/full --mode late; echo $?')).toMatch(/the disk is full[^]*\n1\n$/);
  });

  test('stdout and stderr may share a file', () => {
    expect(shell('copy in --log /dev/stderr -o /dev/stdout > out 2>&1; cat out')).toBe('log\nÉ\nB\n');
  });

  test.each(['--mode big', '--mode big -o /dev/stdout', 'f --mode streams'])(
    'a file that takes only a part of stdout is an error: %s',
    (words) => {
      const script = `head -c 60000 /dev/zero > f; (ulimit -f 50; copy ${words} > out); echo $?`;
      expect(shell(script)).toMatch(/^Error: Cannot write .*too large.*\n1\n$/);
    },
  );

  test('SIGINT during a write in place waits for its end', async () => {
    const cwd = folder({ out: 'old' });
    linkSync(join(cwd, 'out'), join(cwd, 'twin'));
    const child = spawn(command[0], [...command.slice(1), '-o', 'out', '--mode', 'huge'], {
      cwd,
      env: { ...PLAIN_ENV, ...more },
    });
    const closed = once(child, 'close');
    // The file grows first, and gets its start last.
    for (const deadline = Date.now() + 60_000; statSync(join(cwd, 'out')).size === 3 && Date.now() < deadline;);
    child.kill('SIGINT');
    expect((await closed)[1]).toBe('SIGINT');
    expect(run('sh', ['-c', 'head -c 4 twin; wc -c < twin; ls -A; rm out twin'], { cwd }).stdout).toBe(
      'xxxx300000000\nout\ntwin\n',
    );
  });

  test('a disk that fills up leaves the old file', () => {
    const script = '(ulimit -f 2000; copy -o out --mode endless); echo $?; cat out';
    expect(shell(script)).toMatch(/^Error: Cannot write 'out': .*too large.*\n1\nold\n$/);
  });

  test('a descriptor that the user has not opened is refused', () => {
    const script = 'for n in 3 4 5 6 7 8 9; do copy in -o /dev/fd/$n 2>&1 | grep -c "not open for writing"; done';
    expect(shell(script)).toBe('1\n'.repeat(7));
  });

  test('a reader that leaves a FIFO early does not wait for its writer', () => {
    expect(shell('mkfifo a; exec 9<> a; echo first >&9; copy a --mode first')).toBe('first\n');
  });

  test('process.exit in the middle of a write leaves the old file', () => {
    expect(shell('copy -o out --mode exit; echo $?; cat out')).toBe('7\nold\n');
  });

  test.each([
    ['SIGINT', 'lines'],
    ['SIGTERM', 'endless'],
  ] as const)('%s in the middle of a write leaves the old file and no other', async (signal, mode) => {
    const cwd = folder({ out: 'old' });
    const env = { ...PLAIN_ENV, ...more, SIGNALS: '1' };
    const child = spawn(command[0], [...command.slice(1), '-o', 'out', '--mode', mode], { cwd, env });
    const closed = once(child, 'close');
    child.stdin.on('error', () => {}).write('half\n');
    while (!readdirSync(cwd).some((name) => name !== 'out' && statSync(join(cwd, name)).size > 0)) await sleep(5);
    // In a terminal, Ctrl-C also ends the writer of the pipe.
    child.kill(signal);
    child.stdin.end();
    expect((await closed)[1]).toBe(signal);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'old']);
  });
}
