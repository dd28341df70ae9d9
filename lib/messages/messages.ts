// Turns a problem into the error that the user reads. Loads on demand.
import { refuse, type UsageError } from '../contract/errors';
import { classNameOf } from '../model/instances';
import type { ParseProgress } from '../parse/parse';
import type { AuthorProblem, Problem } from '../parse/problem';
import { messageContextOf } from './echo';
import { fileError } from './file-errors';
import { ruleError } from './rule-errors';
import { scanError } from './scan-errors';
import { valueError } from './value-errors';

export { debugEntry } from './debug-entry';
export { errorText, warningText } from './report';
export { warningTexts } from './warnings';

/** Throws a `DefinitionError` where the mistake is the author's. */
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
    case 'async-step':
    case 'async-reader':
    case 'async-validation':
    case 'config-path-type':
      return refuseAuthor(problem);
    default:
      return ruleError(problem, context);
  }
}

function refuseAuthor(problem: AuthorProblem): never {
  const isAsync = 'is async, but parsing is synchronous.';
  if (problem.kind === 'async-validation')
    refuse(classNameOf(problem.command.class), `its Validation() ${isAsync} Do that check in the handler.`);
  const { place, label } = problem.argument;
  if (problem.kind === 'async-step')
    refuse(place, `a step or schema of '${label}' ${isAsync} Do that check in the handler.`);
  if (problem.kind === 'async-reader') refuse(place, `ConfigFile's parse ${isAsync} Use a synchronous reader.`);
  refuse(place, 'ConfigFile() needs a string field.');
}
