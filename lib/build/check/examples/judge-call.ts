// Tells what is wrong with a call of the program that an example or a manual shows.
import type { Command } from '../../../model/model';
import { withDefaults } from '../../../model/subcommands/defaults';
import { destinationOf } from '../../../parse/scan/destination';
import { scanWords } from '../../../parse/scan/scan';
import { completerPart } from '../../built-parts';
import type { StoredArgument } from '../interface/format';
import { recordInterface } from '../interface/record';
import { completionWords, type Reading, readCall, responseFileIn } from '../replica/read-call';
import { type Replica, replicaOf } from '../replica/replica';
import { hasWildcard, wildcard, withoutWildcards } from '../replica/wildcards';
import { inexcusableProblem } from './excuses';
import { namesFault, problemText, warningFault } from './faults';
import { knownText, type ShellWord } from './shell-words';
import { sketchFault } from './sketches';

/** `<options>`, `$FLAGS` and `"$@"` stand for any words, and not for one value. */
const STANDS_FOR_WORDS = /^"?(?:<|\$\{?)(?:[@*]|(?:[\w-]*[ _-])?(?:opts|options?|flags?|args|arguments)\b)[^<$]*$/i;

/** Manuals also write the place of a value as `N`, `YOUR_URL` or `{name}`. */
const PLACE = /(?<=^|=)(?:[A-Z][A-Z_-]*|\{[\w-]+\})$/;

/** Undefined for a sound call. The words follow the program's name. */
export function faultOfCall(replica: Replica, written: readonly ShellWord[]): string | undefined {
  const fault = faultAsWritten(replica, written);
  const places = written.flatMap(({ source }) => PLACE.exec(source)?.[0] ?? []);
  // `--level MAX` is a mistake for `max`, and no place.
  const isMistyped = places.some((place) => listedWordsOf(replica).has(place.toLowerCase()));
  return fault === undefined || places.length === 0 || isMistyped
    ? fault
    : faultAsWritten(replica, written.map(withPlaceUnknown));
}

function withPlaceUnknown(word: ShellWord): ShellWord {
  const place = PLACE.exec(word.source)?.[0];
  const start = knownText(word)?.slice(0, -(place?.length ?? 0));
  return place && start !== undefined ? { ...word, parts: [start, { source: place, mayBeSeveral: false }] } : word;
}

function faultAsWritten(replica: Replica, written: readonly ShellWord[]): string | undefined {
  const sources: string[] = [];
  const words = written.map(({ parts }) =>
    parts.map((part) => (typeof part === 'string' ? part : wildcard(sources.push(part.source) - 1))).join(''),
  );
  const isSketch = written.some(({ isSketch }) => isSketch) || responseFileIn(replica.root, words) !== undefined;
  const hasAnyWords = written.some(({ source }) => STANDS_FOR_WORDS.test(source));
  const mayBeLonger = written.some(({ parts }) => parts.some((part) => typeof part !== 'string' && part.mayBeSeveral));
  const forCompleter = completionWords(replica.root, words);
  const [target, line] = forCompleter ? [completerOf(replica), forCompleter] : [replica, words];
  const fault = isSketch ? sketchFault(target.root, line) : lineFault(target, line, { hasAnyWords, mayBeLonger });
  return fault && withoutWildcards(fault, sources);
}

interface Unknowns {
  /** A word may stand for names. */
  readonly hasAnyWords: boolean;
  /** A word may stand for several values. */
  readonly mayBeLonger: boolean;
}

function lineFault(replica: Replica, words: readonly string[], unknowns: Unknowns): string | undefined {
  const { root } = replica;
  const reading = readWithVariables(root, words);
  if (reading.kind !== 'run') return namesFault(reading);
  const problem = inexcusableProblem(reading, { prompts: replica.recorded.prompts ?? false, ...unknowns });
  if (!problem) return warningFault(reading);
  const hasUnknownName = 'name' in problem && hasWildcard(problem.name);
  const mayBeMisread = unknowns.hasAnyWords || hasUnknownName || mayHideSubcommand(root, words);
  return mayBeMisread && problem.kind !== 'invalid-value' ? sketchFault(root, words) : problemText(problem, reading);
}

/** A variable may give a required positional, and a subcommand's name may then stand in its place. */
function readWithVariables(root: Command, words: readonly string[]): Reading {
  const reading = readCall(root, { words });
  const givable = reading.scan.levels
    .flatMap(({ command }) => (command.subcommands ? command.positions.list : []))
    .flatMap(({ argument }) => (argument.required ? argument.variables.slice(0, 1) : []));
  if (givable.length === 0 || (!reading.problem && reading.unmet.length === 0)) return reading;
  const second = readCall(root, { words, variables: Object.fromEntries(givable.map((name) => [name, wildcard(0)])) });
  return second.scan.named.depth > reading.scan.named.depth ? second : reading;
}

/** Whether an unknown word stands where a subcommand's name could. */
function mayHideSubcommand(root: Command, words: readonly string[]): boolean {
  return words.some((word, at) => {
    if (!hasWildcard(word) || [...word].length > 1) return false;
    const scan = scanWords(root, words.slice(0, at));
    const names = withDefaults(scan.level.command).flatMap(({ subcommands }) => subcommands?.list[0]?.name ?? []);
    const isValue = scan.open?.values.length === 0 && scan.open.argument.presence === 'required';
    return !isValue && (scan.helping || names.some((name) => destinationOf(scan, name)?.selects));
  });
}

const listedWordsByProgram = new WeakMap<Replica, ReadonlySet<string>>();

/** The program's allowed values and the names of its commands. */
function listedWordsOf(replica: Replica): ReadonlySet<string> {
  const { commands } = replica.recorded;
  const choicesOf = ({ types }: StoredArgument): string[] => types.flatMap(({ choices = [] }) => choices);
  const words =
    listedWordsByProgram.get(replica) ??
    new Set(commands.flatMap((each) => [...each.path, ...each.arguments.flatMap(choicesOf)]));
  listedWordsByProgram.set(replica, words);
  return words;
}

const completers = new WeakMap<Replica, Replica>();

/** The program's `completion` command has a model of its own. */
function completerOf(program: Replica): Replica {
  const known = completers.get(program);
  if (known) return known;
  const model = completerPart().completerModel(program.root, true);
  const recorded = recordInterface(model, { hasHandler: true, hasLiteralDefault: () => true });
  const completer = replicaOf(recorded, { name: model.name, purpose: 'examples' });
  completers.set(program, completer);
  return completer;
}
