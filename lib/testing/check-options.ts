import { isObject } from '../contract/plain-data';
import { isWholeInput } from './input';
import type { InProcessOptions } from './types';

/** Throws for a mistake in a test. */
export function misuse(problem: string): never {
  throw new TypeError(`runCli(): ${problem}`);
}

interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly isOnlyInProcess?: true;
}

const RULES: Readonly<Record<keyof InProcessOptions<unknown>, Rule>> = {
  stdin: {
    expected: 'text, bytes or an async iterable of them',
    accepts: (value) => isWholeInput(value) || (isObject(value) && Symbol.asyncIterator in value),
  },
  env: {
    expected: 'an object whose values are text or undefined',
    accepts: (value) => isObject(value) && Object.values(value).every((each) => typeof (each ?? '') === 'string'),
  },
  cwd: { expected: 'the path of a folder', accepts: (value) => typeof value === 'string' },
  signal: { expected: 'an AbortSignal', accepts: (value) => isObject(value) && 'aborted' in value },
  answers: { expected: 'an array with one answer for each question', accepts: Array.isArray, isOnlyInProcess: true },
  columns: {
    expected: 'a whole number above 0',
    accepts: (value) => Number.isInteger(value) && (value as number) > 0,
    isOnlyInProcess: true,
  },
  handler: { expected: 'a function', accepts: (value) => typeof value === 'function', isOnlyInProcess: true },
};

export function checkOptions(options: object, place: 'in-process' | 'child'): void {
  const rules = new Map(Object.entries(RULES));
  for (const [name, value] of Object.entries(options)) {
    const rule = rules.get(name) ?? misuse(`there is no option '${name}'. It has ${[...rules.keys()].join(', ')}.`);
    if (value === undefined) continue;
    if (rule.isOnlyInProcess && place === 'child')
      misuse(`'${name}' cannot reach a child process. Pass what CLI() returned, in place of a path.`);
    if (!rule.accepts(value)) misuse(`'${name}' must be ${rule.expected}.`);
  }
}
