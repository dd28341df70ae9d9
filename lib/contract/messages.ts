// The `messages` setting, and how its texts take the place of English.
import type { AddedKey } from '../locales/en/added-keys';
import type { Catalogue } from '../locales/en/en';
import { refuse } from './errors';

type Entry<Key extends keyof Catalogue> = string | (Catalogue[Key] extends string ? () => string : Catalogue[Key]);

/**
 * Every text that classargs shows to a program's user. An entry is a string, or a function of its named parts. One that
 * a later release adds is optional, and falls back to English.
 */
export type Messages = { readonly [Key in Exclude<keyof Catalogue, AddedKey>]: Entry<Key> } & {
  readonly [Key in AddedKey]?: Entry<Key>;
};

/** What a program has given as `messages`, if anything. */
export type Translation = Partial<Messages> | undefined;

/** A section of the English catalogue, with each entry that the program has replaced. An entry keeps its English form: a string or a function. */
export function translated<Texts extends Partial<Catalogue>>(english: Texts, messages: Translation): Texts {
  if (!messages) return english;
  return new Proxy(english, {
    get(_, key: keyof Messages): unknown {
      const entry = messages[key] as string | ((parts: object) => unknown) | undefined;
      if (entry === undefined) return english[key];
      const say = (parts: object): string => {
        const text = typeof entry === 'function' ? entry(parts) : entry;
        return typeof text === 'string' ? text : refuse('CLI() config', `'messages.${key}' must give a string.`);
      };
      return typeof english[key] === 'string' ? say({}) : say;
    },
  });
}
