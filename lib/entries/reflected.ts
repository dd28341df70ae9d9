// The entry for programs built with the reflectTypes() plugin, which reads each field's type from the compiler.
import { argumentDecorators } from '../declare/arguments';
import { subCommandsDecorator } from '../declare/members';

export * from './index';

const decorators = argumentDecorators(true);

/** An argument with a name. One letter is short and more is long; without names, the field's is used. */
export const NamedArgument = decorators.NamedArgument;

/** An argument known by its position. It is required unless it says `Optional()`. */
export const PositionalArgument = decorators.PositionalArgument;

/** A `string[]` field that gets the words after `--`. */
export const TrailingArguments = decorators.TrailingArguments;

/** A field for `--color[=always|auto|never]`, which also governs help and errors. */
export const ColorArgument = decorators.ColorArgument;

/** A boolean field for `--json`. With it, the handler's result, errors, warnings and help are printed as JSON. */
export const JsonArgument = decorators.JsonArgument;

/** A field that gets an instance of the chosen subcommand. Bare, it takes the classes from the field's type. */
export const SubCommands = subCommandsDecorator(true);
