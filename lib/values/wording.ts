// The sections of the catalogue that are in the core. A run may need them when it can no longer load a file.
import { translated, type Translation } from '../contract/messages';
import { generalTexts } from '../locales/en/general';
import { validatorTexts } from '../locales/en/validators';

export const generalWording = (messages: Translation): typeof generalTexts => translated(generalTexts, messages);

export type ValidatorWording = typeof generalTexts & typeof validatorTexts;

export const validatorWording = (messages: Translation): ValidatorWording =>
  translated({ ...generalTexts, ...validatorTexts }, messages);
