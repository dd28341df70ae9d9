// A probe is a call that the old interface may accept, and that the new one may read otherwise.
import { HELP } from '../../../../model/texts';
import type { Call } from '../../replica/read-call';
import { mayReadOtherwise } from './changes';
import { nameProbes } from './name-probes';
import { positionalProbes } from './positional-probes';
import { ruleProbes } from './rule-probes';
import { sourceProbes } from './source-probes';
import { pathsTo, type ProbeContext } from './words';

/** The plainest come first, since the first that shows a break is the one that is reported. They may lack required arguments. */
export function* probesOf(context: ProbeContext): Generator<Call> {
  if (!mayReadOtherwise(context)) return;
  const { command, samples } = context;
  const paths = pathsTo(command, samples);
  for (const path of paths) {
    yield { words: path };
    for (const probes of [nameProbes, positionalProbes, ruleProbes])
      for (const words of probes(context)) yield { words: [...path, ...words] };
  }
  for (const call of sourceProbes(context)) yield { ...call, words: [...(paths[0] ?? []), ...call.words] };
  if (!command.parent && command.settings.helpCommand) yield { words: [HELP.name] };
}
