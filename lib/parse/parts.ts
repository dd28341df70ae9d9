// What a parse loads only when it has a file to read.
import { onDemand } from '../host/on-demand';

export const files = onDemand(() => require('./files/files') as typeof import('./files/files'));
