// Reads a config file.
import type { Settings } from '../contract/config';
import { passesThrough, refuse } from '../contract/errors';
import { itemAt } from '../contract/lists';
import { awaited, type Task } from '../contract/task';
import { hasFiles, homeDirectory } from '../host/files';
import { withLoading } from '../model/lazy';
import type { Argument } from '../model/model';
import { BadFile } from '../sources/file-fault';
import { parseJson } from '../sources/json';
import { type Entries, entriesIn, kindOf } from '../sources/keyed-values';
import { type SpellingTest, spellingTestFor } from '../sources/spellings';
import { type ReadBudget, readTextFile } from '../sources/text-file';
import { loadSharedSections, sectionInputs } from './config-sections';
import type { Invocation } from './invocation';
import { ProblemFound } from './problem';
import type { Input, ValueSource } from './value-source';

/** The file that this argument names, once the higher sources have given the argument its value. */
export function configFileSource(
  argument: Argument,
  invocations: readonly Invocation[],
  budget: ReadBudget,
): ValueSource {
  let inputs: Iterable<Input> = [];
  return {
    *open() {
      inputs = yield* inputsOfFile(argument, invocations, budget);
    },
    inputs: () => inputs,
  };
}

function* inputsOfFile(
  argument: Argument,
  invocations: readonly Invocation[],
  budget: ReadBudget,
): Task<Iterable<Input>> {
  const invocation = itemAt(invocations, argument.depth);
  const path = invocation.valueAt(argument);
  const given = invocation.givenFor(argument);
  if (path === undefined || path === null || (path === '' && !given) || given?.isOff) return [];
  if (typeof path !== 'string') refuse(argument.place, 'ConfigFile() needs a string field.');
  const parse = argument.spec.configFile?.parse;
  let entries: Entries;
  let keepsSpelling: SpellingTest | undefined;
  try {
    const { text } = readTextFile(withHome(path, invocation.command.settings), budget);
    entries = readEntries(parse ? yield* parseWith(parse, text, argument) : parseJson(text));
    keepsSpelling = parse && spellingTestFor(text);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const { fault, at } = error;
    if ((fault.kind === 'missing' || fault.kind === 'no-files') && !given) return [];
    throw new ProblemFound({ kind: 'config-file', argument, path, fault, at });
  }
  yield* withLoading(() => loadSharedSections(invocation.command, entries));
  const invoked = invocations.map(({ command }) => command);
  return sectionInputs({ path, invoked, keepsSpelling }, invocation.command, entries);
}

function withHome(path: string, { env }: Settings): string {
  return /^~[\\/]/.test(path) && hasFiles() ? homeDirectory(env) + path.slice(1) : path;
}

function readEntries(content: unknown): Entries {
  const entries = content === undefined ? [] : entriesIn(content);
  if (!entries) throw new BadFile({ kind: 'no-object', found: kindOf(content) });
  return entries;
}

function* parseWith(parse: (text: string) => unknown, text: string, argument: Argument): Task<unknown> {
  try {
    // YAML readers give null for a file of comments.
    return (yield* awaited(parse(text), argument.place, "ConfigFile's parse")) ?? undefined;
  } catch (thrown) {
    if (passesThrough(thrown)) throw thrown;
    const { line, column } = Object(thrown) as { line?: unknown; column?: unknown };
    throw new BadFile(
      { kind: 'reader', thrown },
      typeof line === 'number' && typeof column === 'number' ? { line, column } : undefined,
    );
  }
}
