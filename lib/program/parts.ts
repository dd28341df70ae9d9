// What a program loads on demand. The completer stands above this room, and is reached through here alone.
import { onDemand } from '../host/on-demand';

export const streams = onDemand(() => require('../host/streams') as typeof import('../host/streams'));
export const help = onDemand(() => require('../help/part') as typeof import('../help/part'));
export const messages = onDemand(() => require('../messages/part') as typeof import('../messages/part'));
// eslint-disable-next-line no-restricted-syntax -- the one way up
export const completer = onDemand(() => require('../completer/part') as typeof import('../completer/part'));
