import { translated, type Translation } from '../../contract/messages';
import { generalTexts } from '../../locales/en/general';
import { quantityTexts } from '../../locales/en/values';

export type QuantityWording = typeof quantityTexts & Pick<typeof generalTexts, 'numberInexact'>;

/** The reasons for which a text is no duration or size, in the program's language. */
export const quantityWording = (messages: Translation): QuantityWording =>
  translated({ ...quantityTexts, numberInexact: generalTexts.numberInexact }, messages);
