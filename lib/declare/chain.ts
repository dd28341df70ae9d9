import { copyOf } from '../contract/plain-data';
import { isContext, refuseUncalled } from './records/decoration';
import type { Reflection } from './records/specs';

/** A modifier returns the properties of the spec that it changes. */
type Modifier<Spec> = (spec: Spec, ...args: never[]) => Partial<Spec>;

export type Modifiers<Spec> = Readonly<Record<string, Modifier<Spec>>>;

/**
 * A spec that is worked out when it is first read. A program may declare thousands of arguments,
 * and a run reads only those of the commands that it enters.
 */
export type Draft<Spec> = FirstDraft<Spec> | ModifiedDraft<Spec>;

interface FirstDraft<Spec> {
  /** The spec before any modifier. */
  readonly start: Spec;
  readonly earlier?: undefined;
}

interface ModifiedDraft<Spec> {
  readonly start: Spec;
  readonly earlier: Draft<Spec>;
  readonly modifier: Modifier<Spec>;
  readonly args: readonly unknown[];
  spec: Spec | undefined;
}

export const draftOf = <Spec>(start: Spec): Draft<Spec> => ({ start });

export function specOf<Spec>(draft: Draft<Spec>): Spec {
  if (!draft.earlier) return draft.start;
  if (draft.spec) return draft.spec;
  const earlier = specOf(draft.earlier);
  return (draft.spec = { ...earlier, ...draft.modifier(earlier, ...(draft.args as never[])) });
}

/** Makes a decorator from a spec. Given `call`, the decorator can also be called, to say its names. */
export type ChainMaker<Spec> = (spec: Spec, call?: Modifier<Spec>) => unknown;

/**
 * A chain that is called with this object returns its draft. Storing the draft in a property would make each chain
 * slower to create.
 */
const GET_DRAFT = {};

/** These modifiers take schemas and other objects with behaviour. All others get a copy, so that a chain never changes. */
const KEEP_THEIR_ARGUMENTS = ['Type', 'ConfigFile', '~reflect'];

/** Builds one family of immutable chains: functions that decorate, and whose modifiers return new chains. */
export function chains<Spec extends object>(
  modifiers: Modifiers<Spec>,
  isDecoration: (args: readonly unknown[]) => boolean,
  record: (draft: Draft<Spec>, args: readonly unknown[]) => unknown,
): ChainMaker<Spec> {
  const prototype = Object.create(Function.prototype) as Record<string, unknown>;

  function chainOf(draft: Draft<Spec>, call?: Modifier<Spec>): unknown {
    return Object.setPrototypeOf((...args: unknown[]) => {
      if (args[0] === GET_DRAFT) return draft;
      return call && !isDecoration(args) ? extend(draft, call, args.map(copyOf)) : record(draft, args);
    }, prototype);
  }

  function extend(earlier: Draft<Spec>, modifier: Modifier<Spec>, args: readonly unknown[]): unknown {
    return chainOf({ start: earlier.start, earlier, modifier, args, spec: undefined });
  }

  // The build plugin writes calls of '~reflect'.
  const all: Modifiers<Spec> = {
    ...modifiers,
    '~reflect': (spec, reflection: Reflection) => ({ ...spec, reflection }),
  };
  for (const name in all) {
    const modifier = all[name] as Modifier<Spec>;
    const takesData = !KEEP_THEIR_ARGUMENTS.includes(name);
    prototype[name] = function (this: (request: object) => Draft<Spec>, ...args: unknown[]): unknown {
      // As a decorator, a modifier gets no chain as `this`, or gets a context.
      if (typeof this !== 'function' || isContext(args[1])) refuseUncalled(name, args);
      return extend(this(GET_DRAFT), modifier, takesData ? args.map(copyOf) : args);
    };
  }
  return (spec, call) => chainOf(draftOf(spec), call);
}

/** Reads `f(a, b)` and `f([a, b])` alike, into a list of its own. */
export const listed = <Item>(args: readonly (Item | readonly Item[])[]): Item[] => args.flat() as Item[];

export const appended = <Item>(list: readonly Item[] | undefined, ...items: Item[]): Item[] => [
  ...(list ?? []),
  ...items,
];
