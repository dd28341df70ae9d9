// One invoked command: its instances, and what has been given for its arguments.
import { itemAt } from '../../contract/lists';
import { type Fields, include, instantiate } from '../../model/members/instances';
import type { Argument, Command, FieldAddress } from '../../model/model';
import type { RuleState } from '../check/rules';
import type { Origin } from './origin';
import type { Input } from './value-source';
import type { Run } from '../../contract/type-definition';

/** What has been given for one argument. */
export interface Given {
  readonly origin: Origin;
  /** For a positional, the number of its values. */
  readonly uses: number;
  /** How many values it has had; undefined while none has gone through the steps. */
  readonly values: number | undefined;
  /** No rule counts the argument as used: it has been set to false, to a count of 0 or to an empty collection. */
  readonly isOff: boolean;
  /** The `--no-` form of an argument that takes values has been used. */
  readonly wasNegated: boolean;
  /** The collection that has replaced the initializer. */
  readonly collection: object | undefined;
  /** Its source has been read to the end, so it beats the source that is being read. */
  readonly isFromHigherSource: boolean;
  /** The number of its last input among those of the command. */
  readonly order: number;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** The key under which a feature keeps its state in an invocation. A state is replaced, and never changed in place. */
export interface Slot<State> {
  readonly initial: State;
}

export class Invocation implements RuleState {
  /** The command's instance, then those of its included classes. */
  readonly instances: readonly Fields[];
  #given = new Map<Argument, Mutable<Given>>();
  #slots: Map<Slot<unknown>, unknown> | undefined;
  #inputCount = 0;

  /** Makes the instances, and links them with those of the commands `above`. `into` stands in for a new instance. */
  constructor(
    readonly command: Command,
    readonly run: Run,
    above: readonly Invocation[],
    into: object | undefined,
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

  isUsed(argument: Argument): boolean {
    return this.#given.get(argument)?.isOff === false;
  }

  isImplied(argument: Argument): boolean {
    return this.#given.get(argument)?.origin.impliedBy !== undefined;
  }

  /** Counts one more use of the input's argument. */
  noteInput({ kind, argument, origin, values }: Input): void {
    const given = this.#given.get(argument) ?? newGiven(origin);
    this.#given.set(argument, given);
    given.order = ++this.#inputCount;
    given.uses += argument.kind === 'named' ? 1 : values.length;
    if (kind !== 'bare-name') given.values = (given.values ?? 0) + values.length;
  }

  /** Notes what the argument's latest input has stored. */
  noteStored(argument: Argument, isOff: boolean, collection?: object): void {
    const given = this.#given.get(argument);
    if (!given) return;
    given.isOff = isOff;
    given.collection = collection;
  }

  /** Notes an argument as given without any use of it. Without `facts`, it forgets that the argument was given. */
  setGiven(argument: Argument, facts?: Partial<Given> & Pick<Given, 'origin'>): void {
    if (facts) this.#given.set(argument, { ...newGiven(facts.origin), ...facts });
    else this.#given.delete(argument);
  }

  /** It does nothing for an argument that has not been given. */
  updateGiven(argument: Argument, facts: Partial<Given>): void {
    const given = this.#given.get(argument);
    if (given) Object.assign(given, facts);
  }

  /** From now on, what has been given beats each further source. */
  finishSource(): void {
    for (const given of this.#given.values()) given.isFromHigherSource = true;
  }

  stateIn<State>(slot: Slot<State>): State {
    return (this.#slots?.get(slot) as State | undefined) ?? slot.initial;
  }

  setState<State>(slot: Slot<State>, state: State): void {
    (this.#slots ??= new Map()).set(slot, state);
  }

  /** Returns a function, to be called at most once, that takes back all that is given or stored from now on. */
  checkpoint(): () => void {
    const { arguments: all, rules } = this.command;
    const fields = [...all.filter(({ method }) => !method), ...[...rules.implies.values()].flat()];
    const values = fields.map((address) => this.valueAt(address));
    const given = new Map([...this.#given].map(([argument, each]) => [argument, { ...each }]));
    const slots = new Map(this.#slots);
    return () => {
      fields.forEach(
        (address, at) => Object.is(this.valueAt(address), values[at]) || this.setValue(address, values[at]),
      );
      this.#given = given;
      this.#slots = slots;
    };
  }
}

const newGiven = (origin: Origin): Mutable<Given> => ({
  origin,
  uses: 0,
  values: undefined,
  isOff: true,
  wasNegated: false,
  collection: undefined,
  isFromHigherSource: false,
  order: 0,
});
