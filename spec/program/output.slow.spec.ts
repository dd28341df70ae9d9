import { join } from 'node:path';
import { describeWith, project } from '../support/files';
import { PRINT, testOutput } from './output-cases';

const program = join(project({ 'print.mjs': PRINT }), 'print.mjs');

describeWith('bash', 'cmp', 'gzip', '/dev/full')('in a shell', () => testOutput([process.execPath, program]));
