// What a program loads on demand. The completer stands above this room, and is reached through here alone.
import { onDemand } from '../host/on-demand';

export const help = onDemand(() => require('../help/help') as typeof import('../help/help'));
export const messages = onDemand(() => require('../messages/messages') as typeof import('../messages/messages'));
// eslint-disable-next-line no-restricted-syntax -- the one way up
export const completer = onDemand(() => require('../completer/completer') as typeof import('../completer/completer'));
