// The one owner of what a parse has stored. Other files read and change it through these methods alone.
import { itemAt } from '../contract/lists';
import { type Fields, include, instantiate } from '../model/instances';
import type { Argument, Command, FieldAddress } from '../model/model';
import type { Origin } from './origin';
import type { Problem } from './problem';
import type { Input } from './value-source';

/** What has been given for one argument. */
export interface Given {
  readonly origin: Origin;
  /** For a positional, the number of its values. */
  readonly uses: number;
  /** How many values it has had; undefined while none has gone through the steps. */
  readonly values: number | undefined;
  /** The last use turned the argument off, so no rule counts it as used. */
  readonly isOff: boolean;
  /** The collection that has replaced the initializer. */
  readonly collection: object | undefined;
  /** Its source has been read to the end, so it beats the source that is being read. */
  readonly isSettled: boolean;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** An async callback that has been started, and the problem that its rejection would be. */
export interface PendingCallback {
  readonly promise: PromiseLike<unknown>;
  readonly problemFor: (thrown: unknown) => Problem;
}

/** One invoked command: its instances, and which of its arguments have been given. */
export class Invocation {
  /** The command's instance, then those of its included classes. */
  readonly instances: readonly Fields[];
  readonly #given = new Map<Argument, Mutable<Given>>();
  /** The arguments whose fields a callback has changed, with the origin of that callback's use. */
  readonly #changedByCallback = new Map<Argument, Origin>();
  /** The fields that `Implies` has set and that are no arguments, as `instanceIndex.field`. */
  readonly #impliedFields = new Set<string>();
  readonly #pendingCallbacks: PendingCallback[] = [];
  readonly #secretTexts: string[] = [];

  /** Makes the instances, and links them with those of the commands `above`. `into` stands in for a new instance. */
  constructor(
    readonly command: Command,
    above: readonly Invocation[],
    into?: object,
  ) {
    const { settings } = command;
    const instances = [(into as Fields | undefined) ?? instantiate(command, settings)];
    for (const inclusion of command.inclusions) {
      const owner = itemAt(instances, inclusion.instanceIndex);
      instances.push(include(owner, inclusion, (declaredClass) => instantiate(declaredClass, settings)));
    }
    this.instances = instances;
    const parent = above.at(-1);
    if (parent?.command.subcommands) parent.setValue(parent.command.subcommands, instances[0]);
    for (const link of command.parents) {
      const value = (above[link.target.depth] ?? this).instanceAt(link.target);
      // Not enumerable, so that the instances still print and serialise without a circle.
      const property = { value, enumerable: false, writable: true, configurable: true };
      Object.defineProperty(this.instanceAt(link), link.field, property);
    }
  }

  instanceAt({ instanceIndex }: { readonly instanceIndex: number }): Fields {
    return itemAt(this.instances, instanceIndex);
  }

  valueAt(address: FieldAddress): unknown {
    return this.instanceAt(address)[address.field];
  }

  setValue(address: FieldAddress, value: unknown): void {
    this.instanceAt(address)[address.field] = value;
  }

  givenFor(argument: Argument): Given | undefined {
    return this.#given.get(argument);
  }

  /** Whether the argument counts as used in a rule. */
  isUsed(argument: Argument): boolean {
    return this.#given.get(argument)?.isOff === false;
  }

  /** Whether a source that is read now must leave the argument's field as it is. */
  isSettled(argument: Argument): boolean {
    return this.#given.has(argument) || this.#changedByCallback.has(argument);
  }

  /**
   * Whether the source that is being read may give the argument a value. It may not if a higher source has given the
   * argument, or an argument that conflicts with it. Nor may it if a callback has changed the field, and that change
   * then counts as given.
   */
  claim(argument: Argument): boolean {
    const given = this.#given.get(argument);
    if (given) return !given.isSettled;
    const isUsedAbove = (rival: Argument): boolean => this.isUsed(rival) && this.#given.get(rival)?.isSettled === true;
    if (this.command.rules.rivals.get(argument)?.some(isUsedAbove)) return false;
    const changedBy = this.#changedByCallback.get(argument);
    if (!changedBy) return true;
    this.#given.set(argument, { ...newGiven(changedBy), isOff: this.valueAt(argument) === false, isSettled: true });
    return false;
  }

  /** Whether `Implies` may set a field that is no argument. Only its first claim succeeds. */
  claimPlainField({ instanceIndex, field }: FieldAddress): boolean {
    const key = `${instanceIndex}.${field}`;
    const isFirst = !this.#impliedFields.has(key);
    this.#impliedFields.add(key);
    return isFirst;
  }

  /** From now on, what has been given beats each further source. */
  finishSource(): void {
    for (const given of this.#given.values()) given.isSettled = true;
  }

  noteInput({ argument, origin, values }: Input): void {
    const given = this.#given.get(argument) ?? newGiven(origin);
    this.#given.set(argument, given);
    given.uses += argument.kind === 'named' ? 1 : values.length;
    given.values = (given.values ?? 0) + values.length;
    if (argument.spec.secret) for (const value of values) this.#secretTexts.push(value);
  }

  /** Notes what the argument's latest input has stored. */
  noteStored(argument: Argument, isOff: boolean, collection?: object): void {
    const given = this.#given.get(argument);
    if (given) [given.isOff, given.collection] = [isOff, collection];
  }

  /** The `--no-` form of an argument that takes values forgets the values given so far. */
  noteNegated(argument: Argument): void {
    const given = this.#given.get(argument);
    if (given) [given.isOff, given.values, given.collection] = [true, undefined, undefined];
  }

  noteImplied(argument: Argument, origin: Origin, isOff: boolean): void {
    this.#given.set(argument, { ...newGiven(origin), isOff });
  }

  noteCallbackChange(argument: Argument, origin: Origin): void {
    this.#changedByCallback.set(argument, origin);
  }

  notePendingCallback(callback: PendingCallback): void {
    this.#pendingCallbacks.push(callback);
  }

  get pendingCallbacks(): readonly PendingCallback[] {
    return this.#pendingCallbacks;
  }

  /** The raw values of its secret arguments, which no message may repeat. */
  get secretTexts(): readonly string[] {
    return this.#secretTexts;
  }
}

const newGiven = (origin: Origin): Mutable<Given> => ({
  origin,
  uses: 0,
  values: undefined,
  isOff: false,
  collection: undefined,
  isSettled: false,
});
