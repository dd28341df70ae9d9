import type { Invocation } from '../../parse/bind/invocation';
import { secretTextsOf } from '../../parse/bind/secret-inputs';
import { textsIn } from './scrub';

/** The texts that the secret arguments of these commands were given, and those that their fields hold. */
export function heldSecrets(invocations: readonly Invocation[]): string[] {
  const inFields = invocations.flatMap((invocation) =>
    invocation.command.arguments
      .filter(({ spec, method }) => spec.secret && !method)
      .flatMap((argument) => textsIn([invocation.valueAt(argument), argument.initial])),
  );
  return [...invocations.flatMap(secretTextsOf), ...inFields];
}
