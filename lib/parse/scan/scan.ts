// The grammar. One pass from words to uses: it converts nothing, runs no step, and goes on after an error.
import { itemAt } from '../../contract/lists';
import type { Command } from '../../model/model';
import { defaultUnlessLazy, withDefaults } from '../../model/subcommands/defaults';
import { isBuiltIn } from '../../model/arguments/names';
import { isHelpWord, subcommandBelow } from './help-command';
import { destinationOf } from './destination';
import type { ScanFault } from '../problem';
import { type Level, needsValue, type Scan, takesAnyWord } from './scan-state';
import type { Use } from './use';
import { type BadName, hasNamePrefix, isSurelyPlain, isValueOfFlag, type Match, readWord } from './word';
import { lacks } from '../../model/preview';

/** Scans a whole line. Its end closes the open use and selects the default subcommands. */
export function scanLine(root: Command, line: readonly string[], collects: boolean): Scan {
  let scan = scanWords(root, line, collects, 'preview');
  if ((scan.request || scan.helping) && lacks(scan.named, 'initializer')) scan = scanWords(root, line, collects);
  close(scan, false);
  if (scan.helping && !scan.problem) scan.request ??= 'help';
  if (scan.request === 'help' || (scan.problem && !scan.request)) return scan;
  if (scan.request)
    for (const command of withDefaults(scan.level.command, defaultUnlessLazy).slice(1)) enter(scan, command);
  else descend(scan, Infinity);
  return scan;
}

/** Scans the start of a line, and stops ready for the next word. */
export function scanWords(
  root: Command,
  line: readonly string[],
  collects = false,
  afterMistake: Scan['afterMistake'] = 'build',
): Scan {
  const level: Level = { command: root, enteredAt: 0, words: [], trailing: [] };
  return scanOn({
    line,
    at: 0,
    collects,
    afterMistake,
    levels: [level],
    level,
    named: root,
    uses: [],
    open: undefined,
    previous: undefined,
    taken: undefined,
    ended: false,
    collectedBeforeEnd: 0,
    helping: false,
    request: undefined,
    hasLongHelpName: false,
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
  const { previous } = scan;
  const followsBareName = previous?.end === scan.at - 1 && previous.values.length === 0;
  if (followsBareName && isValueOfFlag(previous, word, scan.named.settings)) return take(scan, previous, word);
  if (scan.helping) return followHelpPath(scan, word);
  if (takesAnyWord(scan)) {
    if (scan.open) take(scan, scan.open, word);
    else if (!scan.ended) scan.level.words.push(word);
    else if (scan.level.command.trailing) scan.level.trailing.push(word);
    else routeWord(scan, word);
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
  descend(scan, reading.command.depth);
  for (const match of reading.matches) useName(scan, match);
}

function feedValue(scan: Scan, word: string): void {
  const { open } = scan;
  if (
    open &&
    (needsValue(open) || (open.argument.elements && open.values.length > 0) || !destinationOf(scan, word)?.selects)
  )
    return take(scan, open, word);
  scan.open = undefined;
  routeWord(scan, word);
}

/**
 * If the current command refuses unknown names and a default subcommand accepts them, the name selects that subcommand.
 */
function feedUnknown(scan: Scan, word: string, name: BadName): void {
  const { command } = scan.level;
  const taker =
    scan.collects || command.policy !== 'fail'
      ? command
      : (withDefaults(command).find(({ policy }) => policy !== 'fail') ?? command);
  const policy = scan.collects ? 'collect' : taker.policy;
  if (policy !== 'asValues' || taker !== command) {
    close(scan, true);
    scan.previous = undefined;
  }
  descend(scan, taker.depth);
  if (policy === 'asValues') feedValue(scan, word);
  else if (policy === 'fail') report(scan, name);
  else if (policy === 'collect') scan.unrecognized.push(word);
  else if (policy === 'warn') scan.warnings.push({ ...name, command: scan.level.command, at: scan.at });
}

function endNames(scan: Scan): void {
  close(scan, true);
  scan.ended = true;
  scan.collectedBeforeEnd = scan.unrecognized.length;
  const taker = withDefaults(scan.level.command).findLast((command) => command.trailing);
  if (taker) descend(scan, taker.depth);
}

function useName(scan: Scan, { entry: { argument, negated, isFormer, long }, name, attached }: Match): void {
  if (argument.kind === 'help' || argument.kind === 'version') {
    scan.request ??= argument.kind;
    scan.hasLongHelpName ||= long && argument.kind === 'help';
    return;
  }
  const use: Use = { argument, name, negated, isFormer, values: [], at: scan.at, end: scan.at };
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

function routeWord(scan: Scan, word: string): void {
  const destination = destinationOf(scan, word);
  if (!destination) routeSurplus(scan, word);
  else if (destination.selects === 'help') startHelp(scan);
  else {
    descend(scan, destination.command.depth);
    const level = itemAt(scan.levels, destination.command.depth);
    const subcommand = destination.selects && level.command.subcommands?.find(word);
    const preview = scan.problem && scan.afterMistake === 'preview' ? subcommand?.preview() : undefined;
    if (subcommand) enter(scan, (scan.named = preview ?? subcommand.command()));
    else addPositional(scan, level, word);
  }
  scan.previous = undefined;
}

function addPositional(scan: Scan, level: Level, word: string): void {
  if (level.words.push(word) === 1 && !scan.ended) warnOfSiblings(scan, level, word);
  if (level === scan.level && !level.command.subcommands) addFollowingPositionals(scan, level);
}

/**
 * After a positional of a command without subcommands, plain words can only be further ones. A shell's glob gives
 * thousands, and with this loop their parse takes a third less time than through `feed`.
 */
function addFollowingPositionals(scan: Scan, { command: { positions, settings }, words }: Level): void {
  const { line } = scan;
  const end = Math.min(line.length, scan.at + 1 + positions.maxWords - words.length);
  let next = scan.at + 1;
  for (; next < end; next++) {
    const word = line[next] as string;
    if (!isSurelyPlain(word, settings) || (settings.helpCommand && isHelpWord(word, settings))) break;
    words.push(word);
  }
  scan.at = next - 1;
}

function warnOfSiblings(scan: Scan, level: Level, word: string): void {
  for (let { command } = level; command.parent && command.depth > scan.named.depth; command = command.parent) {
    const sibling = command.parent.subcommands?.find(word);
    const { enteredAt } = itemAt(scan.levels, command.depth);
    if (sibling) scan.warnings.push({ kind: 'sibling', command, sibling, enteredAt, at: scan.at });
  }
}

/** A plain word that is no subcommand's name here, and that no positional takes. */
function routeSurplus(scan: Scan, word: string): void {
  const { command } = scan.level;
  const collector = scan.collects ? command : withDefaults(command).find(({ policy }) => policy === 'collect');
  const enteredDefault = scan.ended || scan.unrecognized.length > 0 ? undefined : enteredDefaultNamed(scan, word);
  if (enteredDefault) scan.named = enteredDefault;
  else if (asksForHelp(scan, word, collector !== undefined)) startHelp(scan);
  else if (collector) collectSurplus(scan, collector, word);
  else report(scan, { kind: 'surplus', ended: scan.ended, after: scan.previous });
}

/** The default subcommand of this name that an earlier argument has selected, as in `--empty add`. */
function enteredDefaultNamed({ levels, named, level }: Scan, word: string): Command | undefined {
  const isNamed = ({ command: { parent } }: Level): boolean =>
    parent?.subcommands?.find(word) === parent?.subcommands?.default;
  return level.words.length === 0 ? levels.slice(named.depth + 1).find(isNamed)?.command : undefined;
}

/** Where surplus words are collected, `help` asks for help only before a subcommand's name. */
function asksForHelp({ named, level, ended, line, at }: Scan, word: string, isCollected: boolean): boolean {
  if (ended || !isHelpWord(word, named.settings)) return false;
  const next = line[at + 1] ?? '';
  return (
    withDefaults(named).some(({ subcommands }) => subcommands?.find(next)) ||
    (!isCollected && !!level.command.subcommands)
  );
}

function collectSurplus(scan: Scan, collector: Command, word: string): void {
  const { unrecognized, named } = scan;
  const { settings } = named;
  descend(scan, collector.depth);
  const isFirstValue =
    scan.level.words.length === 0 && unrecognized.findLastIndex((each) => !hasNamePrefix(each, settings)) < 0;
  if (isFirstValue && !scan.ended) warnOfSiblings(scan, scan.level, word);
  // Whoever gets the collected words must also take this one for an operand.
  if (scan.collectedBeforeEnd > 0 && (word.startsWith('-') || hasNamePrefix(word, settings))) {
    unrecognized.splice(scan.collectedBeforeEnd, 0, settings.endOfNamedArgs);
    scan.collectedBeforeEnd = 0;
  }
  unrecognized.push(word);
}

/** Like `--help`, the help command beats the mistakes before it. */
function startHelp(scan: Scan): void {
  scan.helping = true;
  scan.problem = undefined;
}

/** After `help`, plain words name a command. Names and their values are passed over. */
function followHelpPath(scan: Scan, word: string): void {
  const { named, at, open, line } = scan;
  const reading = readWord(named, word, named);
  const isName = reading.kind !== 'value' || word === named.settings.endOfNamedArgs;
  const subcommand = isName || (open && needsValue(open)) ? undefined : subcommandBelow(named, word);
  scan.open = undefined;
  if (reading.kind === 'names') {
    for (const match of reading.matches) if (!isBuiltIn(match.entry.argument)) useName(scan, match);
  } else if (subcommand) {
    scan.named = subcommand.command();
  } else if (open && !isName) {
    take(scan, open, word);
  } else if (!hasNamePrefix(word, named.settings) && !isHelpWord(word, named.settings)) {
    // The word may be the value of a name that only the command still to be named knows.
    const before = readWord(named, line[at - 1] ?? '', named);
    if (before.kind === 'unknown' && before.name === line[at - 1]) return;
    scan.problem ??= { kind: 'surplus', ended: false, after: undefined, command: named, at };
  }
}

/** Enters default subcommands down to this depth, or as far as there are any. */
function descend(scan: Scan, depth: number): void {
  while (scan.level.command.depth < depth) {
    const next = scan.level.command.subcommands?.default;
    if (!next) return;
    enter(scan, next.command());
  }
}

function enter(scan: Scan, command: Command): void {
  scan.level = { command, enteredAt: scan.at, words: [], trailing: [] };
  scan.levels.push(scan.level);
}

function report(scan: Scan, fault: ScanFault): void {
  if (!scan.helping) scan.problem ??= { ...fault, command: scan.level.command, at: scan.at };
}
