// A probe is a call that the old interface may accept, and that the new one may read otherwise.
import { lineage, pathOf } from '../../../../model/model';
import { HELP } from '../../../../model/texts';
import type { Call } from '../../replica/read-call';
import { mayReadOtherwise } from './changes';
import { nameProbes } from './name-probes';
import { fileProbes, positionalProbes } from './positional-probes';
import { ruleProbes } from './rule-probes';
import { sourceProbes } from './source-probes';
import { pathsTo, type ProbeContext, type Words } from './words';

export interface Probe extends Call {
  /** What it tries may show only once the call has all its required arguments. */
  readonly isAboutRules?: boolean;
}

/** The plainest come first, since the first that shows a break is the one that is reported. They may lack required arguments. */
export function* probesOf(context: ProbeContext): Generator<Probe> {
  if (!mayReadOtherwise(context)) return;
  const { command, samples } = context;
  const paths = pathsTo(command, samples);
  const [path = []] = paths;
  for (const start of [...paths.map((words): Call => ({ words })), ...pathThroughVariables(context)]) {
    const after = (words: Words): Call => ({ ...start, words: [...start.words, ...words] });
    yield start;
    for (const probes of [nameProbes, positionalProbes]) for (const words of probes(context)) yield after(words);
    for (const { words, existing } of fileProbes(context)) yield { ...after(words), existing };
    for (const words of ruleProbes(context)) yield { ...after(words), isAboutRules: true };
  }
  for (const call of sourceProbes(context)) yield { ...call, words: [...path, ...call.words] };
  if (command.subcommands || command.settings.helpCommand) yield { words: [...path, HELP.name] };
}

/** Where variables can give the positionals of the commands above, the names of the subcommands follow each other. */
function pathThroughVariables({ command, samples }: ProbeContext): Call[] {
  const given = lineage(command)
    .slice(0, -1)
    .flatMap((above) => above.positions.list.map(({ argument }) => ({ above, argument })))
    .filter(({ argument }) => argument.required)
    .flatMap(({ above, argument }) =>
      argument.variables.slice(0, 1).map((name) => [name, samples.valuesFor(argument, above).join(' ')]),
    );
  return given.length > 0
    ? [{ words: pathOf(command), variables: Object.fromEntries(given) as Record<string, string> }]
    : [];
}
