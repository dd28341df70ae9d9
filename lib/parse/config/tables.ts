// Whose arguments the keys of each table of a config file give. The parser and the JSON Schema both read it from here.
import type { Argument, Command, SubCommand } from '../../model/model';
import { type ConfigKeys, keysOf } from './keys';

/** One section of a command in the file. Each argument may be given once in it, under one of its keys. */
export interface Section {
  readonly command: Command;
}

/** Some arguments of one command, which a table may give. */
export interface Scope {
  readonly command: Command;
  /** The prefixes of the includes whose tables lead here. */
  readonly prefixes: readonly string[];
  /** The keys count when the command of this section is invoked. For a parent's keys that is a subcommand's section. */
  readonly section: Section;
  readonly keys: ConfigKeys;
}

/** The first scope that knows a key gets it. */
export type Table = readonly Scope[];

export interface KeyMeaning {
  readonly scope: Scope;
  /** More than one makes the key ambiguous. */
  readonly arguments: readonly Argument[];
  /** The subcommand whose section the key may hold. */
  readonly subcommand: SubCommand | undefined;
  /** The table that the key may hold for includes with that prefix. */
  readonly included: Table;
}

function scopeOf(command: Command, prefixes: readonly string[], section: Section): Scope {
  return { command, prefixes, section, keys: keysOf(command, prefixes, command !== section.command) };
}

/** The whole file of this command. */
export const topTable = (command: Command): Table => [scopeOf(command, [], { command })];

/** The subcommand's own arguments come first, then an include's with its name as the prefix, and then its parents'. */
export function subcommandTable(table: Table, { included }: KeyMeaning, command: Command): Table {
  const section = { command };
  const parents = table.filter(({ prefixes }) => prefixes.length === 0);
  const isInherited = (scope: Scope): boolean => scope.command !== scope.section.command;
  return [
    scopeOf(command, [], section),
    ...included.filter((scope) => !isInherited(scope)),
    ...parents.map((parent) => scopeOf(parent.command, [], section)),
  ];
}

export function meaningOf(table: Table, key: string): KeyMeaning | undefined {
  for (const scope of table) {
    const subcommand = subcommandsOf(scope)?.find(key);
    if (!subcommand && !scope.keys.meanings.has(key) && !scope.keys.sections.has(key)) continue;
    const included = table.flatMap(({ command, section, keys }) => {
      const prefixes = keys.sections.get(key);
      return prefixes ? [scopeOf(command, prefixes, section)] : [];
    });
    return { scope, arguments: scope.keys.meanings.get(key) ?? [], subcommand, included };
  }
  return undefined;
}

/** Whether an object under the key is a table of further keys, and not an argument's value. */
export function holdsTable({ arguments: [argument, second], subcommand, included, scope }: KeyMeaning): boolean {
  if (subcommand) return true;
  const takesObject = !second && (argument?.shape === 'map' || argument?.kind === 'key');
  return !takesObject && included[0]?.command === scope.command;
}

export function keysIn(table: Table): Set<string> {
  return new Set(
    table.flatMap((scope) => [
      ...scope.keys.meanings.keys(),
      ...scope.keys.sections.keys(),
      ...(subcommandsOf(scope)?.list ?? []).flatMap(({ name, aliases }) => [name, ...aliases]),
    ]),
  );
}

const subcommandsOf = ({ command, prefixes, section }: Scope): Command['subcommands'] =>
  prefixes.length === 0 && command === section.command ? command.subcommands : undefined;
