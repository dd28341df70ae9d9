import { openOutputs } from '../contract/open-outputs';
import type { Run } from '../contract/type-definition';
import type { Ending } from './hooks';
import type { Interruption } from './interruption';

/** Waits for the streams of the run's `OutputFile`s, and adds their errors to the ending. */
export async function withOutputsSettled(
  ending: Ending,
  run: Run,
  interruption: Interruption | undefined,
): Promise<Ending> {
  const outputs = [...(openOutputs.get(run) ?? [])];
  if (outputs.length === 0) return ending;
  const hasFailed = ending.errors.length > 0 || interruption?.signal.aborted === true;
  const settling = Promise.allSettled(outputs.map((settle) => settle(hasFailed)));
  const outcomes = await (interruption ? interruption.limit(settling) : settling);
  if (!outcomes || interruption?.signal.aborted) return ending;
  const errors = outcomes.flatMap((outcome): unknown[] => (outcome.status === 'rejected' ? [outcome.reason] : []));
  return { ...ending, errors: [...ending.errors, ...errors] };
}
