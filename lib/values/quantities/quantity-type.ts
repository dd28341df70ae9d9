// What `Duration` and `ByteSize` have in common.
import { messageOf } from '../../contract/errors';
import type { Translation } from '../../contract/messages';
import { errorOfRefusedText } from '../../contract/refused-text';
import type { DefinedType, TypeDefinition } from '../../contract/type-definition';
import { defineOurType } from '../define-type';
import { type QuantityWording, quantityWording } from './wording';

interface Quantity extends Omit<TypeDefinition<number>, 'parse'> {
  /** Throws the reason for a refusal, which repeats no part of a secret. */
  readonly read: (text: string, say: QuantityWording, isSecret: boolean) => number;
}

// The result's type has no name, since a user's declaration file could not import one.
export function defineQuantity({ read, ...definition }: Quantity): DefinedType<number> & {
  /**
   * Converts a text to its number in your own code, such as the schema of a `ConfigKey`. For a wrong text, it throws an
   * error that says what is wrong.
   * @example
   * ```ts
   * Duration.parse('2m'); // 120000
   * ByteSize.parse('2KiB'); // 2048
   * ```
   */
  readonly parse: <Text extends string | number>(text: Text) => number;
} {
  function parse(given: string | number): number {
    const text = typeof given === 'string' || typeof given === 'number' ? String(given) : '';
    try {
      return read(text, quantityWording(undefined), false);
    } catch {
      throw errorOfRefusedText({ given, reasonIn: (messages) => reasonFor(text, messages) });
    }
  }

  /** The text is read once more, now in the wanted language. */
  function reasonFor(text: string, messages: Translation): string {
    try {
      return String(read(text, quantityWording(messages), false));
    } catch (error) {
      return messageOf(error);
    }
  }

  const type = defineOurType<number>(definition.name, {
    ...definition,
    parse: (text, param) => read(text, quantityWording(param?.config?.messages), param?.isSecret),
  });
  return { ...type, parse };
}
