import type { setupTexts } from '../../locales/en/completion';
import type { replacingTexts } from '../../locales/en/replacing';

export type SetupWording = typeof setupTexts & typeof replacingTexts;

/** Why `install` or `uninstall` cannot go on. It is put into words where the program's language is known. */
export class Obstacle extends Error {
  constructor(
    readonly explain: (say: SetupWording) => string,
    cause?: unknown,
  ) {
    super('obstacle', { cause });
  }
}
