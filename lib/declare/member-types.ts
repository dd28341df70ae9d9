import type {
  ArgumentMistake,
  ChainState,
  LegacyMember,
  Member,
  MemberKey,
  MemberOf,
  Misfit,
  Unless,
} from './field-check';
import type { Class, DefaultCommand, SubCommandEntry } from './specs';
import type { Text } from './steps';

type StoreMistake<Value, On, Message> = On extends Member ? Misfit<Value, On['type'], Message> : On;

/** A decorator that stores a `Value` in its field. */
export interface Storing<Value, Message> {
  <Target, Key extends MemberKey>(
    target: Target,
    key: Key & Unless<StoreMistake<Value, MemberOf<Target, Key, undefined>, Message>>,
  ): void;
  /** For the compiler only. */
  readonly '~stores'?: [Value, Message];
}

export type InstanceOf<Entry> =
  Entry extends DefaultCommand<infer Instance> ? Instance : Entry extends Class<infer Instance> ? Instance : never;

export interface SubCommandsChain<Instance, Declares = 'typed'> extends Storing<
  Instance,
  "a class of SubCommands(...) is not in this field's type: add it to the union"
> {
  /** For the build plugin only. */
  readonly '~declares': Declares;
  /** Demands a subcommand. */
  Required(): SubCommandsChain<Instance, Declares>;
}

type ListedSubCommands = <Entries extends readonly SubCommandEntry[]>(
  ...classes: Entries
) => SubCommandsChain<InstanceOf<Entries[number]>, Entries extends readonly [] ? 'subcommands' : 'typed'>;

export type SubCommandsDecorator<Reflected extends boolean> = Reflected extends true
  ? ListedSubCommands & SubCommandsChain<never, 'subcommands'>
  : ListedSubCommands;

export type IncludeDecorator<Instance> = Storing<Instance, "the class of Include(...) does not fit this field's type">;

export type ConfigFileDecorator = Storing<string, "a config file's path needs a string field">;

type AnyMemberDecorator = (target: unknown, key: MemberKey, descriptor?: unknown) => void;

/** Decorates the members of a group that has a rule. */
export interface RuleGroup extends AnyMemberDecorator {
  /** Makes a new group, which must be used. */
  Required(): RuleGroup;
}

/** Decorates the members of a section of help. Every modifier makes a new group. */
export interface TitledGroup extends AnyMemberDecorator {
  /** At least one member must be used. */
  Required(): TitledGroup;
  /** The text under the title. */
  Description(text: Text): TitledGroup;
  /** At most one member may be used. */
  MutuallyExclusive(): TitledGroup;
  /** The members are used all together or not at all. */
  RequiredTogether(): TitledGroup;
}

type Decorator = (...args: never[]) => unknown;

/** The second parameter of `decorate`. */
export type MemberDecorators<Instance> = { readonly [Field in keyof Instance]?: Decorator | readonly Decorator[] };

type DecoratorMistake<Given, Type> = Given extends readonly (infer Each)[]
  ? DecoratorMistake<Each, Type>
  : Given extends { readonly '~state': infer State extends ChainState }
    ? ArgumentMistake<State, LegacyMember<Type, unknown>>
    : Given extends { readonly '~stores'?: [infer Value, infer Message extends string] }
      ? Misfit<Value, Type, Message>
      : never;

/** Gives `decorate` the checks that decorator syntax has. */
export type CheckedMembers<Instance, Members> = {
  readonly [Field in keyof Members]: Unless<
    Field extends keyof Instance ? DecoratorMistake<Members[Field], Instance[Field]> : 'the class has no such field'
  >;
};
