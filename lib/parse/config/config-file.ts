// Reads a config file: as JSON, with the author's `parse` function, or through an explorer.
import type { Settings } from '../../contract/config';
import { passesThrough, refuse } from '../../contract/errors';
import { itemAt } from '../../contract/lists';
import type { Explorer } from '../../contract/steps';
import { awaited, type Task } from '../../contract/task';
import { hasFiles, homeDirectory, pathKind, startsAtHome } from '../../host/files';
import { withLoading } from '../../model/subcommands/lazy';
import type { Argument } from '../../model/model';
import { explore, explorerFrom } from './explorer';
import { BadFile, tableIn } from '../files/file-fault';
import { parseJson } from './json';
import { isReachedAgain } from './layers';
import { folderOf } from './relative-paths';
import { spellingTestFor } from './spellings';
import { type ReadBudget, readTextFile } from '../files/text-file';
import { inputTiers, loadSharedSections } from './sections';
import type { Invocation } from '../bind/invocation';
import { ProblemFound, type Warning } from '../problem';
import type { ReadFile } from './given-key';
import type { Input, ValueSource } from '../bind/value-source';
import { addWarnings } from '../bind/source-warnings';

/**
 * The file that this argument names, once the higher sources have given the argument its value. It counts as several
 * sources, because a parent's key in a subcommand's section beats the keys further up.
 */
export function configFileSources(
  argument: Argument,
  invocations: readonly Invocation[],
  budget: ReadBudget,
): ValueSource[] {
  const owner = itemAt(invocations, argument.depth);
  const invoked = invocations.map(({ command }) => command);
  let tiers: readonly (readonly Input[])[] = [];
  function* open(): Task<void> {
    const file = yield* readFile(argument, owner, budget);
    if (!file) return;
    yield* withLoading(() => loadSharedSections(owner.command, file.entries));
    const warnings: Warning[] = [];
    tiers = inputTiers(file, owner.command, invoked, (warning) => warnings.push(warning));
    addWarnings(owner, warnings);
  }
  return invoked.slice(argument.depth).map((_, at) => ({ ...(at === 0 && { open }), inputs: () => tiers[at] ?? [] }));
}

function* readFile(argument: Argument, invocation: Invocation, budget: ReadBudget): Task<ReadFile | undefined> {
  const given = invocation.givenFor(argument);
  const value = invocation.valueAt(argument) ?? undefined;
  if (given?.isOff) return undefined;
  if (value !== undefined && typeof value !== 'string') refuse(argument.place, 'ConfigFile() needs a string field.');
  const path = value === '' && !given ? undefined : value;
  const { explorer } = argument.spec.configFile ?? {};
  const { settings } = invocation.command;
  try {
    if (explorer) return yield* readThrough(yield* explorerFrom(explorer, argument.place), path, argument, invocation);
    return path === undefined ? undefined : yield* readText(path, argument, invocation, budget);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const { fault, at } = error;
    if ((fault.kind === 'missing' || fault.kind === 'no-files') && !given && !explorer) return undefined;
    const problem = { kind: 'config-file', argument, path: path ?? error.path, fault, at } as const;
    // A process that has dropped its privileges keeps the home directory of root, and cannot tell if a file is there.
    const isOutOfReach = fault.kind === 'denied' && !given && path && pathKind(withHome(path, settings)) === 'denied';
    if (!isOutOfReach) throw new ProblemFound(problem);
    addWarnings(invocation, [problem]);
    return undefined;
  }
}

const DATA_FILE = /(?:\.(?:json[c5]?|ya?ml|toml)|rc)$/i;

function* readThrough(
  explorer: Explorer,
  path: string | undefined,
  argument: Argument,
  invocation: Invocation,
): Task<ReadFile | undefined> {
  const found = yield* explore(explorer, path && withHome(path, invocation.command.settings), argument.place);
  if (path !== undefined && !found?.entries) addWarnings(invocation, [{ kind: 'no-settings', argument, path }]);
  if (!found) return undefined;
  if (path === undefined) invocation.setValue(argument, found.path);
  if (found.entries && isReachedAgain(invocation, found.path, found.entries)) return undefined;
  const keepsSpelling = (_: string, value: unknown): boolean => typeof value === 'boolean';
  return {
    ...optionsOf(argument, found.path),
    path: path ?? found.path,
    entries: found.entries ?? [],
    reader: 'explorer',
    isCode: !DATA_FILE.test(found.path),
    keepsSpelling,
  };
}

function* readText(
  path: string,
  argument: Argument,
  invocation: Invocation,
  budget: ReadBudget,
): Task<ReadFile | undefined> {
  if (CLASSARGS_BROWSER) throw new BadFile({ kind: 'no-files' });
  const location = withHome(path, invocation.command.settings);
  if (isReachedAgain(invocation, location)) return undefined;
  const { text } = readTextFile(location, budget);
  const file = { ...optionsOf(argument, location), path };
  const parse = argument.spec.configFile?.parse;
  if (!parse) return { ...file, entries: tableIn(parseJson(text)), reader: 'json', keepsSpelling: () => true };
  const entries = tableIn(yield* parseWith(parse, text, argument));
  return { ...file, entries, reader: 'parse', keepsSpelling: spellingTestFor(text) };
}

/** What the options of `ConfigFile` say about the file at this location. */
function optionsOf({ spec }: Argument, location: string): Pick<ReadFile, 'unknownKeys' | 'folder'> {
  const { unknownKeys, relativeTo } = spec.configFile ?? {};
  return { unknownKeys, folder: relativeTo === 'file' ? folderOf(location) : undefined };
}

function withHome(path: string, { env }: Settings): string {
  return startsAtHome(path) && hasFiles() ? homeDirectory(env) + path.slice(1) : path;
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
