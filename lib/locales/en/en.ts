// The whole English catalogue. The library imports its sections one by one, so that a bundle has only those it can print.
import { completerTexts, setupTexts } from './completion';
import { configTexts, readerTexts } from './config-files';
import { encodingTexts } from './encodings';
import { errorTexts } from './errors';
import { generalTexts } from './general';
import { helpTexts } from './help';
import { jsonTexts } from './json';
import { manualTexts } from './manuals';
import { promptTexts } from './prompts';
import { replacingTexts } from './replacing';
import { validatorTexts } from './validators';
import { inputOutputTexts, quantityTexts } from './values';

type AllTexts = typeof generalTexts &
  typeof errorTexts &
  typeof helpTexts &
  typeof jsonTexts &
  typeof manualTexts &
  typeof configTexts &
  typeof readerTexts &
  typeof encodingTexts &
  typeof validatorTexts &
  typeof quantityTexts &
  typeof inputOutputTexts &
  typeof replacingTexts &
  typeof promptTexts &
  typeof completerTexts &
  typeof setupTexts;

// With `Readonly<AllTexts>`, a hover would list the entries in place of this name.
/** A whole language. An entry that has parts is a function here, so that your own entry can call it. */
export type Catalogue = { readonly [Key in keyof AllTexts]: AllTexts[Key] };

/**
 * The texts of classargs in English, which a program prints unless the `messages` setting replaces them.
 * @example
 * ```ts
 * CLI(Tool, { messages: { ...en, errorLabel: 'Oops:' } }).main();
 * ```
 */
export const en: Catalogue = {
  ...generalTexts,
  ...errorTexts,
  ...helpTexts,
  ...jsonTexts,
  ...manualTexts,
  ...configTexts,
  ...readerTexts,
  ...encodingTexts,
  ...validatorTexts,
  ...quantityTexts,
  ...inputOutputTexts,
  ...replacingTexts,
  ...promptTexts,
  ...completerTexts,
  ...setupTexts,
};
