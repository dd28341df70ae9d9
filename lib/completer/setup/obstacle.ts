import type { setupTexts } from '../../locales/en/completion';

export type SetupWording = typeof setupTexts;

/** Why `install` or `uninstall` cannot go on. It is put into words where the program's language is known. */
export class Obstacle extends Error {
  constructor(
    readonly explain: (say: SetupWording) => string,
    cause?: unknown,
  ) {
    super('obstacle', { cause });
  }
}
