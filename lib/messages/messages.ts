// Turns a problem into the error that the user reads. Loads on demand.
import type { UsageError } from '../contract/errors';
import type { Task } from '../contract/task';
import type { ParseProgress } from '../parse/parse';
import type { Problem } from '../parse/problem';
import { type MessageContext, worded } from './context';
import { fileError } from './errors/file-errors';
import { commandRefusal, ruleError } from './errors/rule-errors';
import { scanError } from './errors/scan-errors';
import { valueError } from './errors/value-errors';
import { type Explanation, usageErrorOf } from './explanation';

export { debugEntry } from './debug-entry';
export { errorText, failureText, warningText } from './report';
export { warningTexts } from './warnings';

/** By this the core tells that the package has been upgraded while the program was running. */
export const version = CLASSARGS_VERSION;

export const errorFor = (problem: Problem, progress: ParseProgress): Task<UsageError> =>
  worded(progress, (context) =>
    problem.kind === 'invalid-command' ? commandRefusal(problem, context) : usageErrorOf(explain(problem, context)),
  );

function explain(problem: Exclude<Problem, { kind: 'invalid-command' }>, context: MessageContext): Explanation {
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
