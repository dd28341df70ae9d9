// Checks a line such as `tool copy [--force] <file>...`, which nobody could run, for its names alone.
import { type Command, lineage, wholeTree } from '../../../model/model';
import { withDefaults } from '../../../model/subcommands/defaults';
import { hasHelpCommand, isHelpWord, subcommandBelow } from '../../../parse/scan/help-command';
import { hasNamePrefix, type Match, nameIn, readWord } from '../../../parse/scan/word';
import { readCall } from '../replica/read-call';
import { hasWildcard, wildcard } from '../replica/wildcards';
import { namesFault } from './faults';

/** One name or value of a sketch, without the brackets and bars around it. */
interface Piece {
  readonly text: string;
  /** It stands for itself: in no brackets, and with no wildcard or ellipsis. */
  readonly isPlain: boolean;
  /** For `add|remove`, both. */
  readonly alternatives?: readonly string[];
}

/** In `tool [--options]`. */
const ANY_NAME = /^--(?:options?|flags?)$/;

export function sketchFault(root: Command, words: readonly string[]): string | undefined {
  let command = root;
  /** An unknown word may have selected any subcommand below `command`. */
  let mayBeDeeper = false;
  let previous: Match | undefined;
  for (const { text, isPlain, alternatives = [] } of piecesOf(words)) {
    const isName = hasNamePrefix(text, root.settings) && !(previous && takesNext(previous) === 'always');
    if (text === root.settings.endOfNamedArgs) break;
    if (isName) {
      const candidates = mayBeDeeper ? wholeTree(command) : [command];
      const owner = candidates.find((each) => readWord(each, text, each).kind === 'names') ?? command;
      const fault = hasWildcard(nameIn(text, root.settings)) || ANY_NAME.test(text) ? undefined : faultAt(owner, text);
      if (fault) return fault;
      const reading = readWord(owner, text, owner);
      previous = reading.kind === 'names' ? reading.matches.at(-1) : undefined;
      if (previous?.entry.argument.spec.greedy && previous.entry.argument.several) break;
      continue;
    }
    const takes = previous && takesNext(previous);
    const subcommand = takes === 'always' || takes === 'if-plain' ? undefined : subcommandBelow(command, text);
    previous = takes && previous?.entry.argument.several ? { ...previous, attached: undefined } : undefined;
    if (subcommand && isPlain) {
      [command, mayBeDeeper, previous] = [subcommand.command(), false, undefined];
      const fault = faultAt(command);
      if (fault) return fault;
    } else if (!takes && !(isHelpWord(text, root.settings) && hasHelpCommand(command))) {
      const reached = withDefaults(command);
      const mustBeCommand = command.subcommands && reached.every(({ positions }) => positions.maxWords === 0);
      if (mustBeCommand && isPlain && !mayBeDeeper && isLikeCommandName(text)) return faultAt(command, text);
      const strays = alternatives.filter((each) => !subcommandBelow(command, each));
      const stray = strays.length < alternatives.length ? strays.find(isLikeCommandName) : undefined;
      if (mustBeCommand && stray !== undefined && !hasWildcard(stray)) return faultAt(command, stray);
      if (isGreedyFrom(reached, text)) break;
      mayBeDeeper ||= command.subcommands !== undefined;
    }
  }
  return undefined;
}

/** Whether the name takes the next word as its value. A list or an optional value leaves a subcommand's name alone. */
function takesNext({ entry, attached }: Match): 'always' | 'if-plain' | 'unless-command' | undefined {
  const { flag, spec, presence, several } = entry.argument;
  if (flag || entry.negated || spec.attachedOnly || attached !== undefined) return undefined;
  if (spec.greedy) return 'always';
  return presence === 'required' && !several ? 'if-plain' : 'unless-command';
}

/** Sketches write `tool COMMAND` or `tool command` for any command, and a response file starts with `@`. */
const isLikeCommandName = (text: string): boolean =>
  text !== text.toUpperCase() && !/^@|^(?:sub)?(?:command|cmd)s?$|^help$/.test(text);

/** From a greedy positional on, names belong to another program. */
const isGreedyFrom = (commands: readonly Command[], text: string): boolean =>
  !/^(?:options?|flags?)$/i.test(text) && commands.some(({ positions }) => positions.greedyFrom < Infinity);

/** What is wrong with the line that enters the command, and then has this word. */
function faultAt(command: Command, ...word: string[]): string | undefined {
  const [root = command, ...below] = lineage(command);
  const path = below.flatMap(({ parent, name }) => [
    ...Array<string>(parent?.positions.minWords ?? 0).fill(wildcard(0)),
    name,
  ]);
  return namesFault(readCall(root, { words: [...path, ...word] }));
}

function piecesOf(words: readonly string[]): Piece[] {
  let openBrackets = 0;
  return words.flatMap((word): Piece[] => {
    const isBracketed = openBrackets > 0 || /[[({|…]|\.\.\./.test(word);
    openBrackets = Math.max(openBrackets + word.split('[').length - word.split(']').length, 0);
    // A quoted text with a space is a value, whatever it holds.
    if (/\s/.test(word) && !word.startsWith('(')) return [{ text: wildcard(0), isPlain: false }];
    const withoutOptionalParts = word.replace(/\[no-\]/, '').replace(/(?<=\w)\[=?[^\]]*\]/, '');
    // What follows the `=` is the value, even where it has bars.
    const alternatives = withoutOptionalParts
      .replace(/=.*/, `=${wildcard(0)}`)
      .split(/[[\](){}|\s…]|,(?=-|$)|\/(?=-)|\.\.\./);
    const texts = alternatives.filter((text) => text !== '');
    const values = texts.filter((text) => !text.startsWith('-'));
    // `fast|safe` is one value.
    const pieces = values.length === texts.length ? texts.slice(0, 1) : texts;
    return pieces.map((text) => ({ text, isPlain: !isBracketed && !hasWildcard(text), alternatives: values }));
  });
}
