import { refuse } from '../contract/errors';
import type { Translation } from '../contract/messages';
import type { Param, PathSource, Verdict } from '../contract/steps';
import { directoryFault, fileFault, meansHome, type PathFault, pathFaultText, writingFault } from './path-checks';
import { checkMaker } from './check-makers';
import { type Converter, formatted } from './converter';
import { generalWording, validatorWording } from './wording';

/** A validator that needs only the value, so it can also be called from other code. With `param` it speaks the program's language. */
export interface ReadyValidator<Value> {
  (value: Value, param: Param): Verdict;
  (value: Value): Verdict;
  readonly description: string;
  readonly completes?: PathSource;
}

/** Marks our own checks. Their messages never repeat the value, so they may be shown for a secret. */
export const DISCREET = '~discreet';

/** Marks a check that says as data what it accepts, for `describe()` and the interface file. */
export const LIMITS = '~limits';

export interface Limits {
  readonly min?: number | bigint;
  readonly max?: number | bigint;
  readonly pattern?: RegExp;
  readonly path?: 'existing-file' | 'existing-directory' | 'writable-file' | 'new-file';
  readonly extensions?: readonly string[];
}

/** Marks a check with the function that gives its description in any language. */
const DESCRIBE = '~describe';

type Describe = (messages: Translation) => string;

function ready<Value>(
  judge: (value: Value, messages: Translation) => Verdict,
  describe: Describe,
  limits: Limits,
  completes?: PathSource,
): ReadyValidator<Value> {
  // As a callback of `map`, it gets an index in place of the param.
  const check = (value: Value, param?: Partial<Param>): Verdict => judge(value, param?.config?.messages);
  let replaced: string | undefined;
  Object.defineProperty(check, 'description', {
    get: () => replaced ?? describe(undefined),
    set: (text: string) => (replaced = text),
    enumerable: true,
    configurable: true,
  });
  const marks = { [DESCRIBE]: describe, [DISCREET]: true, [LIMITS]: limits, ...(completes && { completes }) };
  return Object.assign(check as ReadyValidator<Value>, marks);
}

/** What a check says of itself in help. Ours say it in the program's language, unless the author has replaced their description. */
export function descriptionOfCheck(
  check: { readonly description?: string | undefined },
  converter: Converter,
  messages: Translation,
): string | undefined {
  const bounds = formattedBounds(check, converter);
  if (bounds) return generalWording(messages).noteRange(bounds);
  const describe = Reflect.get(check, DESCRIBE) as Describe | undefined;
  return describe && describe(undefined) === check.description ? describe(messages) : check.description;
}

/**
 * Makes a validator that accepts a number or bigint from `min` to `max`, both included. Help shows the range.
 * @example
 * ```ts
 * class Serve {@NamedArgument.Validation(inRange(1, 65535)) port = 80}
 * ```
 */
export const inRange = /* @__PURE__ */ checkMaker(
  'inRange',
  // The mark lets it stand on a field such as `number | 'auto'`. A named type would break the users' declaration files.
  (min: number | bigint, max: number | bigint): ReadyValidator<number | bigint | { readonly '~literal': true }> => {
    if (!(min <= max)) refuse(`inRange(${min}, ${max})`, 'the minimum must be a number that is not above the maximum.');
    return ready<unknown>(
      (value, messages) =>
        ((value as number) >= min && (value as number) <= max) ||
        generalWording(messages).outOfRange(boundsOf(min, max, String)),
      (messages) => generalWording(messages).noteRange(boundsOf(min, max, String)),
      { min, max },
    );
  },
);

/** A side that is open has no bound. */
interface ShownBounds {
  readonly min?: string;
  readonly max?: string;
}

function boundsOf(min: number | bigint, max: number | bigint, show: (bound: number | bigint) => string): ShownBounds {
  if (max === Infinity) return { min: show(min) };
  return min === -Infinity ? { max: show(max) } : { min: show(min), max: show(max) };
}

/** The bounds of `inRange`, as a defined type writes them. Undefined for any other check or type. */
export function formattedBounds(check: object, converter: Converter): ShownBounds | undefined {
  const { min, max } = (Reflect.get(check, LIMITS) as Limits | undefined) ?? {};
  if (min === undefined || max === undefined || !converter.definition) return undefined;
  return boundsOf(min, max, (bound) => formatted(bound, converter) ?? String(bound));
}

/**
 * Makes a validator that accepts text in which the pattern finds a match. Use `^` and `$` to match the whole text.
 * @example
 * ```ts
 * class Create {@NamedArgument.Validation(matches(/^[a-z]+$/)) name = 'app'}
 * ```
 */
export const matches = /* @__PURE__ */ checkMaker('matches', (pattern: RegExp): ReadyValidator<string> => {
  if (pattern === undefined) refuse('matches()', 'it needs a regular expression.');
  const parts = { pattern: String(pattern) };
  return ready<string>(
    // Unlike `test`, `search` keeps no position between calls of a global pattern.
    (text, messages) => text.search(pattern) >= 0 || validatorWording(messages).patternMismatch(parts),
    (messages) => validatorWording(messages).notePattern(parts),
    { pattern },
  );
});

/**
 * Makes a validator that accepts the path of a readable file, a pipe or `-`. TAB then suggests files.
 * @example
 * ```ts
 * class Load {@PositionalArgument.Validation(existingFile({ extensions: ['.csv'] })) file = ''}
 * ```
 */
export const existingFile = /* @__PURE__ */ checkMaker(
  'existingFile',
  (
    options: {
      /** The extensions that the file may have, in any letter case. An extension may have two parts, as `.tar.gz` has. */
      readonly extensions?: readonly string[];
    } = {},
  ): ReadyValidator<string> => {
    const extensions = (options.extensions ?? []).map((extension) => extension.replace(/^\.?/, '.'));
    return ready(
      (path, messages) => verdictOn(path, fileFault(path, extensions), messages),
      (messages) => validatorWording(messages).noteExistingFile({ extensions: extensions.join(', ') || undefined }),
      { path: 'existing-file', extensions },
      'file',
    );
  },
);

/**
 * Makes a validator that accepts the path of a directory that exists. TAB then suggests directories.
 * @example
 * ```ts
 * class Serve {@NamedArgument.Validation(existingDirectory()) root = '.'}
 * ```
 */
export const existingDirectory = /* @__PURE__ */ checkMaker('existingDirectory', (): ReadyValidator<string> => {
  return ready(
    (path, messages) => verdictOn(path, directoryFault(path), messages),
    (messages) => validatorWording(messages).noteExistingDirectory,
    { path: 'existing-directory' },
    'directory',
  );
});

/**
 * Makes a validator that accepts a path that can be written, a pipe or `-`. It refuses a file that already exists,
 * unless you pass `overwrite`. It writes nothing.
 * @example
 * ```ts
 * class Save {@NamedArgument.Validation(writableFile({ overwrite: true })) out = 'out.txt'}
 * ```
 */
export const writableFile = /* @__PURE__ */ checkMaker(
  'writableFile',
  ({
    overwrite = false,
  }: {
    /** Also accepts a file that already exists. Default `false`. */
    readonly overwrite?: boolean;
  } = {}): ReadyValidator<string> => {
    return ready(
      (path, messages) => verdictOn(path, writingFault(path, overwrite), messages),
      (messages) => validatorWording(messages).noteWritableFile({ mustBeNew: !overwrite }),
      { path: overwrite ? 'writable-file' : 'new-file' },
      'file',
    );
  },
);

/** The field gets the text as it is, so a `~` cannot be expanded here. */
function verdictOn(path: string, fault: PathFault | undefined, messages: Translation): Verdict {
  if (fault === undefined) return true;
  const reason = pathFaultText(fault, messages);
  return meansHome(path) ? validatorWording(messages).pathStartsWithTilde({ reason }) : reason;
}
