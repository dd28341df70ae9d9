import type { Origin } from '../../parse/bind/origin';
import type { ParseProgress } from '../../parse/parse';

/** The line must rank highest, since the number of a use on it is added to its rank. */
const RANKS: Readonly<Record<Origin['source'] | 'default', number>> = { default: 0, config: 1, env: 2, argv: 3 };

/** Whether the field of a `JsonArgument` is true. Of several, the one from the highest source counts, and on the line the last. */
export function isJsonChosen({ scan, invocations }: ParseProgress): boolean {
  let chosen = { rank: -1, isOn: false };
  for (const invocation of invocations) {
    for (const argument of invocation.command.arguments) {
      if (!argument.spec.json) continue;
      const source = RANKS[invocation.givenFor(argument)?.origin.source ?? 'default'];
      const rank = source + scan.uses.findLastIndex((use) => use.argument === argument) + 1;
      if (rank >= chosen.rank) chosen = { rank, isOn: invocation.valueAt(argument) === true };
    }
  }
  return chosen.isOn;
}
