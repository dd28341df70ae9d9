// Fills the instances of the invoked commands from each source in turn.
import { itemAt } from '../../contract/lists';
import type { Task } from '../../contract/task';
import type { Argument } from '../../model/model';
import type { ReadBudget } from '../files/text-file';
import { applyInput } from '../steps/apply-input';
import { countCallbackChangeAsGiven, watchFields } from './callbacks';
import { commandLineSource } from './command-line';
import { environmentSource } from './environment';
import { applyImplications } from './implications';
import type { Invocation } from './invocation';
import { mergeInputs, takesLowerValues } from './merge';
import { standingOf, switchOff } from './precedence';
import { noteSecretInput } from './secret-inputs';
import { warnOfFormerName } from './source-warnings';
import { files } from '../parts';
import type { Scan } from '../scan/scan-state';
import type { Input, ValueSource } from './value-source';

/** Asks the user for what no source has given. */
export interface Interview {
  /** Does what `applyFile` does, and asks for the file's path where that is wanted. */
  askAndApplyFile(argument: Argument): Task<void>;
  askForMissing(): Task<void>;
}

/** Each source beats those after it. A config file beats those that are declared before it, and those of its parents. */
export function* bind(
  scan: Scan,
  invocations: readonly Invocation[],
  budget: ReadBudget,
  interview: Interview | undefined,
): Task<void> {
  const commands = invocations.map(({ command }) => command);
  yield* applySource(commandLineSource(scan), invocations);
  if (commands.some(({ readsVariables }) => readsVariables))
    yield* applySource(environmentSource(commands), invocations);
  for (const { configFiles } of commands.toReversed())
    for (const argument of configFiles.toReversed())
      yield* interview?.askAndApplyFile(argument) ?? applyFile(argument, invocations, budget);
  if (interview) yield* interview.askForMissing();
}

/** `argument` is a `ConfigFile`. */
export function* applyFile(argument: Argument, invocations: readonly Invocation[], budget: ReadBudget): Task<void> {
  for (const source of files().configFileSources(argument, invocations, budget))
    yield* applySource(source, invocations);
}

export function* applySource(source: ValueSource, invocations: readonly Invocation[]): Task<void> {
  if (source.open) yield* source.open();
  const hasCallbacks = invocations.some(({ command }) => command.hasCallbacks);
  const noteCallbackChanges = hasCallbacks ? watchFields(invocations) : undefined;
  const toMerge = new Map<Argument, [Input, ...Input[]]>();
  for (const input of source.inputs()) {
    const { argument, renamed } = input;
    const invocation = itemAt(invocations, argument.depth);
    if (argument.spec.secret) noteSecretInput(invocation, input);
    if (renamed) warnOfFormerName(invocation, input);
    if (renamed?.isIgnored) continue;
    if (input.kind === 'switched-off') {
      switchOff(invocation, argument);
      continue;
    }
    const standing = standingOf(invocation, argument);
    if (standing === 'changed-by-callback') countCallbackChangeAsGiven(invocation, argument);
    if (standing === 'open') {
      const remaining = applyInput(invocation, input);
      if (remaining) yield* remaining;
    } else if (toMerge.has(argument)) toMerge.get(argument)?.push(input);
    else if (takesLowerValues(invocation, argument)) toMerge.set(argument, [input]);
  }
  noteCallbackChanges?.();
  for (const [{ depth }, inputs] of toMerge) yield* mergeInputs(itemAt(invocations, depth), inputs);
  for (const invocation of invocations) {
    if (invocation.command.rules.implies.size > 0) applyImplications(invocation);
    invocation.finishSource();
  }
}
