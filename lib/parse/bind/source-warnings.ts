// The warnings that come up while a command's sources are read.
import type { Warning } from '../problem';
import type { Invocation, Slot } from './invocation';
import type { Input } from './value-source';

const WARNINGS: Slot<readonly Warning[]> = { initial: [] };

export const sourceWarningsOf = (invocation: Invocation): readonly Warning[] => invocation.stateIn(WARNINGS);

export function addWarnings(invocation: Invocation, warnings: readonly Warning[]): void {
  invocation.setState(WARNINGS, [...sourceWarningsOf(invocation), ...warnings]);
}

/** A former name has one warning for each source. */
export function warnOfFormerName(invocation: Invocation, input: Input): void {
  const isKnown = sourceWarningsOf(invocation).some(
    (each) => each.kind === 'former-name' && each.input.name === input.name && each.input.origin === input.origin,
  );
  if (!isKnown) addWarnings(invocation, [{ kind: 'former-name', input }]);
}
