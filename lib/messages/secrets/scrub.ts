// Takes secrets out of a message that classargs did not write.
import { isObject } from '../../contract/plain-data';
import { literalPattern } from '../../text/literal-pattern';

export const MASK = '***';

/** The shortest piece of a secret that gives it away. */
export const PIECE = 6;

/**
 * An author's or a library's message without the secrets in it; undefined where they cannot be taken out.
 * A mask in the middle of a number or a word would let the reader guess the secret, so only a secret that stands apart is masked.
 */
export function withoutSecrets(message: string, secrets: readonly string[]): string | undefined {
  let rest = message;
  for (const secret of secrets.filter(Boolean)) {
    const pattern = literalPattern(secret);
    const isGuessable = secret.length < PIECE || !/\p{L}/u.test(secret);
    if (secret.length <= 1000) {
      const apart = isGuessable ? `(?<=['"\`])${pattern}(?=['"\`])` : `(?<!\\w)${pattern}(?!\\w)`;
      rest = rest.replace(new RegExp(apart, 'g'), MASK);
    }
    const [lowerRest, lowerSecret] = [rest.toLowerCase(), secret.toLowerCase()];
    const size = Math.min(PIECE, lowerSecret.length);
    for (let at = 0; at + size <= lowerRest.length; at++)
      if (lowerSecret.includes(lowerRest.slice(at, at + size))) return undefined;
  }
  return rest;
}

/** Whether a message is a literal in the check's source. It then repeats no value, and a mask in it would give the secret away. */
export function isWrittenIn(check: object, message: string): boolean {
  const source = Function.prototype.toString.call(check);
  return ["'", '"', '`'].some((quote) => source.includes(quote + message + quote));
}

/** The texts by which a message could show a value: its own, or those of the values inside it. */
export function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    return value ? [String(value)] : [];
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  if (value instanceof URL || value instanceof Date) return [String(value), ...textsIn(value.toJSON())];
  if (value instanceof Uint8Array) return textsIn(new TextDecoder().decode(value));
  const inner: unknown[] = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return inner.flatMap((each) => textsIn(each, seen));
}

/** The keys of all the objects and maps inside a value. */
export function keysIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return entries.flatMap(([key, item]) => [...(Array.isArray(value) ? [] : textsIn(key)), ...keysIn(item, seen)]);
}
