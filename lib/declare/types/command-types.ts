import type { UnknownPolicy } from '../../contract/config';
import type { Text, Verdict } from '../../contract/steps';

/** A command's decorator, for classes whose instances are `Instance`. Every modifier returns a new chain. */
export interface CommandChain<Instance = object> {
  (target: abstract new (...args: never[]) => Instance, context?: { readonly kind: 'class' }): void;

  /** For the build plugin only. */
  readonly '~declares': 'command';

  /**
   * Sets the text that the command's help shows under the usage line.
   * @example
   * ```ts
   * ;@Command.Description('Compress files.')
   * class Pack {}
   * ```
   */
  Description(text: Text): CommandChain<Instance>;
  /**
   * Sets the text beside the command's name in its parent's help. The default is the first paragraph of the
   * description.
   * @example
   * ```ts
   * ;@Command.ShortDescription('Compress files.')
   * class Pack {}
   * ```
   */
  ShortDescription(text: Text): CommandChain<Instance>;
  /**
   * Replaces the usage line in help. `%(PROG)` stands for the command's path, such as `git remote add`.
   * @example
   * ```ts
   * ;@Command.Usage('%(PROG) [options] <file>...')
   * class Pack {}
   * ```
   */
  Usage(text: Text): CommandChain<Instance>;
  /**
   * Sets the text at the end of the command's help.
   * @example
   * ```ts
   * ;@Command.Epilog('Report bugs to the tools team.')
   * class Pack {}
   * ```
   */
  Epilog(text: Text): CommandChain<Instance>;
  /**
   * Adds a sample command line to help, with an optional explanation. `%(PROG)` stands for the command's path. Call it
   * once for each example.
   * @example
   * ```ts
   * ;@Command.Example('%(PROG) --level 9 notes.txt', 'Compress hard.')
   * class Pack {}
   * ```
   */
  Example(line: string, text?: Text): CommandChain<Instance>;
  /**
   * Adds the flag `--version`, which prints this text. Without this modifier, there is no such flag. Names that you
   * give replace the name `version`.
   * @example
   * ```ts
   * ;@Command.Version('1.0.0', 'version', 'v') // --version, -v
   * class Pack {}
   * ```
   */
  Version(version: Text, ...names: readonly string[]): CommandChain<Instance>;
  /**
   * Lists the command under this heading in its parent's help.
   * @example
   * ```ts
   * ;@Command.Category('Maintenance')
   * class Prune {}
   * ```
   */
  Category(title: string): CommandChain<Instance>;
  /**
   * Sets what happens to an unknown option at this command and its subcommands, in place of the `unknownArguments`
   * setting: `'fail'`, `'warn'`, `'ignore'`, `'asValues'` to read it as a value, or `'collect'`.
   * @example
   * ```ts
   * ;@Command.UnknownArguments('collect') // Puts unknown words into result.unrecognized.
   * class Wrap {}
   * ```
   */
  UnknownArguments(policy: UnknownPolicy): CommandChain<Instance>;
  /**
   * Lets the user run this subcommand without the required arguments of the commands above it.
   * @example
   * ```ts
   * ;@Command.BypassRequired() // "tool login" needs no --token.
   * class Login {}
   * ```
   */
  BypassRequired(): CommandChain<Instance>;
  /**
   * Leaves the command out of help, suggestions and completion. The user can still run it.
   * @example
   * ```ts
   * ;@Command.Hidden()
   * class Debug {}
   * ```
   */
  Hidden(): CommandChain<Instance>;
  /**
   * Marks the command as deprecated in help, and prints a warning with this text when the user runs it.
   * @example
   * ```ts
   * ;@Command.Deprecated('Use sync.')
   * class Pull {}
   * ```
   */
  Deprecated(text?: Text): CommandChain<Instance>;
  /**
   * Makes each field without a decorator an option. Such a field must start as a string, number or boolean.
   * @example
   * ```ts
   * ;@Command.AllFields()
   * class Serve { port = 80; dryRun = false } // --port 8080 --dry-run
   * ```
   */
  AllFields(): CommandChain<Instance>;
  /**
   * Checks the command's instance after all its fields are filled, for a rule about several arguments. Return `true` or
   * nothing to accept, and `false` or a message to refuse. Annotate the parameter with the class.
   * @example
   * ```ts
   * ;@Command.Validation((range: Pages) => range.from <= range.to || '--from must not be after --to.')
   * class Pages { from = 1; to = 9 }
   * ```
   */
  Validation<Checked = Instance>(
    check: (instance: Checked) => Verdict | PromiseLike<Verdict>,
  ): CommandChain<Instance & Checked>;
}

export type CommandDecorator = ((...names: readonly string[] | [names: readonly string[]]) => CommandChain) &
  CommandChain;
