// The entry for programs built with the reflectTypes() plugin, which reads each field's type from the compiler.
import { argumentDecorators } from '../declare/arguments';
import { subCommandsDecorator } from '../declare/members';

export * from './index';

const decorators = argumentDecorators(true);

/**
 * Makes a field an option, such as `--port 80`, or a flag if the field is a boolean. The name comes from the field, so
 * `dryRun` is `--dry-run`. Names that you give replace that name, and a name of one letter takes one dash.
 *
 * An option is optional unless it has `Required()`, and keeps the field's default or `undefined` if it is left out. A
 * flag also has a `--no-` form. A list takes one value each time: `--tag a --tag b`.
 *
 * A compiler plugin reads the field's type and doc comment, so a union is a choice and the comment is help. Without a
 * plugin, import from `classargs`. A chain with two or more calls needs parentheses around it.
 * @example
 * ```ts
 * class Serve {@NamedArgument dryRun = false} // --dry-run
 * class Listen {@NamedArgument('port', 'p') port = 80} // --port 8080, -p 8080
 * class Login {@(NamedArgument('user', 'u').Required()) user = ''}
 * ```
 */
export const NamedArgument = decorators.NamedArgument;

/**
 * Makes a field a positional: an argument that the user gives by its place, without a name. Positionals are filled in
 * the order of their fields, unless you give each a position. A name that you give is shown in help.
 *
 * A positional is required unless it has `Optional()`. One positional may be a list. A chain with two or more calls
 * needs parentheses around it.
 * @example
 * ```ts
 * class Show {@PositionalArgument file = ''} // show notes.txt
 * class List {@PositionalArgument.Optional() dir = '.'} // list, or list src
 * class Join {@PositionalArgument files: string[] = []} // join a.txt b.txt
 * ```
 */
export const PositionalArgument = decorators.PositionalArgument;

/**
 * Gives a `string[]` field all the words after `--`, even those that look like options.
 * @example
 * ```ts
 * class Exec {@TrailingArguments rest: string[] = []} // exec -- ls -l
 * ```
 */
export const TrailingArguments = decorators.TrailingArguments;

/**
 * Adds the option `--color[=always|auto|never]`, which turns colour on or off in help and errors. For your own output,
 * ask `result.hasColors()` and pass the answer to your colour library.
 * @example
 * ```ts
 * class Check {@ColorArgument color = 'auto'} // --color=never
 * ```
 */
export const ColorArgument = decorators.ColorArgument;

/**
 * Adds the flag `--json`. With that flag, what the handler returns is printed as JSON, and so are errors, warnings and
 * help. What the handler prints itself stays as it is, so print text only when the flag is off.
 * @example
 * ```ts
 * class Stock {@JsonArgument json = false}
 * CLI(Stock).main(({ json }) => (json ? { count: 3 } : console.log('3 left')));
 * ```
 */
export const JsonArgument = decorators.JsonArgument;

/**
 * Lists a command's subcommands. The field gets an instance of the class that the user chose, and `main()` calls that
 * instance's `run` method. Without a call, the decorator takes the classes from the field's type.
 * @example
 * ```ts
 * class Git {@SubCommands command?: Add | Remove} // git add, git remove
 * class Notes {@SubCommands(Default(List), Add) command!: List | Add}
 * ```
 */
export const SubCommands = subCommandsDecorator(true);
