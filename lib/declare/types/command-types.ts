import type { UnknownPolicy } from '../../contract/config';
import type { Text, Verdict } from '../../contract/steps';

/** A command's decorator, for classes whose instances are `Instance`. Every modifier returns a new chain. */
export interface CommandChain<Instance = object> {
  (target: abstract new (...args: never[]) => Instance, context?: { readonly kind: 'class' }): void;

  /** For the build plugin only. */
  readonly '~declares': 'command';

  /** The text under the usage line. */
  Description(text: Text): CommandChain<Instance>;
  /** The text in the parent's list of commands. Default: the first paragraph of the description. */
  ShortDescription(text: Text): CommandChain<Instance>;
  /** Replaces the generated usage line. `%(PROG)` is the command's path. */
  Usage(text: Text): CommandChain<Instance>;
  /** The text at the end of help. */
  Epilog(text: Text): CommandChain<Instance>;
  /** Adds an example to help. */
  Example(line: string, text?: Text): CommandChain<Instance>;
  /** Adds `--version`, or the given names in its place: `Version('1.0.0', 'version', 'v')`. */
  Version(version: Text, ...names: readonly string[]): CommandChain<Instance>;
  /** Its heading in the parent's list of commands. */
  Category(title: string): CommandChain<Instance>;
  /** What an unknown name does at this command and below it. */
  UnknownArguments(policy: UnknownPolicy): CommandChain<Instance>;
  /** Invoking this command lifts the requirements of the commands above it. */
  BypassRequired(): CommandChain<Instance>;
  /** Leaves the command out of help, suggestions and completion. */
  Hidden(): CommandChain<Instance>;
  /** Warns when the command is used. */
  Deprecated(text?: Text): CommandChain<Instance>;
  /** Makes each undecorated field a named argument. */
  AllFields(): CommandChain<Instance>;
  /** Checks the filled instance. Annotate the parameter with the class. */
  Validation<Checked = Instance>(
    check: (instance: Checked) => Verdict | PromiseLike<Verdict>,
  ): CommandChain<Instance & Checked>;
}

export type CommandDecorator = ((...names: readonly string[] | [names: readonly string[]]) => CommandChain) &
  CommandChain;
