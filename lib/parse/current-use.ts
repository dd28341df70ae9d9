// One use of an argument on its way through the steps, and how a step's failure becomes a problem.
import { DefinitionError } from '../contract/errors';
import type { Param } from '../contract/steps';
import type { Argument } from '../model/model';
import { type Converter, NotSynchronous } from '../values/converter';
import type { Invocation } from './invocation';
import type { Origin } from './origin';
import { type Problem, ProblemFound } from './problem';

export interface CurrentUse {
  readonly invocation: Invocation;
  readonly argument: Argument;
  readonly origin: Origin;
  readonly param: Param;
}

/** `text` is the raw value that the step was working on, and `converter` is the one for that value. */
export function invalidValue(use: CurrentUse, thrown: unknown, text?: string, converter?: Converter): Problem {
  const { argument, origin } = use;
  return { kind: 'invalid-value', argument, origin, text, converter: converter ?? argument.converter, thrown };
}

/** Ends the parse for what a step threw. An author's mistake is passed on as it is. */
export function failStep(use: CurrentUse, thrown: unknown, text?: string, converter?: Converter): never {
  if (thrown instanceof DefinitionError) throw thrown;
  if (thrown instanceof NotSynchronous) throw new ProblemFound({ kind: 'async-step', argument: use.argument });
  throw new ProblemFound(invalidValue(use, thrown, text, converter));
}
