// Turns a problem into the error that the user reads. Loads on demand.
import type { UsageError } from '../contract/errors';
import type { ParseProgress } from '../parse/parse';
import type { Problem } from '../parse/problem';
import { messageContextOf } from './echo';
import { fileError } from './file-errors';
import { ruleError } from './rule-errors';
import { scanError } from './scan-errors';
import { valueError } from './value-errors';

export { debugEntry } from './debug-entry';
export { errorText, failureText, warningText } from './report';
export { warningTexts } from './warnings';

export function errorFor(problem: Problem, progress: ParseProgress): UsageError {
  const context = messageContextOf(progress);
  switch (problem.kind) {
    case 'unknown':
    case 'ambiguous':
    case 'dash':
    case 'short-prefix':
    case 'surplus':
    case 'missing-value':
    case 'unexpected-value':
      return scanError(problem, context);
    case 'invalid-value':
    case 'value-count':
      return valueError(problem, context);
    case 'response-file':
    case 'config-file':
    case 'config-key':
      return fileError(problem, context);
    default:
      return ruleError(problem, context);
  }
}
