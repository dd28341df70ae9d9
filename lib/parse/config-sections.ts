// Walks the keys of a config file, and turns those of the invoked commands into inputs.
import type { Command, SubCommand } from '../model/model';
import { type Entries, entriesIn, kindOf } from '../sources/keyed-values';
import type { SpellingTest } from '../sources/spellings';
import { keysOf } from './config-keys';
import { inputsFor } from './config-values';
import { type KeyFault, ProblemFound } from './problem';
import type { Input } from './value-source';

export interface ConfigFile {
  readonly path: string;
  /** The commands of this run, root first. The sections of other commands are only checked. */
  readonly invoked: readonly Command[];
  /** For a file that the author's `parse` function has read. */
  readonly keepsSpelling: SpellingTest | undefined;
}

/** A table of the file: that of a command, or that of a prefixed include within a command. */
interface Section {
  readonly command: Command;
  /** The keys that lead to it, each with a dot after it. */
  readonly path: string;
  /** The prefixes of the includes whose tables lead to it. */
  readonly prefixes: readonly string[];
  /** The key that has given each argument or subcommand of the command so far. */
  readonly seen: Map<object, string>;
}

/** `path` has the keys that lead to the command's section. */
export function sectionInputs(file: ConfigFile, command: Command, entries: Entries, path = ''): Iterable<Input> {
  return inputsIn(file, { command, path, prefixes: [], seen: new Map() }, entries);
}

/** Throws `NotLoaded` for a `Lazy` command whose section is also an include's, since only its class tells whose a key is. */
export function loadSharedSections(command: Command, entries: Entries): void {
  for (const [key, value] of entries) {
    const subcommand = kindOf(value) === 'object' ? command.subcommands?.find(key) : undefined;
    if (!subcommand) continue;
    if (!subcommand.isLoaded() && keysOf(command, []).sections.has(key)) subcommand.command();
    const below = subcommand.isLoaded() ? subcommand.preview() : undefined;
    if (below) loadSharedSections(below, entriesIn(value) ?? []);
  }
}

function* inputsIn(file: ConfigFile, section: Section, entries: Entries): Iterable<Input> {
  const { command, prefixes, seen } = section;
  const keys = keysOf(command, prefixes);
  for (const [key, value] of entries) {
    const name = section.path + key;
    const isTable = kindOf(value) === 'object';
    const subcommand = prefixes.length === 0 ? command.subcommands?.find(key) : undefined;
    const meanings = keys.meanings.get(key) ?? [];
    const argument = (subcommand && isTable) || meanings.length > 1 ? undefined : meanings[0];
    const fail: (fault: KeyFault) => never = (fault) => {
      throw new ProblemFound({ kind: 'config-key', argument, path: file.path, section: section.path, key, fault });
    };
    const inner = keys.sections.get(key);
    if (inner && isTable && argument?.shape !== 'map' && !subcommand) {
      yield* inputsIn(file, { ...section, path: `${name}.`, prefixes: inner }, entriesIn(value) ?? []);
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
      const keepsSpelling = (item: unknown, under = key): boolean => file.keepsSpelling?.(under, item) ?? true;
      const origin = { source: 'config', key: name, path: file.path } as const;
      const inputs = inputsFor({ argument, origin, name, fail, keepsSpelling }, value);
      if (file.invoked.includes(command)) yield* inputs;
    } else if (subcommand && isTable) {
      const below = sectionCommand(command, subcommand);
      const all = entriesIn(value) ?? [];
      const included = inner
        ? all.filter(([each]) => hasKey(command, inner, each) && !(below && hasKey(below, [], each)))
        : [];
      if (inner) yield* inputsIn(file, { ...section, path: `${name}.`, prefixes: inner }, included);
      const own = all.filter((entry) => !included.includes(entry));
      if (below) yield* sectionInputs(file, below, own, `${name}.`);
    } else {
      fail({ kind: 'wrong-type', wanted: 'section', found: kindOf(value) });
    }
  }
}

/**
 * The command to check a section against. Undefined if that is not loaded, or could not be built without calling
 * `create`.
 */
function sectionCommand(parent: Command, subcommand: SubCommand): Command | undefined {
  if (!subcommand.isLoaded()) return undefined;
  const preview = subcommand.preview();
  if (preview) return preview.hasUnknownFields ? undefined : preview;
  return parent.settings.create ? undefined : subcommand.command();
}

function hasKey(command: Command, prefixes: readonly string[], key: string): boolean {
  const { meanings, sections } = keysOf(command, prefixes);
  return (
    meanings.has(key) || sections.has(key) || (prefixes.length === 0 && command.subcommands?.find(key) !== undefined)
  );
}
