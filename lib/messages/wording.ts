import { translated, type Translation } from '../contract/messages';
import { errorTexts } from '../locales/en/errors';
import { generalTexts } from '../locales/en/general';

const ENGLISH = { ...generalTexts, ...errorTexts };

export type ErrorWording = typeof ENGLISH;

/** The entries for errors and warnings, in the program's language. */
export const errorWording = (messages: Translation): ErrorWording => translated(ENGLISH, messages);
