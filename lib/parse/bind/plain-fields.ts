// The fields that `Implies` has set and that are no arguments, so that nothing is given for them.
import { fieldKeyOf, type FieldAddress } from '../../model/model';
import type { Invocation, Slot } from './invocation';

const IMPLIED: Slot<readonly string[]> = { initial: [] };

const IMPLIED_BY_HIGHER_SOURCES: Slot<readonly string[]> = { initial: [] };

export const isImplied = (invocation: Invocation, address: FieldAddress): boolean =>
  invocation.stateIn(IMPLIED).includes(fieldKeyOf(address));

export const isImpliedByHigherSource = (invocation: Invocation, address: FieldAddress): boolean =>
  invocation.stateIn(IMPLIED_BY_HIGHER_SOURCES).includes(fieldKeyOf(address));

export function noteImplied(invocation: Invocation, address: FieldAddress): void {
  invocation.setState(IMPLIED, [...invocation.stateIn(IMPLIED), fieldKeyOf(address)]);
}

export function finishImplying(invocation: Invocation): void {
  invocation.setState(IMPLIED_BY_HIGHER_SOURCES, invocation.stateIn(IMPLIED));
}
