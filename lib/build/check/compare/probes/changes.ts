// Tells which parts of the old interface have changed at all. Only those are worth many probes.
import { type Argument, type Command, commandAt, lineage } from '../../../../model/model';
import { withDefaults } from '../../../../model/subcommands/defaults';
import { isSameData } from '../../interface/stored-values';
import { storedArgumentOf, storedCommandOf } from '../../replica/replica';
import type { Counterparts } from '../counterparts';
import type { ProbeContext } from './words';

export function hasArgumentChanged(argument: Argument, { command, counterparts }: ProbeContext): boolean {
  const counterpart = counterparts.argument(argument, command);
  return (
    counterpart?.depth !== argument.depth || !isSameData(storedArgumentOf(argument), storedArgumentOf(counterpart))
  );
}

const changed = new WeakMap<Command, boolean>();

/** In itself, or in the names of its subcommands. */
export function hasCommandChanged(command: Command, counterparts: Counterparts): boolean {
  const outlineOf = (each: Command | undefined): unknown =>
    each && [
      storedCommandOf(each),
      each.subcommands?.default?.name,
      each.subcommands?.list.map(({ name, aliases }) => [name, aliases]),
    ];
  const hasChanged = changed.get(command) ?? !isSameData(outlineOf(command), outlineOf(counterparts.command(command)));
  changed.set(command, hasChanged);
  return hasChanged;
}

/** Whether anything has changed that has a say in a line which enters this command. */
export const mayReadOtherwise = ({ command, counterparts, hasGrammarChanged }: ProbeContext): boolean =>
  hasGrammarChanged ||
  [...lineage(command), ...withDefaults(command)].some((each) => hasCommandChanged(each, counterparts));

/** The named arguments that can be typed at the command: its own, and then those of its parents. */
export function namedArgumentsAt(command: Command): Argument[] {
  return lineage(command)
    .toReversed()
    .flatMap((each) => each.arguments)
    .filter(
      (argument) =>
        argument.kind === 'named' && (!argument.spec.local || commandAt(command, argument.depth) === command),
    );
}
