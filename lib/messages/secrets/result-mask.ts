// Keeps secrets out of the errors in a handler's result, which `--json` prints.
import type { Invocation } from '../../parse/bind/invocation';
import { heldSecrets } from './held-secrets';
import { MASK, PIECE, withoutSecrets } from './scrub';

export interface ResultMask {
  /** For an error's message. Where a secret cannot be cut out, the mask stands for all of it. */
  readonly message: (text: string) => string;
  /** For data, such as an error's `path` or `code`. It is masked only where it surely repeats a secret. */
  readonly member: (text: string) => string;
}

export function resultMask(invocations: readonly Invocation[]): ResultMask {
  let found: readonly string[] | undefined;
  const secrets = (): readonly string[] => (found ??= heldSecrets(invocations));
  const secretsIn = (text: string): string[] =>
    secrets().filter((secret) => (secret.length < PIECE ? text === secret : text.includes(secret)));
  return {
    message: (text) => withoutSecrets(text, secrets()) ?? MASK,
    member: (text) => withoutSecrets(text, secretsIn(text)) ?? MASK,
  };
}
