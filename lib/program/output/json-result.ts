// Gives a JSON form to the values of a handler's result that JSON.stringify would print as `{}`, or refuses them.
import { isObject } from '../../contract/plain-data';
import { abandon, isPromise } from '../../contract/task';
import type { ResultMask } from '../../messages/secrets/result-mask';

export type Replacer = (this: object, key: string, value: unknown) => unknown;

/** The catalogue's entry for why a value has no form, or the class of one whose content is out of reach. */
type Fault =
  | 'resultIsCircular'
  | 'resultIsStream'
  | 'resultIsPromise'
  | 'resultHasSameKeys'
  | 'resultHasObjectKey'
  | { readonly className: string };

export class NoJsonForm extends TypeError {
  /** The keys and indexes that lead from the result to the value. */
  path: readonly (string | number)[] = [];

  constructor(readonly fault: Fault) {
    super(typeof fault === 'string' ? fault : fault.className);
  }
}

/** A list or object that JSON.stringify is printing, with its key in the one before it. */
interface OpenValue {
  readonly value: unknown;
  readonly key: string | number;
  /** It is an error or a part of one, whose texts may repeat a secret. */
  readonly isOfError: boolean;
}

/** JSON.stringify has already called each value's `toJSON`. */
export function resultReplacer(mask: ResultMask): Replacer {
  // Each object is converted once, so that a circle through it can be seen.
  const converted = new Map<object, unknown>();
  const open: OpenValue[] = [];
  return function (key, value) {
    if (typeof value === 'bigint') return String(value);
    while (open.length > 0 && open.at(-1)?.value !== this) open.pop();
    const isOfError = open.at(-1)?.isOfError || isError(Object.getOwnPropertyDescriptor(this, key)?.value);
    if (typeof value === 'string' && isOfError) return mask.member(value);
    if (typeof value !== 'object' || value === null) return value;
    const step = Array.isArray(this) ? Number(key) : key;
    try {
      const form = converted.get(value) ?? (isOfError ? masked(formOf(value, mask), mask) : formOf(value, mask));
      if (open.some((each) => each.value === form)) throw new NoJsonForm('resultIsCircular');
      if (form !== value) converted.set(value, form);
      open.push({ value: form, key: step, isOfError: isOfError || isError(value) });
      return form;
    } catch (error) {
      // The first key is the empty one of the result itself.
      if (error instanceof NoJsonForm) error.path = [...open.map((each) => each.key), step].slice(1);
      throw error;
    }
  };
}

const isError = (value: unknown): value is Error =>
  isObject(value) && (value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value)));

/** Tags also tell the objects of another realm, as in a test runner. */
const tagOf = (value: object): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

function formOf(value: object, mask: ResultMask): unknown {
  if (Array.isArray(value)) return value;
  if (Symbol.asyncIterator in value) throw new NoJsonForm('resultIsStream');
  const tag = tagOf(value);
  if (isError(value)) return errorForm(value, mask);
  if (tag === 'Map') return mapForm(value as Map<unknown, unknown>);
  if (tag === 'RegExp' || tag === 'BigInt') return (value as RegExp | bigint).toString();
  if (tag === 'Promise') refusePromise(value as Promise<unknown>);
  if (tag === 'String' || tag === 'Number' || tag === 'Boolean') return value;
  const hasMembers = Object.keys(value).some((key) => isPrinted(Object.getOwnPropertyDescriptor(value, key)));
  const isList = Symbol.iterator in value && (tag === 'Set' || 'next' in value || !hasMembers);
  if (isList) return [...(value as Iterable<unknown>)];
  if (hasMembers) return value;
  if (isPromise(value)) throw new NoJsonForm('resultIsPromise');
  if (!hidesContent(value, tag)) return value;
  throw new NoJsonForm({ className: tag === 'Object' ? value.constructor.name : tag });
}

/** JSON leaves out functions and `undefined`. A getter is not called here, so that it is called only once. */
const isPrinted = (member: PropertyDescriptor | undefined): boolean =>
  member?.get !== undefined || !['undefined', 'function', 'symbol'].includes(typeof member?.value);

/** Its rejection would otherwise end the process before the error is printed. */
function refusePromise(promise: Promise<unknown>): never {
  abandon(promise);
  throw new NoJsonForm('resultIsPromise');
}

function errorForm(error: Error, mask: ResultMask): object {
  const members = Object.entries(error).filter(([key]) => key !== 'name' && key !== 'message');
  const { name, message } = error as { name: unknown; message: unknown };
  return {
    name,
    message: typeof message === 'string' ? mask.message(message) : message,
    ...Object.fromEntries(members),
  };
}

/** For the form of a part of an error. The values of its members are masked when they are printed. */
function masked(form: unknown, mask: ResultMask): unknown {
  if (!isObject(form) || tagOf(form) === 'String') return mask.member(String(form));
  if (Object.keys(form).every((key) => mask.member(key) === key) || Array.isArray(form)) return form;
  return Object.fromEntries(Object.entries(form).map(([key, member]) => [mask.member(key), member]));
}

function mapForm(map: ReadonlyMap<unknown, unknown>): object {
  const object = Object.fromEntries([...map].map(([key, item]) => [keyText(key), item]));
  if (Object.keys(object).length < map.size) throw new NoJsonForm('resultHasSameKeys');
  return object;
}

function keyText(key: unknown): string {
  if (!isObject(key)) return String(key);
  const text = tagOf(key) === 'Date' ? undefined : ownTextOf(key);
  if (text !== undefined) return text;
  const json = (key as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json === 'string' || typeof json === 'number') return String(json);
  throw new NoJsonForm('resultHasObjectKey');
}

/** Undefined where the text would be `[object Object]` or the like, also for an item of an array. */
function ownTextOf(key: object): string | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- that text is what it looks for
    const text = String(key);
    return text.includes('[object ') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Whether an object without enumerable members still holds something: a `WeakMap`, a `Blob`, or private fields. */
function hidesContent(value: object, tag: string): boolean {
  if (tag !== 'Object') return tag !== 'Module';
  return prototypesOf(value).some((prototype) => {
    const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
    const hasData = members.some((member) => typeof member.value !== 'function');
    return hasData || (Object.hasOwn(prototype, 'constructor') && String(prototype.constructor).includes('this.#'));
  });
}

/** Without the last one, which is `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype && Object.getPrototypeOf(prototype) ? [prototype, ...prototypesOf(prototype)] : [];
}
