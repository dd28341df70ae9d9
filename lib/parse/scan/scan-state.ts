// What the scanner knows after some words, and what that means for the next.
import type { Argument, Command } from '../../model/model';
import type { ScanProblem, Warning } from '../problem';
import type { Use } from './use';

/** An invoked command and its words that belong to no name. */
export interface Level {
  readonly command: Command;
  /** The index of the word that selected it. */
  readonly enteredAt: number;
  readonly words: string[];
  readonly trailing: string[];
}

export interface Scan {
  readonly line: readonly string[];
  /** The index of the word being read; afterwards, the length of the line. */
  at: number;
  /** `parseKnownArgs` collects, whatever the commands' policies. */
  readonly collects: boolean;
  /** How a subcommand is entered after a mistake. Such a line will not run, so a preview may do, and calls no `create`. */
  readonly afterMistake: 'preview' | 'build';
  readonly levels: Level[];
  /** The last of `levels`. */
  level: Level;
  /** The deepest command whose name is on the line. Default subcommands below it may have been entered too. */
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
  /** How many words had been collected when `--` was read; 0 once the `--` has been collected too. */
  collectedBeforeEnd: number;
  /** The `help` command has been read, so the words from there on name a command. */
  helping: boolean;
  request: 'help' | 'version' | undefined;
  /** A long name has asked for help, so `briefHelp` does not apply. */
  hasLongHelpName: boolean;
  /** The first mistake on the line. */
  problem: ScanProblem | undefined;
  readonly unrecognized: string[];
  readonly warnings: Warning[];
}

/** Whether the next word is a value whatever it looks like. */
export function takesAnyWord({ open, ended, level }: Scan): boolean {
  if (open) return open.argument.spec.greedy === true;
  const { greedyFrom, greedyUntil } = level.command.positions;
  return ended || (level.words.length >= greedyFrom && level.words.length < greedyUntil);
}

/** Whether the open use must get the next word. */
export const needsValue = (use: Use): boolean => use.values.length === 0 && use.argument.presence === 'required';

/** Whether the open use has fewer values than it must end up with. */
export function wantsMore({ uses }: Scan, use: Use): boolean {
  const { argument, values } = use;
  if (needsValue(use)) return true;
  if (values.length === 0 || values.length >= argument.min) return false;
  const counted = argument.boundsPerUse ? [use] : uses.filter((each) => each.argument === argument);
  return counted.reduce((count, each) => count + each.values.length, 0) < argument.min;
}
