// The decorators of the main entry, which need no build plugin.
import { argumentDecorators } from './arguments';
import { subCommandsDecorator } from './members';

const decorators = argumentDecorators(false);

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

/** A field that gets an instance of the chosen subcommand. */
export const SubCommands = subCommandsDecorator(false);
