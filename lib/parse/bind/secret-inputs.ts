// The raw values of a command's secret arguments, which no message may repeat.
import type { Invocation } from './invocation';
import type { Input } from './value-source';

/** These are kept apart from the invocation's slots, since a secret stays one when its answer is taken back. */
const secretTexts = new WeakMap<Invocation, string[]>();

export function noteSecretInput(invocation: Invocation, { values }: Input): void {
  const texts = secretTexts.get(invocation) ?? [];
  for (const value of values) texts.push(value);
  secretTexts.set(invocation, texts);
}

export const secretTextsOf = (invocation: Invocation): readonly string[] => secretTexts.get(invocation) ?? [];
