// A preview is a command that the line has not entered, built for help, a hint or a config section. It calls no `create`,
// so it has no instance of an injected class. What it cannot know for that reason are its gaps. A preview without gaps
// is the command itself.
import { DefinitionError, messageOf } from '../contract/errors';

/**
 * - `initializer`: of an argument; or of some argument of a command, or of a command above it.
 * - `shape`: whether an argument is a list or one value.
 * - `presence`: whether a value follows an argument's name. It then counts as a flag.
 * - `fields`: a command's undecorated fields under `AllFields`.
 */
export type Gap = 'initializer' | 'shape' | 'presence' | 'fields';

export const NO_GAPS: readonly Gap[] = [];

export const lacks = ({ gaps }: { readonly gaps: readonly Gap[] }, gap: Gap): boolean => gaps.includes(gap);

/** Those gaps whose condition holds. */
export const gapsWhere = (conditions: Partial<Record<Gap, boolean | undefined>>): Gap[] =>
  (Object.keys(conditions) as Gap[]).filter((gap) => conditions[gap]);

/** Runs a constructor or an accessor of the author's for a preview. What that throws is a mistake of the command. */
export function runForPreview<Result>(place: string, authorsCode: () => Result): Result {
  try {
    return authorsCode();
  } catch (thrown) {
    throw new DefinitionError(`${place}: ${messageOf(thrown)}`);
  }
}

/**
 * Whether the author's mistake has kept a preview from being built. That is reported when the command is entered, and by
 * `validate()`. An import circle gives a `ReferenceError` for a class that is not yet defined.
 */
export const isMistakeOfCommand = (error: unknown): boolean =>
  error instanceof DefinitionError || error instanceof ReferenceError;
