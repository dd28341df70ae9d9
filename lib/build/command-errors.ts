import { Obstacle } from '../completer/setup/obstacle';
import { CommandError, UsageError } from '../contract/errors';
import { completerPart } from './built-parts';
import { BuildProblem } from './peers';

/** What the user can put right is printed as one message, without a stack or a usage line. Any other error stays as it is. */
export function asCommandError(error: unknown): unknown {
  if (error instanceof Obstacle) return new CommandError(error.explain(completerPart().englishSetupTexts()));
  return error instanceof UsageError || error instanceof BuildProblem ? new CommandError(error.message) : error;
}
