// Fills the instances of the invoked commands from each source in turn.
import { itemAt } from '../contract/lists';
import type { Task } from '../contract/task';
import type { ReadBudget } from '../sources/text-file';
import { applyInput } from './apply-input';
import { watchFields } from './callbacks';
import { commandLineSource } from './command-line';
import { environmentSource } from './environment';
import { applyImplications } from './implications';
import type { Invocation } from './invocation';
import { files } from './parts';
import type { Scan } from './scan-state';
import type { ValueSource } from './value-source';

export function* bind(scan: Scan, invocations: readonly Invocation[], budget: ReadBudget): Task<void> {
  for (const source of sourcesByPrecedence(scan, invocations, budget)) yield* applySource(source, invocations);
}

export function* applySource(source: ValueSource, invocations: readonly Invocation[]): Task<void> {
  if (source.open) yield* source.open();
  const noteCallbackChanges = watchFields(invocations);
  for (const input of source.inputs()) {
    const invocation = itemAt(invocations, input.argument.depth);
    if (invocation.claim(input.argument)) yield* applyInput(invocation, input);
  }
  noteCallbackChanges();
  for (const invocation of invocations) {
    applyImplications(invocation);
    invocation.finishSource();
  }
}

/** Each source beats those after it. A subcommand's config file beats its parent's. */
function sourcesByPrecedence(scan: Scan, invocations: readonly Invocation[], budget: ReadBudget): ValueSource[] {
  const commands = invocations.map(({ command }) => command);
  const sources = [commandLineSource(scan), environmentSource(commands)];
  for (const { configFile } of commands.toReversed()) {
    if (configFile) sources.push(files().configFileSource(configFile, invocations, budget));
  }
  return sources;
}
