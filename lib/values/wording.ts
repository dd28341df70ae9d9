// How the core reaches the catalogue. Its English loads only when a text is wanted.
import { translated, type Translation } from '../contract/messages';
import { onDemand } from '../host/on-demand';
import type { generalTexts } from '../locales/en/general';
import type { validatorTexts } from '../locales/en/validators';

const general = onDemand(() => require('../locales/en/general') as typeof import('../locales/en/general'));

// Marked, so that a bundle without our validators drops their texts too.
const validators = /* @__PURE__ */ onDemand(
  () => require('../locales/en/validators') as typeof import('../locales/en/validators'),
);

export const generalWording = (messages: Translation): typeof generalTexts =>
  translated(general().generalTexts, messages);

export type ValidatorWording = typeof generalTexts & typeof validatorTexts;

export const validatorWording = (messages: Translation): ValidatorWording =>
  translated({ ...general().generalTexts, ...validators().validatorTexts }, messages);
