// The async callbacks that a parse has started. They are not awaited, but `main` reports their rejections.
import { abandon } from '../../contract/task';
import type { Invocation } from '../bind/invocation';
import type { Problem } from '../problem';

export interface PendingCallback {
  readonly promise: PromiseLike<unknown>;
  /** The problem that its rejection would be. */
  readonly problemFor: (thrown: unknown) => Problem;
}

/** It has only the invocations whose caller will report. Elsewhere a rejection is left unhandled, as any other is. */
const pending = new WeakMap<Invocation, PendingCallback[]>();

export function collectCallbacksOf(invocation: Invocation): void {
  pending.set(invocation, []);
}

export function notePendingCallback(invocation: Invocation, callback: PendingCallback): void {
  const all = pending.get(invocation);
  // The parse may wait before `main` looks at this promise, and a rejection must not end the process until then.
  if (all) abandon(callback.promise);
  all?.push(callback);
}

export const pendingCallbacksOf = (invocation: Invocation): readonly PendingCallback[] => pending.get(invocation) ?? [];
