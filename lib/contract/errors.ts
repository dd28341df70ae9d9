/** What kind of mistake a {@link UsageError} reports. These codes are stable. */
export type UsageErrorCode =
  | 'unknown-argument'
  | 'ambiguous-argument'
  | 'typographic-dash'
  | 'unknown-command'
  | 'surplus-value'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'value-count'
  | 'missing-argument'
  | 'missing-command'
  | 'missing-dependency'
  | 'conflict'
  | 'invalid-command'
  | 'config-file'
  | 'response-file'
  | 'usage';

/** The optional parts of a {@link UsageError}. */
export interface UsageErrorOptions {
  /** The kind of mistake, for code that handles the error. Default `'usage'`. */
  readonly code?: UsageErrorCode | undefined;
  /** The name of the argument that is wrong, such as `--jobs`. */
  readonly argument?: string | undefined;
  /** A name or value that the user may have meant. */
  readonly suggestion?: string | undefined;
  /** The error that led to this error. */
  readonly cause?: unknown;
}

/**
 * An error for a wrong command line. Throw it from a handler to have its message printed with the usage line. For a
 * failure that is not about usage, throw a `CommandError`.
 * @example
 * ```ts
 * throw new UsageError('A code has four digits.');
 * ```
 */
export class UsageError extends Error {
  /** The kind of mistake; `'usage'` unless one was given. */
  readonly code: UsageErrorCode;
  /** The argument concerned, such as `--jobs`. */
  readonly argument: string | undefined;
  /** A declared name or value close to what was typed. */
  readonly suggestion: string | undefined;

  constructor(message: string, options: UsageErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = options.code ?? 'usage';
    this.argument = options.argument;
    this.suggestion = options.suggestion;
  }
}

/** The optional parts of a {@link CommandError}. */
export interface CommandErrorOptions {
  /** The exit code of the run, an integer from 0 to 255. Default 1. */
  readonly exitCode?: number | undefined;
  /** The error that led to this error. */
  readonly cause?: unknown;
  /** The `code` that the error has when `--json` prints it. Default `'command-error'`. */
  readonly code?: string | undefined;
  /** Further data that is printed with the error, but only under `--json`. */
  readonly details?: unknown;
}

/** Subclasses may have a `code` or `details` of their own, so those of the options are kept under this key. */
const FOR_JSON = Symbol.for('classargs.forJson');

type JsonParts = Pick<CommandErrorOptions, 'code' | 'details'>;

export const jsonPartsOf = (error: CommandError): JsonParts => (Reflect.get(error, FOR_JSON) ?? {}) as JsonParts;

/**
 * An error for a failure that you expect, such as a missing record. Throw it from a handler to print `Error: message`,
 * without the usage line or a stack, and to set the exit code. An empty message prints nothing.
 * @example
 * ```ts
 * throw new CommandError('No such note.', { exitCode: 3 });
 * ```
 */
export class CommandError extends Error {
  /** 1 unless another was given. */
  readonly exitCode: number;

  constructor(message: string, { exitCode = 1, cause, code, details }: CommandErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    if (!isExitCode(exitCode))
      throw new RangeError(`A CommandError's exit code is an integer from 0 to 255, not ${exitCode}.`, { cause: this });
    this.exitCode = exitCode;
    Object.defineProperty(this, FOR_JSON, { value: { code, details } });
  }
}

export const isExitCode = (code: number): boolean => Number.isInteger(code) && code >= 0 && code <= 255;

/**
 * The error that classargs throws for a mistake in your declarations or settings, such as two options with one name.
 * Its message names the place and the fix.
 * @example
 * ```ts
 * try {
 *   cli.validate();
 * } catch (error) {
 *   if (error instanceof DefinitionError) console.error(error.message);
 * }
 * ```
 */
export class DefinitionError extends Error {}

/** Names the class, and makes `instanceof` hold between the copies of this package that one process may have. */
function brand(errorClass: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`classargs.${name}`);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperties(errorClass, {
    name: { value: name },
    [Symbol.hasInstance]: {
      value(this: unknown, value: unknown): boolean {
        return this === errorClass ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
      },
    },
  });
}

brand(UsageError, 'UsageError');
brand(CommandError, 'CommandError');
brand(DefinitionError, 'DefinitionError');

/** Whether what a step or a reader threw passes through the parse as it is, and does not become a usage error. */
export const passesThrough = (thrown: unknown): boolean =>
  thrown instanceof DefinitionError || thrown instanceof CommandError;

/** Throws a DefinitionError about `place`: a class, or `Class.field`. */
export function refuse(place: string, problem: string): never {
  throw new DefinitionError(`${place}: ${problem}`);
}

/** The message of anything thrown, also of an error from another realm. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(thrown);
}
