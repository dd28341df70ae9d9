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
  readonly code?: UsageErrorCode | undefined;
  readonly argument?: string | undefined;
  readonly suggestion?: string | undefined;
  readonly cause?: unknown;
}

/** A mistake by the program's user. Throw one from a handler to have it printed with the usage line. */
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
  readonly exitCode?: number | undefined;
  readonly cause?: unknown;
  /** Under `--json`, the error's code, in place of `command-error`. */
  readonly code?: string | undefined;
  /** Under `--json`, a further member of the error. It is printed as a handler's result is. */
  readonly details?: unknown;
}

/** Subclasses may have a `code` or `details` of their own, so those of the options are kept under this key. */
const FOR_JSON = Symbol.for('classargs.forJson');

type JsonParts = Pick<CommandErrorOptions, 'code' | 'details'>;

export const jsonPartsOf = (error: CommandError): JsonParts => (Reflect.get(error, FOR_JSON) ?? {}) as JsonParts;

/** A failure that is not about usage. It is printed as `Error: message`, without usage or stack; an empty message prints nothing. */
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

/** A mistake by the program's author, in a declaration or in the config. */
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
