import { translated, type Translation } from '../contract/messages';
import { generalTexts } from '../locales/en/general';
import { helpTexts } from '../locales/en/help';

const ENGLISH = { ...generalTexts, ...helpTexts };

export type HelpWording = typeof ENGLISH;

/** The entries for help, in the program's language. */
export const helpWording = (messages: Translation): HelpWording => translated(ENGLISH, messages);

/** A description is plain data, so its language goes with it under a key that JSON and comparisons pass over. */
const LANGUAGE = Symbol.for('classargs.messages');

export function withLanguage<Description extends object>(description: Description, messages: Translation): Description {
  return messages ? Object.defineProperty(description, LANGUAGE, { value: messages }) : description;
}

export const languageOf = (description: object): Translation => Reflect.get(description, LANGUAGE) as Translation;
