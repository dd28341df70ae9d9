// Parameters for a first overload that shows an editor the usual call. If two overloads refuse a call, the compiler
// lists both before it says what is wrong. But it leaves out an overload that needs more arguments than the call has.
// So for any other call, these parameters turn into a list that is too long.
import type { IsAny } from './field-check';

/** More arguments than a decorator gets. A call that is this long is told which of its arguments is no `Name`. */
type TooMany<Name = never> = [Name, Name, Name, Name, ...Name[]];

/** Where the arguments do not fit a type parameter, the compiler falls back on its constraint, which includes this. */
export interface OtherCall {
  readonly '~other': true;
}

/** A second argument of the type `any` may be a decorator's context. */
export type IsUsualCall<Given> = OtherCall extends Given
  ? false
  : Given extends readonly [unknown, infer Second, unknown?]
    ? true extends IsAny<Second>
      ? false
      : true
    : true;

/** `Usual`, if the arguments fit it. The first branch is never taken: the compiler infers `Given` from it. */
export type UsualCall<Given, Usual extends readonly unknown[]> = [Given] extends [never]
  ? Given
  : IsUsualCall<Given> extends true
    ? Usual
    : TooMany<string extends Usual[3] ? string : never>;

/**
 * `Usual`, until the first argument is typed. From then on, the editor shows the overload that fits, so that overload
 * needs a copy of the doc comment.
 */
export type EmptyCall<Given extends unknown[], Usual extends unknown[]> = [Given] extends [never]
  ? Given
  : [] extends Given
    ? Usual
    : TooMany;
