// Reads a config file and gives its values to the arguments that no higher source has given.
import type { Settings } from '../contract/config';
import { itemAt } from '../contract/lists';
import { hasFiles, homeDirectory } from '../host/files';
import type { Argument, Command, SubCommand } from '../model/model';
import { BadFile } from '../sources/file-fault';
import { parseJson } from '../sources/json';
import { type Entries, entriesIn, kindOf } from '../sources/keyed-values';
import { type SpellingTest, spellingTestFor } from '../sources/spellings';
import { type Budget, readTextFile } from '../sources/text-file';
import { NotSynchronous, synchronous } from '../values/converter';
import { keysOf } from './config-keys';
import { inputsFor } from './config-values';
import { claim, type Filling, newGiven, type Origin, setValue, valueIn } from './filling';
import { Halt, type KeyFault } from './problem';
import { applyInput, type Input } from './steps';

interface ConfigReading {
  readonly path: string;
  readonly rank: number;
  readonly fillings: readonly Filling[];
  /** For a file that the author's `parse` function has read. */
  readonly keepsSpelling: SpellingTest | undefined;
}

export function applyConfigFile(argument: Argument, fillings: readonly Filling[], rank: number, budget: Budget): void {
  const filling = itemAt(fillings, argument.depth);
  const path = valueIn(filling, argument);
  const given = filling.given[argument.index];
  if (path === undefined || path === null || (path === '' && !given) || given?.off) return;
  if (typeof path !== 'string') throw new Halt({ kind: 'config-path-type', argument });
  const parse = argument.spec.configFile?.parse;
  let entries: Entries;
  let keepsSpelling: SpellingTest | undefined;
  try {
    const { text } = readTextFile(withHome(path, filling.command.settings), budget);
    entries = readEntries(parse ? parseWith(parse, text, argument) : parseJson(text));
    keepsSpelling = parse && spellingTestFor(text);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const { fault, at } = error;
    if ((fault.kind === 'missing' || fault.kind === 'no-files') && !given) return;
    throw new Halt({ kind: 'config-file', argument, path, fault, at });
  }
  applySection({ path, rank, fillings, keepsSpelling }, filling.command, entries, '', new Map());
}

function withHome(path: string, { env }: Settings): string {
  return /^~[\\/]/.test(path) && hasFiles() ? homeDirectory(env) + path.slice(1) : path;
}

function readEntries(content: unknown): Entries {
  const entries = content === undefined ? [] : entriesIn(content);
  if (!entries) throw new BadFile({ kind: 'no-object', found: kindOf(content) });
  return entries;
}

function parseWith(parse: (text: string) => unknown, text: string, argument: Argument): unknown {
  try {
    // YAML readers give null for a file of comments.
    return synchronous(parse(text)) ?? undefined;
  } catch (thrown) {
    if (thrown instanceof NotSynchronous) throw new Halt({ kind: 'async-reader', argument });

    const { line, column } = Object(thrown) as { line?: unknown; column?: unknown };
    throw new BadFile(
      { kind: 'reader', thrown },
      typeof line === 'number' && typeof column === 'number' ? { line, column } : undefined,
    );
  }
}

/**
 * Checks the keys and types of every section, and applies those of the invoked commands.
 * `seen` has the key that gave each argument or subcommand, and `prefixes` the sections of prefixed includes above.
 */
function applySection(
  reading: ConfigReading,
  command: Command,
  entries: Entries,
  section: string,
  seen: Map<object, string>,
  prefixes: readonly string[] = [],
): void {
  const keys = keysOf(command, prefixes);
  for (const [key, value] of entries) {
    const name = section + key;
    const isTable = kindOf(value) === 'object';
    const subcommand = prefixes.length === 0 ? command.subcommands?.find(key) : undefined;
    const meanings = keys.meanings.get(key) ?? [];
    const argument = (subcommand && isTable) || meanings.length > 1 ? undefined : meanings[0];
    const fail: (fault: KeyFault) => never = (fault) => {
      throw new Halt({ kind: 'config-key', argument, path: reading.path, section, key, fault });
    };
    const inner = keys.sections.get(key);
    if (inner && isTable && argument?.shape !== 'map' && !subcommand) {
      applySection(reading, command, entriesIn(value) ?? [], `${name}.`, seen, inner);
      continue;
    }
    const target = argument ?? subcommand;
    if (!target && meanings.length > 1) fail({ kind: 'ambiguous-key', meanings });
    if (!target && !inner && key !== '$schema') fail({ kind: 'unknown-key', command, known: keys.suggestible(key) });
    if (kindOf(value) === 'null' || (!target && !inner)) continue;
    const earlier = target && seen.get(target);
    if (earlier !== undefined) fail({ kind: 'same-key', earlier });
    if (target) seen.set(target, name);
    if (argument?.spec.configFile) fail({ kind: 'nested-config' });
    if (argument) {
      const keepsSpelling = (item: unknown, under = key): boolean => reading.keepsSpelling?.(under, item) ?? true;
      applyValue(reading, command, argument, name, inputsFor({ argument, name, fail, keepsSpelling }, value));
    } else if (subcommand && isTable) {
      applySubcommandSection(reading, command, subcommand, entriesIn(value) ?? [], `${name}.`);
    } else {
      fail({ kind: 'wrong-type', wanted: 'section', found: kindOf(value) });
    }
  }
}

/** The section of a subcommand that was not invoked is checked as far as that can be without calling `create`. */
function applySubcommandSection(
  reading: ConfigReading,
  parent: Command,
  subcommand: SubCommand,
  entries: Entries,
  section: string,
): void {
  const sketch = subcommand.sketch();
  if (!sketch && parent.settings.create) return;
  applySection(reading, sketch ?? subcommand.command(), entries, section, new Map());
}

function applyValue(
  { path, rank, fillings }: ConfigReading,
  command: Command,
  argument: Argument,
  key: string,
  inputs: readonly Input[],
): void {
  const filling = fillings[command.depth];
  if (filling?.command !== command || !claim(filling, argument, rank)) return;
  const origin: Origin = { source: 'config', rank, key, path };
  for (const input of inputs) applyInput(filling, input, origin);
  if (inputs.length > 0) return;
  // An empty list of lists has no use that would replace the initializer.
  filling.given[argument.index] = { ...newGiven(origin), values: 0 };
  if (!argument.method && !argument.spec.action) setValue(filling, argument, []);
}
