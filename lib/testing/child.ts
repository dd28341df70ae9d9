// Runs a built executable in a child process.
import { type ChildProcess, type ChildProcessByStdio, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { misuse } from './check-options';
import { chunksOf, isWholeInput } from './input';
import { type Surroundings, surroundingsOfRun } from './surroundings';
import type { RunOptions, RunResult } from './types';
import { clearTimeout, setTimeout, whenAborted } from './waiting';

/** A child that is still there this long after SIGINT is killed, so that it does not outlive the tests. */
const PATIENCE_MS = 10_000;

export const exitCodeOfSignal = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/** For a run that was aborted before it began. */
export const notStarted = (): RunResult => ({
  exitCode: exitCodeOfSignal('SIGINT'),
  stdout: '',
  stderr: '',
  questions: [],
});

/** `executable` is a path from the caller's working directory, or a URL. */
export async function runChild(
  executable: string,
  words: readonly string[],
  options: RunOptions,
  caller: Surroundings,
): Promise<RunResult> {
  const path = pathOf(executable, caller);
  const surroundings = surroundingsOfRun(caller, options);
  if (options.signal?.aborted) return notStarted();
  // Bun takes a `--` directly after the script for its own.
  const ownWords = process.versions.bun && words[0] === '--' ? ['--'] : [];
  const child = withInput(options.stdin, (input) =>
    spawn(process.execPath, [path, ...ownWords, ...words], { ...surroundings, stdio: [input], windowsHide: true }),
  ) as ChildProcessByStdio<Writable | null, Readable, Readable>;
  const [stdout, stderr] = [collected(child.stdout), collected(child.stderr)];
  const stdin = Readable.from(chunksOf(options.stdin));
  // A program need not read its input.
  if (child.stdin) stdin.pipe(child.stdin).on('error', () => undefined);
  let killing: NodeJS.Timeout | undefined;
  const stopWatching = whenAborted(options.signal, () => {
    child.kill('SIGINT');
    killing = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS);
  });
  try {
    const exitCode = await new Promise<number>((resolve, reject) => {
      stdin.on('error', reject);
      child.on('error', reject).on('close', (code, signal) => resolve(signal ? exitCodeOfSignal(signal) : (code ?? 1)));
    });
    return { exitCode, stdout: stdout(), stderr: stderr(), questions: [] };
  } finally {
    stopWatching();
    clearTimeout(killing);
    stdin.destroy();
    child.kill('SIGKILL');
  }
}

/** Text and bytes are given as a file. Node's pipe is a socket, which a program cannot open as `/dev/stdin`. */
function withInput(stdin: RunOptions['stdin'] = '', start: (input: number | 'pipe') => ChildProcess): ChildProcess {
  if (!isWholeInput(stdin) || process.platform === 'win32') return start('pipe');
  const path = join(tmpdir(), `classargs-stdin-${randomUUID()}`);
  writeFileSync(path, stdin, { flag: 'wx', mode: 0o600 });
  const input = openSync(path, 'r');
  rmSync(path);
  try {
    return start(input);
  } finally {
    closeSync(input);
  }
}

/** Node would end with 1 for a missing file, and a test that expects a failure would pass. */
function pathOf(executable: string, caller: Surroundings): string {
  const path = executable.startsWith('file:') ? fileURLToPath(executable) : resolve(caller.cwd, executable);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) misuse(`there is no file '${path}'. Build it first.`);
  return path;
}

/** The bytes are decoded only at the end, since a character may be split between two chunks. */
function collected(stream: Readable): () => string {
  const chunks: Buffer[] = [];
  stream.on('data', (chunk: Buffer) => chunks.push(chunk));
  return () => Buffer.concat(chunks).toString();
}
