// Reads a config file and gives its values to the arguments that no higher source has given.
import { messageOf, refuse, UsageError } from '../errors';
import type { Argument, Command } from '../model/model';
import { printable, quoted } from '../output/echo';
import { closest } from '../output/suggest';
import { abandon, isPromise } from '../values/converter';
import { entriesIn, inputsFor, kindOf, WrongType } from './config-values';
import { type Filling, isOutranked, type Origin } from './filling';
import { parseJson } from './json';
import { applyInput } from './steps';
import { type Budget, FileProblem, readTextFile } from './text-file';

interface Reading {
  readonly path: string;
  readonly fillings: readonly Filling[];
  /** Conflicts within this file are errors; those with what was read before it are silenced. */
  readonly origins: Set<Origin>;
}

export function applyConfigFile(argument: Argument, fillings: readonly Filling[], budget: Budget): void {
  const { command, holders, given } = fillings[argument.depth]!;
  const path = holders[argument.holder]![argument.field];
  const named = given[argument.index] !== undefined;
  if (path === undefined || path === null || (path === '' && !named)) return;
  if (typeof path !== 'string') refuse(argument.place, 'ConfigFile() needs a string field.');
  let entries: [string, unknown][];
  try {
    entries = readEntries(readTextFile(path, budget).text, argument);
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    const { missing, line, column } = error.at;
    if (missing && !named) return;
    const place = (line ? `, line ${line}` : '') + (column ? `, column ${column}` : '');
    throw new UsageError(`Config file ${quoted(path)}${place}: ${error.message}.`, {
      code: 'config-file',
      argument: argument.label,
    });
  }
  applySection({ path, fillings, origins: new Set() }, command, entries, '');
}

function readEntries(text: string, { spec, place }: Argument): [string, unknown][] {
  const { parse } = spec.configFile!;
  const content = parse ? parseWith(parse, text) : parseJson(text);
  if (isPromise(content)) {
    abandon(content);
    refuse(place, "ConfigFile's parse is async, but parsing is synchronous. Use a synchronous reader.");
  }
  // YAML readers give nothing for a file of comments.
  const entries = parse && (content ?? undefined) === undefined ? [] : entriesIn(content);
  if (!entries) throw new FileProblem(`expected an object of keys and values, but found ${kindOf(content)}`);
  return entries;
}

function parseWith(parse: (text: string) => unknown, text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    // After its first line such a message tends to quote the file, secrets included.
    const cause = printable(messageOf(error).split('\n', 1)[0]!).replace(/[.:]$/, '');
    const { line, column } = Object(error) as { line?: unknown; column?: unknown };
    throw new FileProblem(cause, typeof line === 'number' && typeof column === 'number' ? { line, column } : {});
  }
}

/** Checks the keys and types of every section, and applies those of the invoked commands. */
function applySection(reading: Reading, command: Command, entries: readonly [string, unknown][], prefix: string): void {
  const filling = reading.fillings[command.depth]?.command === command ? reading.fillings[command.depth] : undefined;
  const keys = keysOf(command);
  const seen = new Map<object, string>();
  for (const [key, value] of entries) {
    const name = prefix + key;
    const section = entriesIn(value);
    const subcommand = command.subcommands?.find(key);
    const argument = subcommand && section ? undefined : keys.get(key);
    const target = argument ?? subcommand;
    const fail = (problem: string, suggestion?: string): UsageError =>
      new UsageError(`Config file ${quoted(reading.path)}: ${problem}.`, {
        code: 'config-file',
        argument: argument?.label,
        suggestion,
      });

    if (!target) {
      if (key === '$schema') continue;
      throw fail(`unknown key ${quoted(name)}`, closest(key, visibleKeys(command, keys)));
    }
    if (seen.has(target))
      throw fail(`the keys ${quoted(seen.get(target)!)} and ${quoted(name)} mean the same. Keep one`);
    seen.set(target, name);
    if (argument?.spec.configFile)
      throw fail(`the key ${quoted(name)} cannot be set here: one config file does not name another`);
    try {
      if (argument) applyValue(reading, filling, argument, name, value);
      else if (section) applySection(reading, subcommand!.command(), section, `${name}.`);
      else throw new WrongType(`expected an object with the subcommand's keys, but found ${kindOf(value)}`);
    } catch (error) {
      throw error instanceof WrongType ? fail(`wrong type for key ${quoted(name)}: ${error.message}`) : error;
    }
  }
}

function applyValue(
  { path, origins }: Reading,
  filling: Filling | undefined,
  argument: Argument,
  name: string,
  value: unknown,
): void {
  const inputs = inputsFor(argument, name, value);
  if (!filling || isOutranked(filling, argument, (origin) => !origins.has(origin))) return;
  const origin: Origin = { source: 'config', description: `key ${quoted(name)} in config file ${quoted(path)}` };
  origins.add(origin);
  for (const input of inputs) applyInput(filling, input, origin);
  if (inputs.length > 0) return;
  // An empty list of lists has no use that would replace the initializer.
  filling.given[argument.index] = { origin, uses: 0, values: 0, off: false, collection: undefined };
  if (!argument.method && !argument.spec.action) filling.holders[argument.holder]![argument.field] = [];
}

/** Long names come before field names. */
function keysOf(command: Command): Map<string, Argument> {
  const keys = new Map<string, Argument>();
  for (const argument of command.arguments)
    for (const { text, long } of argument.names) if (long && !keys.has(text)) keys.set(text, argument);
  for (const argument of command.arguments) if (!keys.has(argument.field)) keys.set(argument.field, argument);
  return keys;
}

function visibleKeys(command: Command, keys: ReadonlyMap<string, Argument>): string[] {
  const subcommands = (command.subcommands?.list ?? []).map((subcommand) => [subcommand.name, subcommand] as const);
  return [...keys, ...subcommands].filter(([, { spec }]) => !spec.hidden).map(([key]) => key);
}
