// Why a file has not been given its new content, by an `OutputFile` or by `completion install`.
import type { Parts } from '../parts';

export const replacingTexts = {
  outputNoTemporaryFile: ({ directory }: Parts<'directory'>) =>
    `no temporary file can be made beside it or in ${directory}`,
  outputDamaged: ({ reason, copy }: Parts<'reason' | 'copy'>) =>
    `${reason}. It is damaged; its new content is in ${copy}`,
};
