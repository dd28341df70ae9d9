// The one owner of what a parse has stored. Other files read and change it through these methods alone.
import { itemAt } from '../../contract/lists';
import { sizeOf } from '../../contract/plain-data';
import { abandon } from '../../contract/task';
import { type Fields, include, instantiate } from '../../model/members/instances';
import type { Argument, Command, FieldAddress, FieldValue } from '../../model/model';
import { isOffValue } from '../../model/arguments/off';
import type { Origin } from './origin';
import type { Problem, ValueShare, Warning } from '../problem';
import type { Input } from './value-source';

/** What has been given for one argument. */
export interface Given {
  readonly origin: Origin;
  /** For a positional, the number of its values. */
  readonly uses: number;
  /** How many values it has had; undefined while none has gone through the steps. */
  readonly values: number | undefined;
  /** No rule counts the argument as used: it has been set to false, to a count of 0 or to an empty collection. */
  readonly isOff: boolean;
  /** The collection that has replaced the initializer. */
  readonly collection: object | undefined;
  /** Its source has been read to the end, so it beats the source that is being read. */
  readonly isSettled: boolean;
  /** The number of its last input among those of the command. */
  readonly order: number;
  /** Its `--no-` form has been used, so `Merge` adds no values of lower sources. */
  readonly dropsLowerValues: boolean;
  /** What `Merge` has added to `values`, from the highest source down. */
  readonly merged: readonly ValueShare[];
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
  /** The fields that `Implies` has set and that are no arguments, by `keyOf` their address. */
  readonly #impliedFields = new Map<string, { isSettled: boolean }>();
  /** The arguments that a config file has switched off, without giving them. */
  #switchedOff: readonly Argument[] = [];
  readonly #pendingCallbacks: PendingCallback[] = [];
  readonly #secretTexts: string[] = [];
  readonly #warnings: Warning[] = [];
  #inputCount = 0;

  /** Makes the instances, and links them with those of the commands `above`. `into` stands in for a new instance. */
  constructor(
    readonly command: Command,
    above: readonly Invocation[],
    into: object | undefined,
    private readonly reportsCallbacks: boolean,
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
   * argument, or an argument or a value that conflicts with it. Nor may it if a callback has changed the field, and
   * that change then counts as given.
   */
  claim(argument: Argument): boolean {
    const given = this.#given.get(argument);
    if (given) return !given.isSettled;
    if (this.#isSilenced(argument)) return false;
    const changedBy = this.#changedByCallback.get(argument);
    if (!changedBy) return true;
    this.#given.set(argument, {
      ...newGiven(changedBy),
      isOff: isOffValue(argument, this.valueAt(argument)),
      isSettled: true,
    });
    return false;
  }

  /** Whether `Merge` adds the values of the source that is being read to those of a higher source. */
  takesLowerValues(argument: Argument): boolean {
    const given = argument.spec.merge ? this.#given.get(argument) : undefined;
    if (!given || given.dropsLowerValues || given.origin.impliedBy) return false;
    return sizeOf(this.valueAt(argument)) !== undefined;
  }

  dropLowerValues(argument: Argument): void {
    const given = this.#given.get(argument);
    if (given) given.dropsLowerValues = true;
  }

  closeToLowerSources(argument: Argument): void {
    this.#switchedOff = [...this.#switchedOff, argument];
    this.dropLowerValues(argument);
  }

  #isSilenced(argument: Argument): boolean {
    const { rivals, forbidsValues } = this.command.rules;
    return Boolean(
      this.#switchedOff.includes(argument) ||
      rivals.get(argument)?.some((rival) => this.isUsed(rival) && this.#given.get(rival)?.isSettled) ||
      forbidsValues.get(argument)?.some((forbidden) => this.#isGivenAbove(forbidden)),
    );
  }

  /** Whether a higher source has given the field this value. */
  #isGivenAbove(wanted: FieldValue): boolean {
    const { argument, value } = wanted;
    const given = argument ? this.#given.get(argument) : this.#impliedFields.get(keyOf(wanted));
    const isSettled = given?.isSettled ?? (argument !== undefined && this.#changedByCallback.has(argument));
    return isSettled && this.valueAt(wanted) === value;
  }

  /** Whether `Implies` may set a field that is no argument. Only its first claim succeeds. */
  claimPlainField(address: FieldAddress): boolean {
    if (this.#impliedFields.has(keyOf(address))) return false;
    this.#impliedFields.set(keyOf(address), { isSettled: false });
    return true;
  }

  /** From now on, what has been given beats each further source. */
  finishSource(): void {
    for (const given of this.#given.values()) given.isSettled = true;
    for (const implied of this.#impliedFields.values()) implied.isSettled = true;
  }

  /** Returns a function that takes back all that is given or stored from now on. */
  checkpoint(): () => void {
    const { arguments: all, rules } = this.command;
    const fields = [...all.filter(({ method }) => !method), ...[...rules.implies.values()].flat()];
    const values = fields.map((address) => this.valueAt(address));
    const given = [...this.#given].map(([argument, each]) => [argument, { ...each }] as const);
    const implied = [...this.#impliedFields];
    const [warningCount, switchedOff] = [this.#warnings.length, this.#switchedOff];
    return () => {
      this.#warnings.length = warningCount;
      this.#switchedOff = switchedOff;
      fields.forEach(
        (address, at) => Object.is(this.valueAt(address), values[at]) || this.setValue(address, values[at]),
      );
      this.#given.clear();
      this.#impliedFields.clear();
      for (const [argument, each] of given) this.#given.set(argument, { ...each });
      for (const [key, each] of implied) this.#impliedFields.set(key, each);
    };
  }

  /** Forgets that a variable or a config file has given the argument, so that a typed answer can imply its value. */
  dropLowerSource(argument: Argument): void {
    if (this.#given.get(argument)?.origin.source !== 'argv') this.#given.delete(argument);
  }

  noteInput({ argument, origin, values, isBareName }: Input): void {
    const given = this.#given.get(argument) ?? newGiven(origin);
    this.#given.set(argument, given);
    given.order = ++this.#inputCount;
    given.uses += argument.kind === 'named' ? 1 : values.length;
    if (!isBareName) given.values = (given.values ?? 0) + values.length;
    if (argument.spec.secret) for (const value of values) this.#secretTexts.push(value);
  }

  /** Notes an input that `Merge` adds. The origin and the number of uses stay those of the highest source. */
  noteMerged({ argument, origin, values }: Input): void {
    const given = this.#given.get(argument);
    if (!given || values.length === 0) return;
    given.values = (given.values ?? 0) + values.length;
    given.merged = [...given.merged, { origin, count: values.length }];
    // An argument that was empty until now has yet to give the values that it implies.
    if (given.isOff) [given.isOff, given.isSettled] = [false, false];
    if (argument.spec.secret) for (const value of values) this.#secretTexts.push(value);
  }

  noteRenamed(input: Input): void {
    const isKnown = this.#warnings.some(
      (each) => each.kind === 'former-name' && each.input.name === input.name && each.input.origin === input.origin,
    );
    if (!isKnown) this.noteWarning({ kind: 'former-name', input });
  }

  noteWarning(warning: Warning): void {
    this.#warnings.push(warning);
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
    this.dropLowerValues(argument);
  }

  noteImplied(argument: Argument, origin: Origin, isOff: boolean): void {
    this.#given.set(argument, { ...newGiven(origin), isOff });
  }

  noteCallbackChange(argument: Argument, origin: Origin): void {
    this.#changedByCallback.set(argument, origin);
  }

  notePendingCallback(callback: PendingCallback): void {
    // The parse may wait before `main` looks at this promise, and a rejection must not end the process until then.
    if (this.reportsCallbacks) abandon(callback.promise);
    this.#pendingCallbacks.push(callback);
  }

  get pendingCallbacks(): readonly PendingCallback[] {
    return this.#pendingCallbacks;
  }

  /** What its sources have given cause to warn of. A former name has one warning for each source. */
  get warnings(): readonly Warning[] {
    return this.#warnings;
  }

  /** The raw values of its secret arguments, which no message may repeat. */
  get secretTexts(): readonly string[] {
    return this.#secretTexts;
  }
}

const keyOf = ({ instanceIndex, field }: FieldAddress): string => `${instanceIndex}.${field}`;

const newGiven = (origin: Origin): Mutable<Given> => ({
  origin,
  uses: 0,
  values: undefined,
  isOff: true,
  collection: undefined,
  isSettled: false,
  order: 0,
  dropsLowerValues: false,
  merged: [],
});
