// Writes down one argument for the interface file.
import { itemAt } from '../../../contract/lists';
import { isObject, isRealDefault } from '../../../contract/plain-data';
import { mapItems } from '../../../model/arguments/items';
import type { Argument, Command, FieldValue, Name } from '../../../model/model';
import { formatted } from '../../../values/converter';
import type { StoredArgument, StoredSetting, StoredValue } from './format';
import { isOurCheck, recordChecks, recordType } from './record-type';
import { inStableOrder, madeFrom, storedValueOf } from './stored-values';

const nameText = ({ kind }: Argument, { text, long }: Name): string =>
  kind !== 'named' ? text : long ? `--${text}` : `-${text}`;

/** What the file calls each argument of the command. */
export function idsOf(command: Command): Map<Argument, string> {
  const ids = new Map<Argument, string>();
  const uses = new Map<string, number>();
  for (const argument of command.arguments) {
    const { kind, names } = argument;
    const name = nameText(argument, names.find(({ long, listed }) => long && listed) ?? names[0]);
    const id = kind === 'named' || kind === 'key' ? name : `<${name}>`;
    // Two positionals may have one name.
    const number = (uses.get(id) ?? 0) + 1;
    uses.set(id, number);
    ids.set(argument, number === 1 ? id : `${id} ${number}`);
  }
  return ids;
}

export function recordArgument(
  argument: Argument,
  command: Command,
  idOf: (argument: Argument) => string,
  hasLiteralDefault: boolean,
): StoredArgument {
  const { spec, elements, shape } = argument;
  const { rules } = command;
  const namesOf = (names: readonly Name[], listed: boolean): string[] =>
    names.filter((name) => name.listed === listed).map((name) => nameText(argument, name));
  const idsIn = (others: readonly Argument[] = []): string[] => [...new Set(others.map(idOf))].sort();
  const settingsIn = (values: readonly FieldValue[] = [], areCompared = true): StoredSetting[] =>
    values
      .map((each) => recordSetting(each, command, idOf, areCompared))
      .sort((one, other) => inStableOrder(targetOf(one), targetOf(other)));
  return {
    id: idOf(argument),
    kind: spec.kind,
    field: argument.field,
    names: namesOf(argument.names, true),
    unlistedNames: namesOf(argument.names, false),
    formerNames: namesOf(argument.formerNames, true),
    unlistedFormerNames: namesOf(argument.formerNames, false),
    prefixes: [...argument.prefixes],
    variables: [...argument.variables],
    formerVariables: [...argument.formerVariables],
    types: (elements ?? [argument.converter]).map((converter) => recordType(argument, converter)),
    isTuple: elements !== undefined,
    collection: argument.container ?? (shape === 'single' ? undefined : shape),
    value: presenceOf(argument),
    default: defaultOf(argument, hasLiteralDefault),
    required: argument.required,
    several: argument.several,
    min: spec.min,
    max: spec.max === Infinity ? undefined : spec.max,
    separator: argument.separator,
    bare: spec.noValue && {
      value: recordValue(argument, spec.noValue.value),
      clearsCollection: shape !== 'single' && (spec.noValue.value ?? null) === null && !spec.type,
    },
    negation: spec.negation && { value: recordValue(argument, spec.negation.value) },
    attachedOnly: spec.attachedOnly,
    greedy: spec.greedy,
    ignoreCase: spec.ignoreCase,
    local: spec.local,
    hidden: spec.hidden,
    merge: spec.merge,
    bypassRequired: spec.bypassRequired,
    checks: recordChecks(argument),
    ownSteps: ownStepsOf(argument),
    requires: idsIn(rules.requires.get(argument)),
    conflicts: idsIn(rules.rivals.get(argument)),
    implies: settingsIn(rules.implies.get(argument), false),
    requiresValues: settingsIn(rules.requiresValues.get(argument)),
    forbidsValues: settingsIn(rules.forbidsValues.get(argument)),
  };
}

export const targetOf = (setting: StoredSetting): string => ('argument' in setting ? setting.argument : setting.field);

function presenceOf({ spec, isSwitch, presence }: Argument): StoredArgument['value'] {
  if (spec.counter) return 'counter';
  if (isSwitch) return 'switch';
  return presence === 'required' ? undefined : presence;
}

function defaultOf(argument: Argument, isLiteral: boolean): StoredValue | undefined {
  if (argument.method) return undefined;
  if (!isLiteral) return { kind: argument.spec.secret ? 'secret' : 'computed' };
  return argument.initial === undefined ? undefined : recordValue(argument, argument.initial);
}

function recordValue(argument: Argument, value: unknown): StoredValue {
  if (argument.spec.secret && isRealDefault(value) && value !== true) return { kind: 'secret' };
  const withTexts = mapItems(argument, value, (item, converter) => {
    const text = isObject(item) ? formatted(item, converter) : undefined;
    return text === undefined ? item : madeFrom(text);
  });
  return storedValueOf(withTexts);
}

function recordSetting(
  { argument, field, value, instanceIndex }: FieldValue,
  { samples }: Command,
  idOf: (argument: Argument) => string,
  isCompared: boolean,
): StoredSetting {
  if (argument) return { argument: idOf(argument), value: recordValue(argument, value) };
  const holdsAtStart = isCompared && Reflect.get(itemAt(samples, instanceIndex), field) === value;
  return { field, value: storedValueOf(value), holdsAtStart };
}

function ownStepsOf({ spec, method }: Argument): StoredArgument['ownSteps'] {
  const checks = [...(spec.preValidations ?? []), ...(spec.validations ?? [])];
  const steps = {
    action: spec.action,
    actionNoValue: spec.actionNoValue,
    callback: method,
    parseAll: spec.parseAll,
    validation: !checks.every(isOurCheck),
  };
  return (Object.keys(steps) as (keyof typeof steps)[]).filter((step) => steps[step]);
}
