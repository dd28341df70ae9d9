// Why a config file, a response file or an `InputFile` is no text.
import type { Parts, Position } from '../parts';

export const encodingTexts = {
  textInvalid: ({ encoding, line }: Parts<'encoding'> & Pick<Position, 'line'>) =>
    `${line ? `line ${line}` : 'it'} is not valid ${encoding} text. Save it as UTF-8`,
  textIsUtf32: 'it is UTF-32, which is not read. Save it as UTF-8',
};
