// The instances that one parse fills, and what it has stored in them.
import { itemAt } from '../contract/lists';
import { type Fields, include, instantiate } from '../model/instances';
import type { Argument, Command, Slot } from '../model/model';
import type { Problem } from './problem';

/** Where a value came from. The sources are read in the order of `rank`, and the lower rank wins. */
export type Origin = { readonly rank: number; readonly impliedBy?: Argument } & (
  | { readonly source: 'argv' }
  | { readonly source: 'env'; readonly variable: string }
  | { readonly source: 'config'; readonly key: string; readonly path: string }
);

export const COMMAND_LINE: Origin = { source: 'argv', rank: 0 };

/** What has been given for one argument. */
export interface Given {
  readonly origin: Origin;
  uses: number;
  /** How many values it has had; undefined while none has gone through the steps. */
  values: number | undefined;
  /** The last use turned it off, so it counts for no rule. */
  off: boolean;
  /** The collection that has replaced the initializer. */
  collection: object | undefined;
}

export const newGiven = (origin: Origin, off = false): Given => ({
  origin,
  uses: 0,
  values: undefined,
  off,
  collection: undefined,
});

/** An async callback that has been started, and the problem that its rejection is. */
export interface Pending {
  readonly promise: PromiseLike<unknown>;
  readonly problemFor: (thrown: unknown) => Problem;
}

/** One invoked command. */
export interface Filling {
  readonly command: Command;
  /** Its instance, then those of its included classes. */
  readonly holders: readonly Fields[];
  /** By the index of the argument. */
  readonly given: (Given | undefined)[];
  /** The arguments whose fields a callback has changed, with that callback's origin. */
  changed?: Map<Argument, Origin>;
  pending?: Pending[];
  /** The raw values of its secrets, which no message may repeat. */
  secrets?: string[];
}

/** The instance that has this field. */
export const holderOf = ({ holders }: Filling, { holder }: { readonly holder: number }): Fields =>
  itemAt(holders, holder);

export const valueIn = (filling: Filling, slot: Slot): unknown => holderOf(filling, slot)[slot.field];

export function setValue(filling: Filling, slot: Slot, value: unknown): void {
  holderOf(filling, slot)[slot.field] = value;
}

/** Makes a command's instances and links them with those above, in `fillings`, which it joins. */
export function startFilling(command: Command, fillings: Filling[], into: object | undefined): void {
  const instance = (into as Fields | undefined) ?? instantiate(command, command.settings);
  const holders = [instance];
  for (const inclusion of command.inclusions)
    holders.push(
      include(itemAt(holders, inclusion.holder), inclusion, (maker) => instantiate(maker, command.settings)),
    );
  const filling: Filling = { command, holders, given: new Array<Given | undefined>(command.arguments.length) };
  const parent = command.parent && itemAt(fillings, command.parent.depth);
  if (parent?.command.subcommands) setValue(parent, parent.command.subcommands, instance);
  fillings.push(filling);
  if (command.parents.length > 0) linkParents(filling, fillings);
}

function linkParents(filling: Filling, fillings: readonly Filling[]): void {
  for (const link of filling.command.parents) {
    // Not enumerable, so that the instances still print and serialise without a circle.
    const value = holderOf(itemAt(fillings, link.target.depth), link.target);
    Object.defineProperty(holderOf(filling, link), link.field, {
      value,
      enumerable: false,
      writable: true,
      configurable: true,
    });
  }
}

/** Whether the argument counts as used in a rule. */
export function isUsed({ given }: Filling, argument: Argument): boolean {
  return given[argument.index]?.off === false;
}

/** Whether a source that was read earlier has given the argument, or one that conflicts with it. */
export function isOutranked(filling: Filling, argument: Argument, rank: number): boolean {
  const outranks = ({ index }: Argument): boolean => {
    const given = filling.given[index];
    return given?.off === false && given.origin.rank < rank;
  };
  return (
    filling.given[argument.index] !== undefined || (filling.command.rules.rivals.get(argument)?.some(outranks) ?? false)
  );
}

/** Whether a source that has a value for the argument may store it. If a callback was first, its change counts as given. */
export function claim(filling: Filling, argument: Argument, rank: number): boolean {
  if (isOutranked(filling, argument, rank)) return false;
  const changedBy = filling.changed?.get(argument);
  if (changedBy) filling.given[argument.index] = newGiven(changedBy, valueIn(filling, argument) === false);
  return !changedBy;
}
