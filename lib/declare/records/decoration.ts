// Tells from its arguments whether a function has been called as a decorator, in either dialect.
import { refuse } from '../../contract/errors';

export const isContext = (value: unknown): value is DecoratorContext =>
  typeof value === 'object' && value !== null && 'kind' in value;

/** Tells `@NamedArgument` from `NamedArgument('name')`. */
export function isMemberDecoration([target, key]: readonly unknown[]): boolean {
  if (isContext(key)) return true;
  return Object(target) === target && !Array.isArray(target) && (typeof key === 'string' || typeof key === 'symbol');
}

/** Tells `@Command` from `Command('name')`. */
export const isClassDecoration = (args: readonly unknown[]): boolean =>
  typeof args[0] === 'function' || isMemberDecoration(args);

/** For a function that makes a decorator, and so must be called first: `@ConfigFile()`, and not `@ConfigFile`. */
export function checkCalled(name: string, given: ArrayLike<unknown>): void {
  const args = Array.from(given);
  if (isMemberDecoration(args)) refuseUncalled(name, args);
}

export function refuseUncalled(name: string, args: readonly unknown[]): never {
  const place = isClassDecoration(args) ? placeOf(args) : `${name}()`;
  refuse(place, `${name} stands here without its call. Write ${name}(), with its parameters if it has any.`);
}

/**
 * `Class.field`, for an error. A standard decorator is not told its class, so under that dialect it is the field alone.
 */
export function placeOf([target, key]: readonly unknown[]): string {
  if (isContext(key)) return String(key.name);
  const owner = typeof target === 'function' ? target : (Object(target) as object).constructor;
  return key === undefined ? owner.name : `${owner.name}.${(key as string | symbol).toString()}`;
}
