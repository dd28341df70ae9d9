// Writes down an argument's types, and those of its validators that are ours. It calls none of the author's functions.
import { OUR_TYPE } from '../../../contract/type-definition';
import { declaresPath } from '../../../model/arguments/declared-completion';
import type { Argument } from '../../../model/model';
import type { Converter } from '../../../values/converter';
import { LIMITS, type Limits } from '../../../values/validators';
import type { StoredCheck, StoredType } from './format';
import { inStableOrder, storedValueOf } from './stored-values';

export function recordType(argument: Argument, converter: Converter): StoredType {
  const { definition, choices, literals } = converter;
  const name = argument.kind === 'key' ? 'own' : typeNameOf(converter);
  const listed = [...(choices ?? [])].sort(([one], [other]) => inStableOrder(one, other));
  const listsValues = listed.some(([word, value]) => word !== value);
  return {
    name,
    definedAs: name === 'own' ? definition?.name : undefined,
    choices: listed.map(([word]) => word),
    choiceValues: listsValues ? listed.map(([, value]) => storedValueOf(value)) : undefined,
    listsResults: name === 'own' && choices !== undefined && handsOnAnyText(converter),
    literals: literals?.toSorted(),
    isPath: !name.includes('-file') && declaresPath(argument, converter),
  };
}

function typeNameOf({ type, definition, beforeAuthor, choices }: Converter): StoredType['name'] {
  const ours = definition && (Reflect.get(definition, OUR_TYPE) as StoredType['name'] | undefined);
  if (ours) return ours;
  if (type !== 'custom') return type;
  return choices && !beforeAuthor ? 'choice' : 'own';
}

function handsOnAnyText({ beforeAuthor }: Converter): boolean {
  try {
    beforeAuthor?.('\0');
    return true;
  } catch {
    return false;
  }
}

export const isOurCheck = (check: object): boolean => LIMITS in check;

export function recordChecks({ spec }: Argument): StoredCheck[] {
  const recordAll = (checks: readonly object[] = [], onText: boolean): StoredCheck[] =>
    checks.filter(isOurCheck).map((check) => recordCheck(Reflect.get(check, LIMITS) as Limits, onText));
  const all = [...recordAll(spec.preValidations, true), ...recordAll(spec.validations, false)];
  return all.sort((one, other) => inStableOrder(JSON.stringify(one), JSON.stringify(other)));
}

function recordCheck({ min, max, pattern, path, extensions = [] }: Limits, onText: boolean): StoredCheck {
  if (pattern) return { kind: 'pattern', source: pattern.source, flags: pattern.flags, onText };
  if (path) return { kind: path, extensions: extensions.map((each) => each.toLowerCase()).sort(), onText };
  return { kind: 'range', min: storedValueOf(min), max: storedValueOf(max) };
}
