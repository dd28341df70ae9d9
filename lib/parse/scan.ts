// The grammar. One pass from words to uses: it converts nothing, runs no step, and goes on after an error.
import { itemAt } from '../contract/lists';
import { type Command, commandAt, withDefaults } from '../model/model';
import { HELP } from '../model/texts';
import { placeFor } from './place';
import type { Mistake } from './problem';
import { type Level, needsValue, type Scan, takesAnyWord } from './scan-state';
import type { Use } from './use';
import { type BadName, hasNamePrefix, type Match, readWord } from './word';

/** Scans a whole line. Its end closes the open use and selects the default subcommands. */
export function scanLine(root: Command, line: readonly string[], collects: boolean): Scan {
  let scan = scanWords(root, line, collects, true);
  if ((scan.request || scan.helping) && scan.named.isPreview) scan = scanWords(root, line, collects);
  close(scan, false);
  if (scan.helping && !scan.problem) scan.request ??= 'help';
  if (scan.request === 'help' || (scan.problem && !scan.request)) return scan;
  for (let next = scan.level.command.subcommands?.default; next; next = scan.level.command.subcommands?.default) {
    enter(scan, next.command());
  }
  return scan;
}

/** Scans the start of a line, and stops ready for the next word. */
export function scanWords(root: Command, line: readonly string[], collects = false, mayPreview = false): Scan {
  const level: Level = { command: root, enteredAt: 0, words: [], trailing: [] };
  return scanOn({
    line,
    at: 0,
    collects,
    mayPreview,
    levels: [level],
    level,
    named: root,
    uses: [],
    open: undefined,
    previous: undefined,
    taken: undefined,
    ended: false,
    helping: false,
    request: undefined,
    problem: undefined,
    unrecognized: [],
    warnings: [],
  });
}

/** Continues a scan whose line has grown since it stopped. */
export function scanOn(scan: Scan): Scan {
  for (; scan.at < scan.line.length; scan.at++) feed(scan, itemAt(scan.line, scan.at));
  return scan;
}

function feed(scan: Scan, word: string): void {
  if (scan.helping) return followHelpPath(scan, word);
  if (takesAnyWord(scan)) {
    if (scan.open) take(scan, scan.open, word);
    else if (!scan.ended) scan.level.words.push(word);
    else if (scan.level.command.trailing) scan.level.trailing.push(word);
    else placeWord(scan, word);
    return;
  }
  const { command } = scan.level;
  if (word === command.settings.endOfNamedArgs) return endNames(scan);
  const reading = readWord(command, word, scan.named);
  if (reading.kind === 'value') return feedValue(scan, word);
  if (reading.kind === 'unknown') return feedUnknown(scan, word, reading);
  close(scan, true);
  scan.previous = undefined;
  if (reading.kind !== 'names') return report(scan, reading);
  descend(scan, reading.command);
  for (const match of reading.matches) useName(scan, match);
}

function feedValue(scan: Scan, word: string): void {
  const { open } = scan;
  if (
    open &&
    (needsValue(open) || (open.argument.elements && open.values.length > 0) || !placeFor(scan, word)?.selects)
  )
    return take(scan, open, word);
  scan.open = undefined;
  placeWord(scan, word);
}

/**
 * If the current command refuses unknown names and a default subcommand accepts them, the name selects that subcommand.
 */
function feedUnknown(scan: Scan, word: string, name: BadName): void {
  const { command } = scan.level;
  const taker = scan.collects ? command : (withDefaults(command).find(({ policy }) => policy !== 'fail') ?? command);
  const policy = scan.collects ? 'collect' : taker.policy;
  if (policy !== 'asValues' || taker !== command) {
    close(scan, true);
    scan.previous = undefined;
  }
  descend(scan, taker);
  if (policy === 'asValues') feedValue(scan, word);
  else if (policy === 'fail') report(scan, name);
  else if (policy === 'collect') scan.unrecognized.push(word);
  else if (policy === 'warn') scan.warnings.push({ ...name, command: taker, at: scan.at });
}

function endNames(scan: Scan): void {
  close(scan, true);
  scan.ended = true;
  const taker = withDefaults(scan.level.command).findLast((command) => command.trailing);
  if (taker) descend(scan, taker);
}

function useName(scan: Scan, { entry: { argument, negated }, name, attached }: Match): void {
  if (argument.kind === 'help' || argument.kind === 'version') {
    scan.request ??= argument.kind;
    return;
  }
  const use: Use = { argument, name, negated, values: [], at: scan.at, end: scan.at };
  scan.uses.push(use);
  scan.previous = use;
  if (negated) scan.taken?.delete(argument);
  if (attached !== undefined) {
    if (argument.presence === 'none' || negated) return report(scan, { kind: 'unexpected-value', use });
    take(scan, use, attached);
    if (!argument.spec.greedy) scan.open = undefined;
  } else if (!argument.flag && !negated) {
    scan.open = use;
    if (argument.spec.attachedOnly) close(scan, false);
  }
}

/** Gives the word to a use, which stays open while it has room for more. */
function take(scan: Scan, use: Use, word: string): void {
  const { argument, values } = use;
  const before = values.length;
  if (argument.separator === undefined) values.push(word);
  else for (const piece of word.split(argument.separator)) values.push(piece);
  use.end = scan.at;
  let count = values.length;
  if (argument.max < Infinity && !argument.boundsPerUse) {
    scan.taken ??= new Map();
    count += (scan.taken.get(argument) ?? 0) - before;
    scan.taken.set(argument, count);
  }
  scan.open = argument.several && count < argument.max ? use : undefined;
}

function close(scan: Scan, hasNext: boolean): void {
  if (scan.open && needsValue(scan.open)) report(scan, { kind: 'missing-value', use: scan.open, hasNext });
  scan.open = undefined;
}

function placeWord(scan: Scan, word: string): void {
  const place = placeFor(scan, word);
  if (!place) placeSurplus(scan, word);
  else if (place.selects === 'help') startHelp(scan);
  else {
    descend(scan, place.command);
    const preview = scan.problem && scan.mayPreview ? place.selects?.preview() : undefined;
    if (place.selects) enter(scan, (scan.named = preview ?? place.selects.command()));
    else addPositional(scan, itemAt(scan.levels, place.command.depth), word);
  }
  scan.previous = undefined;
}

function addPositional(scan: Scan, level: Level, word: string): void {
  if (level.words.push(word) === 1 && !scan.ended) warnOfSiblings(scan, level, word);
}

function warnOfSiblings(scan: Scan, level: Level, word: string): void {
  for (let { command } = level; command.parent && command.depth > scan.named.depth; command = command.parent) {
    const sibling = command.parent.subcommands?.find(word);
    const { enteredAt } = itemAt(scan.levels, command.depth);
    if (sibling && sibling !== command.parent.subcommands?.default) {
      scan.warnings.push({ kind: 'sibling', command, sibling, enteredAt, at: scan.at });
    }
  }
}

function placeSurplus(scan: Scan, word: string): void {
  const { command } = scan.level;
  const collector = scan.collects ? command : withDefaults(command).find(({ policy }) => policy === 'collect');
  if (collector) {
    descend(scan, collector);
    scan.unrecognized.push(word);
  } else if (word === HELP.name && command.subcommands && !scan.ended) {
    startHelp(scan);
  } else {
    report(scan, { kind: 'surplus', ended: scan.ended, after: scan.previous });
  }
}

/** Like `--help`, the help command beats the mistakes before it. */
function startHelp(scan: Scan): void {
  scan.helping = true;
  scan.problem = undefined;
}

function followHelpPath(scan: Scan, word: string): void {
  const { named, at } = scan;
  if (hasNamePrefix(word, named.settings)) return;
  for (let command: Command | undefined = named; command; command = command.subcommands?.default?.command()) {
    const found = command.subcommands?.find(word);
    if (found) return void (scan.named = found.command());
  }
  if (word !== HELP.name) scan.problem ??= { kind: 'surplus', ended: false, after: undefined, command: named, at };
}

/** Enters default subcommands down to `target`. */
function descend(scan: Scan, target: Command): void {
  while (scan.level.command.depth < target.depth) enter(scan, commandAt(target, scan.level.command.depth + 1));
}

function enter(scan: Scan, command: Command): void {
  scan.level = { command, enteredAt: scan.at, words: [], trailing: [] };
  scan.levels.push(scan.level);
}

function report(scan: Scan, mistake: Mistake): void {
  scan.problem ??= { ...mistake, command: scan.level.command, at: scan.at };
}
