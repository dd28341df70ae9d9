import type { ParseSuccess, RunEnd } from '../../contract/result';
import type { Text } from '../../contract/steps';
import type {
  ArgumentMistake,
  ChainState,
  LegacyMember,
  Member,
  MemberKey,
  MemberOf,
  Misfit,
  Mistake,
  Unless,
  VoidUnless,
} from './field-check';
import type { AnyClass, InjectedClass, LazyCommand, SubCommandEntry } from '../records/specs';

type StoreMistake<Value, On, Message> = On extends Member ? Misfit<Value, On['type'], Message> : On;

/** A decorator that stores a `Value` in its field. */
export interface Storing<Value, Message> {
  <Target, Key extends MemberKey>(
    target: Target,
    key: Key,
    descriptor?: unknown,
  ): VoidUnless<StoreMistake<Value, MemberOf<Target, Key, undefined>, Message>>;
  /** For the compiler only. */
  readonly '~stores'?: [Value, Message];
}

/** The arguments that a function such as `Include` gets when it is written as a decorator without its call. */
export type AsDecorator = [target: object | undefined, key: MemberKey, descriptor?: unknown];

/** The error for a missing call. The type is conditional, so that the compiler prints the text and not this name. */
export type Uncalled<Name> = Name extends string
  ? Mistake<`${Name} stands without its call: write @${Name}(...)`>
  : never;

export type InstanceOf<Entry> = Entry extends { readonly default: infer Marked }
  ? Entry extends AnyClass<infer Instance>
    ? Instance
    : InstanceOf<Marked>
  : Entry extends AnyClass<infer Instance>
    ? Instance
    : Entry extends InjectedClass<infer Instance>
      ? Instance
      : Entry extends LazyCommand<infer Instance>
        ? Instance
        : never;

export interface SubCommandsChain<Instance, Declares = 'typed'> extends Storing<
  Instance,
  "a class of SubCommands(...) is not in this field's type: add it to the union"
> {
  /** For the build plugin only. */
  readonly '~declares': Declares;
  /**
   * Makes it a usage error to name no subcommand, even if this command has a `run` method.
   * @example
   * ```ts
   * class Git {@(SubCommands(Add, Remove).Required()) command!: Add | Remove}
   * ```
   */
  Required(): SubCommandsChain<Instance, Declares>;
}

type ListedSubCommands = <Entries extends readonly SubCommandEntry[]>(
  ...classes: Entries
) => SubCommandsChain<InstanceOf<Entries[number]>, Entries extends readonly [] ? 'subcommands' : 'typed'>;

export type SubCommandsDecorator<Reflected extends boolean> = Reflected extends true
  ? ListedSubCommands & SubCommandsChain<never, 'subcommands'>
  : ListedSubCommands;

export type IncludeDecorator<Instance> = Storing<Instance, "the class of Include(...) does not fit this field's type">;

export type ParentDecorator<Instance> = Storing<Instance, "the class of Parent(...) does not fit this field's type">;

type HookText =
  'BeforeRun and AfterRun belong on a method that takes nothing, or the result, and for AfterRun then a RunEnd';

type HookMistake<Method, On> = On extends Member
  ? On['method'] extends true
    ? Misfit<On['type'], Method, HookText>
    : HookText
  : never;

export type BeforeRunMethod = (result: ParseSuccess<never>) => unknown;
export type AfterRunMethod = (result: ParseSuccess<never>, end: RunEnd) => unknown;

/** The type of `BeforeRun` and `AfterRun`, which work bare and called. */
export interface HookDecorator<Method> {
  <Target, Key extends MemberKey = never, Descriptor = undefined>(
    target?: Target,
    key?: Key,
    descriptor?: Descriptor,
  ): [Key] extends [never] ? HookDecorator<Method> : VoidUnless<HookMistake<Method, MemberOf<Target, Key, Descriptor>>>;
  /** For the compiler only. */
  readonly '~hook': Method;
}

export interface ConfigFileDecorator extends Storing<string, "a config file's path needs a string field"> {
  /** For the build plugin only. */
  readonly '~declares': 'typed';
}

type AnyMemberDecorator = (target: unknown, key: MemberKey, descriptor?: unknown) => void;

/** Decorates the members of a group that has a rule. */
export interface RuleGroup extends AnyMemberDecorator {
  /**
   * Returns a new group that the user must give: exactly one member of a `MutuallyExclusive` group, or all members of a
   * `RequiredTogether` group.
   * @example
   * ```ts
   * const format = MutuallyExclusive().Required();
   * ```
   */
  Required(): RuleGroup;
}

/** Decorates the members of a section of help. Every modifier makes a new group. */
export interface TitledGroup extends AnyMemberDecorator {
  /**
   * Returns a new group of which the user must give at least one member.
   * @example
   * ```ts
   * const input = ArgumentGroup('Input').Required();
   * ```
   */
  Required(): TitledGroup;
  /**
   * Returns a new group with this text under its title in help.
   * @example
   * ```ts
   * const network = ArgumentGroup('Network').Description('Where the server listens.');
   * ```
   */
  Description(text: Text): TitledGroup;
  /**
   * Returns a new group of which the user may give at most one member.
   * @example
   * ```ts
   * const format = ArgumentGroup('Format').MutuallyExclusive();
   * ```
   */
  MutuallyExclusive(): TitledGroup;
  /**
   * Returns a new group of which the user must give all members or none.
   * @example
   * ```ts
   * const login = ArgumentGroup('Login').RequiredTogether();
   * ```
   */
  RequiredTogether(): TitledGroup;
}

type Decorator = (...args: never[]) => unknown;

/** The second parameter of `decorate`. */
export type MemberDecorators<Instance> = { readonly [Field in keyof Instance]?: Decorator | readonly Decorator[] };

/** A modifier, or a function such as `ConfigFile`, whose call would give the decorator. */
type IsUncalled<Given> = Given extends { readonly '~declares': unknown }
  ? false
  : Given extends (...args: never[]) => infer Result
    ? 0 extends 1 & Result
      ? false
      : [Result] extends [never]
        ? false
        : [Result] extends [{ readonly '~declares': unknown } | RuleGroup]
          ? true
          : false
    : false;

type DecoratorMistake<Given, Type, Owner, Name> = Given extends readonly (infer Each)[]
  ? DecoratorMistake<Each, Type, Owner, Name>
  : Given extends { readonly '~state': infer State extends ChainState }
    ? ArgumentMistake<State, LegacyMember<Type, unknown, Owner, Name>>
    : Given extends { readonly '~hook': infer Method }
      ? HookMistake<Method, LegacyMember<Type, unknown, Owner, Name>>
      : IsUncalled<Given> extends true
        ? 'call it, as in NamedArgument.Required()'
        : Given extends { readonly '~stores'?: [infer Value, infer Message extends string] }
          ? Misfit<Value, Type, Message>
          : never;

/** Gives `decorate` the checks that decorator syntax has. */
export type CheckedMembers<Instance, Members> = {
  readonly [Field in keyof Members]: Unless<
    Field extends keyof Instance
      ? DecoratorMistake<Members[Field], Instance[Field], Instance, Field>
      : 'the class has no such field'
  >;
};
