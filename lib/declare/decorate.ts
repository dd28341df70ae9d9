import { refuse } from '../contract/errors';
import type { CheckedMembers, MemberDecorators } from './types/member-types';
import type { AnyClass } from './records/specs';

/**
 * Declares a command without decorator syntax, for plain JavaScript and Node's type stripping. Give each field a
 * decorator or a list of decorators. Returns the class.
 * @example
 * ```ts
 * class Greet { name = 'world' }
 * decorate(Greet, { name: NamedArgument('name', 'n') }, Command('greet'));
 * ```
 */
export function decorate<Target extends AnyClass, Members extends MemberDecorators<InstanceType<Target>>>(
  target: Target,
  members: Members & CheckedMembers<InstanceType<Target>, Members>,
  command?: (target: Target) => void,
): Target {
  if (typeof target !== 'function') refuse('decorate()', 'its first parameter must be a class.');
  const prototype = target.prototype as object;
  for (const field of Reflect.ownKeys(members)) {
    const given: unknown = Reflect.get(members, field);
    const descriptor = field in prototype ? inheritedDescriptor(prototype, field) : undefined;
    for (const decorator of (Array.isArray(given) ? given : [given]) as unknown[]) {
      if (typeof decorator !== 'function') {
        refuse(`${target.name}.${String(field)}`, 'decorate() needs a decorator here, such as NamedArgument.');
      }
      (decorator as (...args: unknown[]) => void)(prototype, field, descriptor);
    }
  }
  command?.(target);
  return target;
}

function inheritedDescriptor(prototype: object | null, field: string | symbol): PropertyDescriptor | undefined {
  if (prototype === null || prototype === Object.prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, field) ?? inheritedDescriptor(Reflect.getPrototypeOf(prototype), field)
  );
}
