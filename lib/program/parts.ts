// What a program loads only when it has something to print.
import { onDemand } from '../host/on-demand';

export const help = onDemand(() => require('../help/help') as typeof import('../help/help'));
export const messages = onDemand(() => require('../messages/messages') as typeof import('../messages/messages'));

/** False once a handler has given up the right to read the package's files, or has removed or upgraded the package. */
export function mayLoadMessages(): boolean {
  try {
    return messages().version === CLASSARGS_VERSION;
  } catch {
    return false;
  }
}
