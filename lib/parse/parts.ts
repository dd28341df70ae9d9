// The parts of the parser that most runs do not need.
import { onDemand } from '../host/on-demand';
import { refuseLeftOut } from '../contract/left-out';

declare const CLASSARGS_FILES: boolean | undefined;

export const files = onDemand(() =>
  typeof CLASSARGS_FILES === 'undefined' || CLASSARGS_FILES
    ? (require('./files/files') as typeof import('./files/files'))
    : refuseLeftOut('files', 'CLI()', 'reading a file'),
);

export const predictions = onDemand(() => require('./steps/predict') as typeof import('./steps/predict'));
