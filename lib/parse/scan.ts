// The grammar. One pass from words to uses: it converts nothing, runs no step, and goes on after an error.
import type { Settings } from '../config';
import { type Argument, type Command, type SubCommand, withDefaults } from '../model/model';
import { isBuiltIn } from '../model/names';
import { type BadName, FIRST_DASH, type Match, readWord } from './word';

/** One use of a named argument. */
export interface Use {
  readonly argument: Argument;
  /** As typed. */
  readonly name: string;
  readonly negated: boolean;
  /** Already split at the argument's separator. */
  readonly values: string[];
}

/** An invoked command and its words that belong to no name. */
export interface Level {
  readonly command: Command;
  readonly words: string[];
  readonly trailing: string[];
}

export type Mistake =
  | BadName
  | { readonly kind: 'surplus'; readonly word: string; readonly ended: boolean; readonly after: Use | undefined }
  | { readonly kind: 'missing-value'; readonly use: Use; readonly next: string | undefined }
  | { readonly kind: 'unexpected-value'; readonly use: Use };

/** A mistake and the command at which it was made. */
export interface Problem {
  readonly mistake: Mistake;
  readonly command: Command;
}

/** The state of the scanner after some words. */
export interface Scan {
  readonly policy: Settings['unknownArguments'];
  readonly levels: Level[];
  /** The last of `levels`. */
  level: Level;
  /** The deepest command that was named, and not merely a default. */
  named: Command;
  readonly uses: Use[];
  /** The use that may take the next word. */
  open: Use | undefined;
  /** The use that the previous word ended with. */
  previous: Use | undefined;
  /** How many values each bounded argument has had. */
  taken: Map<Argument, number> | undefined;
  /** `--` has been read. */
  ended: boolean;
  /** Help or version was asked for. */
  request: Argument | undefined;
  /** The first one. */
  problem: Problem | undefined;
  readonly unrecognized: string[];
  /** Unknown names under the `warn` policy. */
  readonly ignored: Problem[];
}

/** Scans the start of a line, and stops ready for the next word. */
export function scanWords(root: Command, words: readonly string[], policy: Scan['policy']): Scan {
  const level: Level = { command: root, words: [], trailing: [] };
  const scan: Scan = {
    policy,
    levels: [level],
    level,
    named: root,
    uses: [],
    open: undefined,
    previous: undefined,
    taken: undefined,
    ended: false,
    request: undefined,
    problem: undefined,
    unrecognized: [],
    ignored: [],
  };
  for (let at = 0; at < words.length;) {
    const count = scan.level.words.length;
    feed(scan, words[at++]!);
    if (count > 0 && scan.level.words.length > count) at = takePlainWords(scan.level, words, at);
  }
  return scan;
}

/** A shortcut through long lists of files, such as a glob gives. Returns where the words that need `feed` start. */
function takePlainWords({ command, words: taken }: Level, words: readonly string[], start: number): number {
  const { subcommands, positions, settings } = command;
  if (subcommands || positions.maxWords < Infinity) return start;
  const short = settings.shortNamePrefix.charCodeAt(0);
  const long = settings.longNamePrefix.charCodeAt(0);
  const end = settings.endOfNamedArgs.charCodeAt(0);
  let at = start;
  for (; at < words.length; at++) {
    const first = words[at]!.charCodeAt(0);
    if (first === short || first === long || first === end || first >= FIRST_DASH) break;
  }
  // Growing once leaves no outgrown copies behind.
  const shift = taken.length - start;
  taken.length = at + shift;
  for (let each = start; each < at; each++) taken[each + shift] = words[each]!;
  return at;
}

/** Scans a whole line. Its end closes the open use and selects the default subcommands. */
export function scanLine(root: Command, words: readonly string[], policy: Scan['policy']): Scan {
  const scan = scanWords(root, words, policy);
  close(scan, undefined);
  for (let next = scan.level.command.subcommands?.default; next; next = scan.level.command.subcommands?.default) {
    enter(scan, next.command());
  }
  return scan;
}

/** Whether the next word is a value whatever it looks like. */
export function takesAnyWord({ open, ended, level }: Scan): boolean {
  if (open) return open.argument.spec.greedy === true;
  const { greedyFrom, greedyUntil } = level.command.positions;
  return ended || (level.words.length >= greedyFrom && level.words.length < greedyUntil);
}

/** Whether the open use must get the next word. */
export const needsValue = (use: Use): boolean => use.values.length === 0 && use.argument.presence === 'required';

function feed(scan: Scan, word: string): void {
  if (takesAnyWord(scan)) {
    if (scan.open) take(scan, scan.open, word);
    else if (!scan.ended) scan.level.words.push(word);
    else if (scan.level.command.trailing) scan.level.trailing.push(word);
    else placeWord(scan, word);
    return;
  }
  const { command } = scan.level;
  if (word === command.settings.endOfNamedArgs) return endNames(scan, word);
  const reading = readWord(command, word);
  if (reading.kind === 'value' || (reading.kind === 'unknown' && scan.policy === 'asValues')) {
    const { open } = scan;
    if (open && (needsValue(open) || !placeFor(scan, word)?.subcommand)) return take(scan, open, word);
    scan.open = undefined;
    return placeWord(scan, word);
  }
  close(scan, word);
  scan.previous = undefined;
  if (reading.kind === 'names') {
    descend(scan, reading.command);
    for (const match of reading.matches) useName(scan, match);
  } else if (reading.kind !== 'unknown' || scan.policy === 'fail') {
    report(scan, reading);
  } else if (scan.policy === 'collect') {
    scan.unrecognized.push(word);
  } else if (scan.policy === 'warn') {
    scan.ignored.push({ mistake: reading, command });
  }
}

function endNames(scan: Scan, word: string): void {
  close(scan, word);
  scan.ended = true;
  const taker = withDefaults(scan.level.command).findLast((command) => command.trailing);
  if (taker) descend(scan, taker);
}

function useName(scan: Scan, { entry: { argument, negated }, name, attached }: Match): void {
  if (isBuiltIn(argument)) {
    scan.request ??= argument;
    return;
  }
  const use: Use = { argument, name, negated, values: [] };
  scan.uses.push(use);
  scan.previous = use;
  if (attached !== undefined) {
    if (argument.presence === 'none' || negated) return report(scan, { kind: 'unexpected-value', use });
    take(scan, use, attached);
    if (!argument.spec.greedy) scan.open = undefined;
  } else if (!argument.flag) {
    scan.open = use;
    if (argument.spec.attachedOnly) close(scan, undefined);
  }
}

/** Gives the word to a use, which stays open while it has room for more. */
function take(scan: Scan, use: Use, word: string): void {
  const { argument, values } = use;
  const before = values.length;
  if (argument.separator === undefined) values.push(word);
  else for (const piece of word.split(argument.separator)) values.push(piece);
  let count = values.length;
  if (argument.max < Infinity && !argument.boundsPerUse) {
    scan.taken ??= new Map();
    count += (scan.taken.get(argument) ?? 0) - before;
    scan.taken.set(argument, count);
  }
  scan.open = argument.several && count < argument.max ? use : undefined;
}

function close(scan: Scan, next: string | undefined): void {
  if (scan.open && needsValue(scan.open)) report(scan, { kind: 'missing-value', use: scan.open, next });
  scan.open = undefined;
}

/** Where a plain word goes: it selects a subcommand of `command`, or is one of that command's positional words. */
export interface Place {
  readonly command: Command;
  readonly subcommand?: SubCommand;
}

/** Without `word`, where a word goes that names no subcommand. */
export function placeFor(scan: Scan, word?: string): Place | undefined {
  // A name can select a default subcommand while its parent still waits for a positional.
  for (const { command, words } of scan.levels) if (words.length < command.positions.minWords) return { command };
  let count = scan.level.words.length;
  for (
    let command: Command | undefined = scan.level.command;
    command;
    command = command.subcommands?.default?.command()
  ) {
    const maySelect = word !== undefined && !scan.ended && count >= command.positions.minWords;
    const subcommand = maySelect ? command.subcommands?.find(word) : undefined;
    if (subcommand) return { command, subcommand };
    if (count < command.positions.maxWords) return { command };
    count = 0;
  }
  return undefined;
}

function placeWord(scan: Scan, word: string): void {
  const place = placeFor(scan, word);
  if (place) {
    descend(scan, place.command);
    if (place.subcommand) enter(scan, (scan.named = place.subcommand.command()));
    else scan.levels[place.command.depth]!.words.push(word);
  } else if (scan.policy === 'collect') {
    scan.unrecognized.push(word);
  } else {
    report(scan, { kind: 'surplus', word, ended: scan.ended, after: scan.previous });
  }
  scan.previous = undefined;
}

/** Enters default subcommands down to `command`. */
function descend(scan: Scan, command: Command): void {
  while (scan.level.command.depth < command.depth) enter(scan, scan.level.command.subcommands!.default!.command());
}

function enter(scan: Scan, command: Command): void {
  scan.level = { command, words: [], trailing: [] };
  scan.levels.push(scan.level);
}

function report(scan: Scan, mistake: Mistake): void {
  scan.problem ??= { mistake, command: scan.level.command };
}
