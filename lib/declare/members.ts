// The field decorators that are not arguments themselves.
import type { ConfigFileOptions } from '../contract/steps';
import { chains, draftOf, listed } from './chain';
import type { CommandChain } from './types/command-types';
import type {
  AfterRunMethod,
  AsDecorator,
  BeforeRunMethod,
  ConfigFileDecorator,
  HookDecorator,
  IncludeDecorator,
  ParentDecorator,
  SubCommandsDecorator,
  Uncalled,
} from './types/member-types';
import type { EmptyCall } from './types/signature-help';
import { isMemberDecoration, checkCalled } from './records/decoration';
import { recordMember } from './records/records';
import type {
  AnyClass,
  ClassEntry,
  ConfigFileSpec,
  DefaultCommand,
  HookSpec,
  InjectedClass,
  LazyCommand,
  MemberSpec,
  SubCommandEntry,
  SubCommandsSpec,
} from './records/specs';

const subCommandsChain = chains<SubCommandsSpec>(
  { Required: () => ({ required: true }) },
  isMemberDecoration,
  recordMember,
);

export function subCommandsDecorator<Reflected extends boolean>(
  needsReflection: Reflected,
): SubCommandsDecorator<Reflected> {
  return subCommandsChain(
    { kind: 'subcommands', ...(needsReflection && { needsReflection }) },
    (_, ...entries: SubCommandEntry[]) => (entries.length > 0 ? { entries: listed(entries) } : {}),
  ) as SubCommandsDecorator<Reflected>;
}

/**
 * Marks the subcommand that runs when the user names no subcommand.
 * @example
 * ```ts
 * class Notes {@SubCommands(Default(List), Add) command!: List | Add}
 * ```
 */
export function Default<Instance extends object>(
  command: ClassEntry<Instance> | LazyCommand<Instance>,
): DefaultCommand<Instance> {
  return { default: command };
}

/**
 * Marks a class whose instances the `create` setting makes, so that its constructor can take services. Write
 * `Injected(Class)` in place of the class in `CLI`, `SubCommands`, `Default` or `Include`.
 * @example
 * ```ts
 * class Backup { constructor(readonly database: Map<string, string>) {} }
 * CLI([Injected(Backup)], { create: (Class) => new Class(new Map()) }).main();
 * ```
 */
export function Injected<Instance extends object>(injected: AnyClass<Instance>): InjectedClass<Instance> {
  return { injected };
}

/**
 * Makes a subcommand whose code loads only when the user names it, so that a large program starts sooner. `head` is a
 * `Command` chain with the name and the text for the parent's help, and `load` resolves to the class.
 *
 * Call `await cli.load()` before a method that cannot wait, such as `parseArgs` or `help`.
 * @example
 * ```ts
 * const load = async () => (await import('./deploy.js')).Deploy;
 * CLI([Lazy(Command('deploy').Description('Ship it.'), load)]).main();
 * ```
 */
export function Lazy<Instance extends Checked, Checked extends object = object>(
  head: CommandChain<Checked>,
  load: () => PromiseLike<ClassEntry<Instance>>,
): LazyCommand<Instance> {
  class LazyHead {}
  if (typeof head === 'function' && 'AllFields' in head) (head as CommandChain<LazyHead>)(LazyHead);
  return { head: LazyHead, load };
}

function recorder(spec: MemberSpec): (...args: unknown[]) => unknown {
  return (...args) => recordMember(draftOf(spec), args);
}

/**
 * Adds the arguments of another class to this command, so that several commands can share options. The field gets the
 * filled instance of that class. With a prefix, you can include one class several times.
 * @example
 * ```ts
 * class Server {@NamedArgument host = 'localhost'}
 * class Ping {@Include(Server) server!: Server} // --host db1
 * class Copy {@Include(Server, { prefix: 'from' }) from!: Server} // --from-host db1
 * ```
 */
export function Include<Given extends unknown[]>(
  ...args: EmptyCall<Given, [included: ClassEntry, options?: { readonly prefix?: string | undefined }]>
): IncludeDecorator<never>;
/**
 * Adds the arguments of another class to this command, so that several commands can share options. The field gets the
 * filled instance of that class. With a prefix, you can include one class several times.
 * @example
 * ```ts
 * class Server {@NamedArgument host = 'localhost'}
 * class Ping {@Include(Server) server!: Server} // --host db1
 * class Copy {@Include(Server, { prefix: 'from' }) from!: Server} // --from-host db1
 * ```
 */
export function Include<Instance extends object = never>(
  included: ClassEntry<Instance>,
  options?: {
    /** A word to put before each option's name: with `'from'`, `--host` becomes `--from-host`. Short names are dropped. */
    readonly prefix?: string | undefined;
  },
): IncludeDecorator<Instance>;
// This overload only words the compile error for a missing call. It stands last, since `Include(Class, ` fits it too.
export function Include(...uncalled: AsDecorator): Uncalled<'Include'>;
export function Include(...args: unknown[]): unknown {
  checkCalled('Include', args);
  const [included, { prefix } = {}] = args as [ClassEntry, { readonly prefix?: string | undefined }?];
  return recorder({ kind: 'include', included, prefix });
}

/**
 * Lets a subcommand read the options of a command above it. The field gets the nearest instance of the class among the
 * commands above and the classes that they include.
 *
 * Pass `() => Class` if the class is declared further down, or if two files import each other.
 * @example
 * ```ts
 * class Status {@Parent(() => Git) git!: Git}
 * class Git {
 *   ;@NamedArgument verbose = false
 *   ;@SubCommands(Status) command?: Status
 * }
 * ```
 */
export function Parent<Given extends unknown[]>(
  ...args: EmptyCall<Given, [wanted: AnyClass | (() => AnyClass)]>
): ParentDecorator<never>;
// This overload only words the compile error for a missing call.
export function Parent(...uncalled: AsDecorator): Uncalled<'Parent'>;
/**
 * Lets a subcommand read the options of a command above it. The field gets the nearest instance of the class among the
 * commands above and the classes that they include.
 *
 * Pass `() => Class` if the class is declared further down, or if two files import each other.
 * @example
 * ```ts
 * class Status {@Parent(() => Git) git!: Git}
 * class Git {
 *   ;@NamedArgument verbose = false
 *   ;@SubCommands(Status) command?: Status
 * }
 * ```
 */
export function Parent<Instance extends object>(
  wanted: AnyClass<Instance> | InjectedClass<Instance> | (() => AnyClass<Instance>),
): ParentDecorator<Instance>;
export function Parent(...args: unknown[]): unknown {
  checkCalled('Parent', args);
  return recorder({ kind: 'parent', wanted: args[0] as AnyClass });
}

function hook<Method>(kind: HookSpec['kind']): HookDecorator<Method> {
  const record = recorder({ kind });
  return ((...args: unknown[]) => (args.length === 0 ? record : record(...args))) as HookDecorator<Method>;
}

/**
 * Marks a method that runs before the handler or `run`, for example to open a database. The method gets the result of
 * the parse, and may be async. The root command's hooks run first. No hook runs for help or a usage error.
 * @example
 * ```ts
 * class Notes {@BeforeRun async open() { console.log('Opening.') }}
 * ```
 */
export const BeforeRun = hook<BeforeRunMethod>('before');

/**
 * Marks a method that runs after the handler or `run`, even after a throw, for example to close a database. The method
 * gets the result of the parse and `{ exitCode, error }`, and may be async. The root command's hooks run last.
 * @example
 * ```ts
 * class Notes {@AfterRun async close() { console.log('Closing.') }}
 * ```
 */
export const AfterRun = hook<AfterRunMethod>('after');

/**
 * Makes a field the option that holds the path of a config file. That file, which is JSON by default, gives values to
 * the other options, unless the command line or an environment variable does.
 *
 * A missing file is an error only if the user named it. If a command has several config files, the later field's file
 * wins.
 * @example
 * ```ts
 * class Site {@ConfigFile() config = 'site.json'} // --config other.json
 * ```
 */
export function ConfigFile<Given extends unknown[]>(
  ...args: EmptyCall<Given, [options?: ConfigFileOptions]>
): ConfigFileDecorator;
// This overload only words the compile error for a missing call.
export function ConfigFile(...uncalled: AsDecorator): Uncalled<'ConfigFile'>;
/**
 * Makes a field the option that holds the path of a config file. That file, which is JSON by default, gives values to
 * the other options, unless the command line or an environment variable does.
 *
 * A missing file is an error only if the user named it. If a command has several config files, the later field's file
 * wins.
 * @example
 * ```ts
 * class Site {@ConfigFile() config = 'site.json'} // --config other.json
 * ```
 */
export function ConfigFile(options?: ConfigFileOptions): ConfigFileDecorator;
export function ConfigFile(...args: unknown[]): unknown {
  checkCalled('ConfigFile', args);
  const [options = {}] = args as [ConfigFileOptions?];
  return chains({}, isMemberDecoration, recordMember<ConfigFileSpec>)({ kind: 'configFile', options });
}
