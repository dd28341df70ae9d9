import type { Text } from '../declare/steps';
import type { Filling } from '../parse/filling';
import { textOf } from './text';
import { mention } from './value-errors';

export function deprecationWarnings(fillings: readonly Filling[]): string[] {
  const warnings: string[] = [];
  for (const { command, given } of fillings) {
    if (command.spec.deprecated !== undefined)
      warnings.push(deprecated(`Command '${command.name}'`, command.spec.deprecated));
    for (const argument of command.arguments) {
      const origin = given[argument.index]?.origin;
      if (origin && argument.spec.deprecated !== undefined) {
        warnings.push(deprecated(`Argument ${mention(argument, origin)}`, argument.spec.deprecated));
      }
    }
  }
  return warnings;
}

function deprecated(subject: string, advice: Text): string {
  const text = textOf(advice);
  return text ? `${subject} is deprecated: ${text}` : `${subject} is deprecated.`;
}
