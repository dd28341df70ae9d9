import { DEFINITION, type Definition } from '../cli/definition';
import { isObject } from '../contract/plain-data';
import type { Program } from '../contract/program';
import { checkOptions, misuse } from './check-options';
import { runChild } from './child';
import { runInProcess, surroundingsOfCaller } from './in-process/run';
import { splitLine } from './split-line';
import type { ChildOptions, FileUrl, InProcessOptions, RunResult } from './types';

/**
 * Runs a program on a command line in the test's own process, and resolves to its exit code and what it printed. A
 * string is split into words as a POSIX shell splits it, but nothing is expanded.
 * @example
 * ```ts
 * const { exitCode, stdout } = await runCli(cli, '--port 8080', { env: { TOKEN: 'x' } });
 * ```
 */
export function runCli<Args>(
  program: Program<Args>,
  line: string | readonly string[],
  options?: InProcessOptions<Args>,
): Promise<RunResult>;
/**
 * Runs the built executable at this path or URL in a child process, and resolves to its exit code and what it printed.
 * A program is accepted too, so that one test can serve both.
 * @example
 * ```ts
 * const { exitCode, stdout } = await runCli('dist/tool', '--port 8080');
 * ```
 */
export function runCli<Args>(
  executable: string | FileUrl | Program<Args>,
  line: string | readonly string[],
  options?: ChildOptions,
): Promise<RunResult>;
export async function runCli<Args>(
  program: Program<Args> | string | FileUrl,
  line: string | readonly string[],
  options: InProcessOptions<Args> = {},
): Promise<RunResult> {
  const words = wordsOf(line);
  const shared = sharedByCopies();
  const definition = Reflect.get(Object(program) as object, DEFINITION) as Definition<Args> | undefined;
  if (definition) {
    checkOptions(options, 'in-process');
    return shared.runInProcess(definition, words, options);
  }
  const executable = isObject(program) ? program.href : program;
  if (typeof executable !== 'string')
    misuse('its first parameter must be what CLI() returned, or the path or URL of a built executable.');
  checkOptions(options, 'child');
  return runChild(executable, words, options, shared.surroundingsOfCaller());
}

function wordsOf(line: unknown): readonly string[] {
  if (typeof line === 'string') return splitLine(line);
  if (Array.isArray(line) && line.every((word) => typeof word === 'string')) return [...line];
  return misuse("the line must be a string or an array of strings. For no words, give ''.");
}

const OWN = { runInProcess, surroundingsOfCaller };

/** One process may have several copies of this module, as under tsx. Their runs must take turns, so all use the first. */
function sharedByCopies(): typeof OWN {
  const key = Symbol.for('classargs.testing');
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: OWN, configurable: true });
  return Reflect.get(globalThis, key) as typeof OWN;
}
