import { itemAt } from '../../contract/lists';
import type { Argument, Command } from '../../model/model';
import { firstSet } from '../../model/arguments/variables';
import { isLiteralOf } from '../../values/converter';
import { isFalseWord } from '../../values/types';
import {
  type Input,
  inputOfUse,
  splitValues,
  type TypedUse,
  type ValueSource,
  withCurrentNamesWinning,
} from './value-source';

/** The variables that the arguments of these commands read. */
export function environmentSource(commands: readonly Command[]): ValueSource {
  return {
    inputs() {
      const inputs: Input[] = [];
      for (const command of commands) {
        for (const argument of command.arguments) {
          const current = variableInput(argument, argument.variables, command);
          const former = variableInput(argument, argument.formerVariables, command);
          if (current) inputs.push(current);
          // A former name may differ from the current one only in ways that a variable's name does not show.
          if (former && former.name !== current?.name)
            inputs.push({ ...former, renamed: { currentName: itemAt(argument.variables, 0) } });
        }
      }
      return withCurrentNamesWinning(inputs);
    },
  };
}

function variableInput(argument: Argument, variables: readonly string[], { settings }: Command): Input | undefined {
  const variable = firstSet(variables, settings);
  return (
    variable &&
    inputOfUse(useOfText(argument, variable.text), { source: 'env', variable: variable.name }, variable.name)
  );
}

/** One text that stands for all of an argument's uses, as a variable's does. */
export function useOfText(argument: Argument, text: string): TypedUse {
  const negated = spellsNegation(argument, text);
  return { argument, negated, values: negated ? [] : valuesIn(argument, text) };
}

/** Where one value could never be enough, as for a tuple, white space stands in for a missing `Separator`. */
function valuesIn(argument: Argument, text: string): readonly string[] {
  const needsSeveral = argument.separator === undefined && argument.min > 1 && !argument.flag;
  return needsSeveral ? text.trim().split(/\s+/) : splitValues(argument, [text]);
}

/** A variable has no `--no-` form, so a word such as `false` stands for that form where the word is no value of the argument. */
export function spellsNegation({ spec, converter }: Argument, text: string): boolean {
  if (!spec.negation || !isFalseWord(text) || isLiteralOf(converter, text)) return false;
  if (converter.choices)
    return ![...converter.choices.keys()].some((choice) => choice.toLowerCase() === text.toLowerCase());
  if (converter.type === 'boolean') return text === String(spec.negation.value) && text !== '0';
  return converter.type !== 'string' && converter.type !== 'custom' && text !== '0';
}
