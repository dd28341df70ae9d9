import type { Reflection } from './specs';

/** Each modifier gives what it changes in the spec. */
export type Modifiers<Spec> = Readonly<Record<string, (spec: Spec, ...args: never[]) => Partial<Spec>>>;

/** Makes a decorator from a spec. Given `call`, the decorator can also be called, to say its names. */
export type ChainMaker<Spec> = (spec: Spec, call?: (...args: never[]) => Partial<Spec>) => unknown;

interface Link<Spec> {
  (...args: unknown[]): unknown;
  '~spec': Spec;
}

/** Builds one family of immutable chains: functions that decorate, and whose modifiers return new chains. */
export function chains<Spec extends object>(
  modifiers: Modifiers<Spec>,
  isDecoration: (args: readonly unknown[]) => boolean,
  record: (spec: Spec, args: readonly unknown[]) => void,
): ChainMaker<Spec> {
  const prototype = Object.create(Function.prototype) as Record<string, unknown>;
  const make: ChainMaker<Spec> = (spec, call) => {
    const link = (...args: unknown[]): unknown =>
      call && !isDecoration(args) ? make({ ...spec, ...call(...(args as never[])) }) : record(spec, args);
    (Object.setPrototypeOf(link, prototype) as Link<Spec>)['~spec'] = spec;
    return link;
  };
  // The build plugin writes calls of '~reflect'.
  const all = { ...modifiers, '~reflect': (_: Spec, reflection: Reflection) => ({ reflection }) };
  for (const [name, modifier] of Object.entries(all)) {
    prototype[name] = function (this: Link<Spec>, ...args: [never]): unknown {
      return make({ ...this['~spec'], ...modifier(this['~spec'], ...args) });
    };
  }
  return make;
}

/** Reads `f(a, b)` and `f([a, b])` alike, into a list of its own. */
export const listed = <Item>(args: readonly (Item | readonly Item[])[]): Item[] => args.flat() as Item[];

export const appended = <Item>(list: readonly Item[] | undefined, ...items: Item[]): Item[] => [
  ...(list ?? []),
  ...items,
];
