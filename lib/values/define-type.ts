// Types that an author defines.
import { refuse } from '../contract/errors';
import { isObject } from '../contract/plain-data';
import { type DefinedType, OUR_TYPE, type TypeDefinition } from '../contract/type-definition';

/**
 * Makes a type of your own for the `Type` modifier. Unlike a plain function, it can also tell help how to show a value,
 * and TAB what to suggest.
 * @example
 * ```ts
 * const Percent = defineType({
 *   name: 'percent',
 *   parse: (text) => z.coerce.number().parse(text.replace(/%$/, '')) / 100,
 *   format: (part) => `${part * 100}%`,
 * });
 * class Fade {@NamedArgument.Type(Percent) opacity = 0.5} // --opacity 25%
 * ```
 */
export function defineType<Value>(definition: TypeDefinition<Value>): DefinedType<Value> {
  const { name, parse, format, initial, complete, jsonSchema } = Object(definition) as Record<string, unknown>;
  if (typeof name !== 'string' || name === '') refuse('defineType()', 'it needs a name: defineType({ name, parse }).');
  const only = (condition: boolean, problem: string): void => {
    if (!condition) refuse(`defineType() of '${name}'`, problem);
  };
  only(typeof parse === 'function', 'it needs a function parse.');
  only(
    [format, initial].every((each) => each === undefined || typeof each === 'function'),
    'format and initial must be functions.',
  );
  only(
    complete === undefined || isCompletionSource(complete),
    "complete is 'file', 'directory', a list or a function.",
  );
  only(jsonSchema === undefined || isObject(jsonSchema), 'jsonSchema must be an object.');
  return { '~type': 'defined', of: definition };
}

/** For the types of `classargs/values`. `storedName` is what the interface file calls the type. */
export function defineOurType<Value>(storedName: string, definition: TypeDefinition<Value>): DefinedType<Value> {
  return defineType(Object.assign(definition, { [OUR_TYPE]: storedName }));
}

export const isCompletionSource = (source: unknown): boolean =>
  source === 'file' || source === 'directory' || Array.isArray(source) || typeof source === 'function';
