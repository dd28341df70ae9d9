import type { Settings } from '../../contract/config';
import type { Argument } from '../../model/model';
import { shareWords } from '../../model/arguments/positions';
import { COMMAND_LINE } from './origin';
import type { Scan } from '../scan/scan-state';
import type { Use } from '../scan/use';
import { type Input, inputOfUse, splitValues, type ValueSource, withCurrentNamesWinning } from './value-source';

/** The named arguments in the order of the line, then each command's positionals and trailing words. */
export function commandLineSource({ uses, levels, named }: Scan): ValueSource {
  return {
    inputs() {
      const inputs = uses.map((use) => namedInput(use, named.settings));
      for (const { command, words, trailing } of levels) {
        for (const { argument, start, count } of shareWords(command.positions, words.length)) {
          if (count > 0) inputs.push(unnamedInput(argument, words.slice(start, start + count)));
        }
        if (command.trailing && trailing.length > 0) inputs.push(unnamedInput(command.trailing, trailing));
      }
      return withCurrentNamesWinning(inputs);
    },
  };
}

function namedInput(use: Use, { longNamePrefix }: Settings): Input {
  const { argument, name, negated, isFormer } = use;
  const input = inputOfUse(use, COMMAND_LINE, name);
  if (!isFormer) return input;
  const { text } = argument.names.find(({ long }) => long) ?? argument.names[0];
  return { ...input, renamed: { currentName: negated ? `${longNamePrefix}no-${text}` : argument.label } };
}

const unnamedInput = (argument: Argument, words: readonly string[]): Input => ({
  kind: 'values',
  argument,
  origin: COMMAND_LINE,
  name: argument.label,
  values: splitValues(argument, words),
});
