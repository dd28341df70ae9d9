import type { Argument } from '../model/model';
import { shareWords } from '../model/positions';
import { COMMAND_LINE } from './origin';
import type { Level, Scan } from './scan-state';
import { type Input, splitValues, type ValueSource } from './value-source';

/** The named arguments in the order of the line, then each command's positionals and trailing words. */
export function commandLineSource({ uses, levels }: Scan): ValueSource {
  const named = (): Input[] =>
    uses.map(({ argument, name, negated, values }) => ({ argument, name, negated, values, origin: COMMAND_LINE }));
  return { inputs: () => named().concat(...levels.map(unnamedInputs)) };
}

function unnamedInputs({ command, words, trailing }: Level): Input[] {
  const inputOf = (argument: Argument, values: readonly string[]): Input => ({
    argument,
    origin: COMMAND_LINE,
    name: argument.label,
    values: splitValues(argument, values),
  });
  const positionals = shareWords(command.positions, words.length)
    .filter(({ count }) => count > 0)
    .map(({ argument, start, count }) => inputOf(argument, words.slice(start, start + count)));
  return command.trailing && trailing.length > 0 ? [...positionals, inputOf(command.trailing, trailing)] : positionals;
}
