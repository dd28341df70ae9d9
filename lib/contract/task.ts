// Work that may have to wait. A task is a generator that yields wherever an async function would await. So one parser
// serves `parseArgs`, which refuses to wait, and `main`, which stays synchronous for as long as nothing yields.
import { refuse } from './errors';

export type Task<Result> = Generator<Wait, Result, unknown>;

/**
 * Work that is often done at once, and then gives no task. Making a generator costs more than most steps of a parse, so
 * those that every value goes through have this form.
 */
export type RemainingWork = Task<void> | undefined;

export interface Wait {
  /** A function is called only if the task is allowed to wait. */
  readonly promise: PromiseLike<unknown> | (() => PromiseLike<unknown>);
  /** For the error of a synchronous method: `Class.field`, and what is wrong there, with the fix. */
  readonly place: string;
  readonly problem: string;
  /** A synchronous method passes over it. */
  readonly isOptional?: boolean;
}

/** Work that is started and awaited only if the task is allowed to wait. */
export const optionalWait = (start: () => PromiseLike<unknown>): Wait => ({
  promise: start,
  place: '',
  problem: '',
  isOptional: true,
});

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** Handles the rejection of a promise whose outcome nobody waits for. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

/** The value, once it has settled. `subject` is what gave it, such as "its Validation()". */
export function* awaited<Value>(value: Value | PromiseLike<Value>, place: string, subject: string): Task<Value> {
  if (!isPromise(value)) return value;
  const problem = `${subject} is async, but parseArgs is synchronous. Call parseArgsAsync, execute or main.`;
  return (yield { promise: value, place, problem }) as Value;
}

/** Throws a `DefinitionError` if the task has to wait. */
export function runNow<Result>(task: Task<Result>): Result {
  let step = task.next();
  while (!step.done && step.value.isOptional) step = task.next();
  if (step.done) return step.value;
  const { promise, place, problem } = step.value;
  if (isPromise(promise)) abandon(promise);
  refuse(place, problem);
}

/** Gives a promise only if the task has to wait. Once `signal` has aborted, the task is not resumed. */
export function runTask<Result>(task: Task<Result>, signal?: { throwIfAborted(): void }): Result | Promise<Result> {
  const first = task.next();
  return first.done ? first.value : finish(task, first, signal);
}

async function finish<Result>(
  task: Task<Result>,
  first: IteratorResult<Wait, Result>,
  signal: { throwIfAborted(): void } | undefined,
): Promise<Result> {
  let step = first;
  while (!step.done) {
    const { promise } = step.value;
    const [settled] = await Promise.allSettled([isPromise(promise) ? promise : promise()]);
    signal?.throwIfAborted();
    step = settled.status === 'fulfilled' ? task.next(settled.value) : task.throw(settled.reason);
  }
  return step.value;
}
