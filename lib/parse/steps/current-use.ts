// One use of an argument on its way through the steps, and how a step's failure becomes a problem.
import { passesThrough } from '../../contract/errors';
import { awaited, type Task } from '../../contract/task';
import type { Argument } from '../../model/model';
import type { ConvertedUse, Converter } from '../../values/converter';
import type { Invocation } from '../bind/invocation';
import type { Origin } from '../bind/origin';
import { type Problem, ProblemFound } from '../problem';
import type { Input } from '../bind/value-source';

export interface CurrentUse extends ConvertedUse {
  readonly invocation: Invocation;
  readonly argument: Argument;
  readonly origin: Origin;
}

export function useFor(invocation: Invocation, { argument, origin, name, values }: Omit<Input, 'kind'>): CurrentUse {
  const { command, run } = invocation;
  return { invocation, argument, origin, run, param: { name, values, config: command.settings } };
}

/** `text` is the raw value that the step was working on, and `converter` is the one for that value. */
export function invalidValue(use: CurrentUse, thrown: unknown, text?: string, converter?: Converter): Problem {
  const { argument, origin } = use;
  return { kind: 'invalid-value', argument, origin, text, converter: converter ?? argument.converter, thrown };
}

/** Ends the parse for what a step threw. */
export function failStep(use: CurrentUse, thrown: unknown, text?: string, converter?: Converter): never {
  throw passesThrough(thrown) ? thrown : new ProblemFound(invalidValue(use, thrown, text, converter));
}

/** What a step returned, once it has settled. */
export const awaitedStep = <Value>({ argument }: CurrentUse, value: Value | PromiseLike<Value>): Task<Value> =>
  awaited(value, argument.place, `a step or schema of '${argument.label}'`);
