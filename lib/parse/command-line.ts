import type { Argument } from '../model/model';
import { shareWords } from '../model/positions';
import { COMMAND_LINE } from './origin';
import type { Scan } from './scan-state';
import { type Input, splitValues, type ValueSource } from './value-source';

/** The named arguments in the order of the line, then each command's positionals and trailing words. */
export function commandLineSource({ uses, levels }: Scan): ValueSource {
  return {
    inputs() {
      const inputs = uses.map(({ argument, name, negated, values }) => inputOf(argument, name, values, negated));
      for (const { command, words, trailing } of levels) {
        for (const { argument, start, count } of shareWords(command.positions, words.length)) {
          if (count > 0) inputs.push(unnamedInput(argument, words.slice(start, start + count)));
        }
        if (command.trailing && trailing.length > 0) inputs.push(unnamedInput(command.trailing, trailing));
      }
      return inputs;
    },
  };
}

const unnamedInput = (argument: Argument, words: readonly string[]): Input =>
  inputOf(argument, argument.label, splitValues(argument, words), false);

const inputOf = (argument: Argument, name: string, values: readonly string[], negated: boolean): Input => ({
  argument,
  origin: COMMAND_LINE,
  name,
  values,
  negated,
});
