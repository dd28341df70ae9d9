import { translated } from '../../contract/messages';
import type { Param } from '../../contract/steps';
import { generalTexts } from '../../locales/en/general';
import { quantityTexts } from '../../locales/en/values';

export type QuantityWording = typeof quantityTexts & Pick<typeof generalTexts, 'numberInexact'>;

/** The reasons for which a text is no duration or size, in the program's language. */
export const quantityWording = ({ config }: Partial<Param> = {}): QuantityWording =>
  translated({ ...quantityTexts, numberInexact: generalTexts.numberInexact }, config?.messages);
