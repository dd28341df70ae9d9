// Asks the parser's rules about a line so far, with the values that can be told without running a step.
import { isOffValue } from '../model/arguments/off';
import { shareWords } from '../model/arguments/positions';
import { type Argument, type Command, commandAt, fieldKeyOf, type FieldValue, type NameEntry } from '../model/model';
import { conflictsOf, implicationsInOrder, type RuleState, unmetValuesOf, usedRival } from '../parse/check/rules';
import type { Scan } from '../parse/scan/scan-state';
import { isFalseWord } from '../values/types';

/** Stands for a value that only a step could tell, or that may still come. */
const UNKNOWN = Symbol('unknown');

/** One use of an argument, on the line or as a candidate. */
export interface PossibleUse {
  readonly argument: Argument;
  readonly negated: boolean;
  /** Undefined for a name whose value is still to come. */
  readonly values: readonly string[] | undefined;
}

/** What a field would hold. */
interface Foreseen {
  readonly value: unknown;
  readonly isOff: boolean;
  /** The number of its last use; undefined for an implied value. */
  readonly order: number | undefined;
}

export const useOfName = ({ argument, negated }: NameEntry): PossibleUse => ({
  argument,
  negated,
  values: argument.flag || negated ? [] : undefined,
});

/** Whether the argument's rules, or another's, depend on more than which arguments are used. */
export function hasValueRule({ rules }: Command, argument: Argument): boolean {
  const isTarget = (values: readonly FieldValue[]): boolean => values.some((each) => each.argument === argument);
  return [rules.implies, rules.forbidsValues, rules.requiresValues].some(
    (map) => map.has(argument) || [...map.values()].some(isTarget),
  );
}

/** The arguments that conflict with one that the line itself uses. */
export function barredArguments(scan: Scan): Argument[] {
  return scan.levels.flatMap(({ command }) => {
    if (command.rules.rivals.size === 0) return [];
    const state = stateOf(command, fieldsGivenBy(usesOf(scan, command)));
    return command.arguments.filter((argument) => usedRival(state, argument));
  });
}

/** Whether this further use would break a rule that the line keeps so far. `command` has the argument, or inherits it. */
export function breaksRule(scan: Scan, command: Command, use: PossibleUse): boolean {
  const owner = commandAt(command, use.argument.depth);
  if (owner.rules.implies.size + owner.rules.forbidsValues.size + owner.rules.requiresValues.size === 0) return false;
  const uses = usesOf(scan, owner);
  const before = brokenRules(owner, uses);
  return brokenRules(owner, [...uses, use]).some((broken) => !before.includes(broken));
}

/** Each broken rule as the keys of its two fields. */
function brokenRules(command: Command, uses: readonly PossibleUse[]): string[] {
  const state = stateOf(command, withImplied(command, fieldsGivenBy(uses)));
  return command.arguments.flatMap((argument) => {
    const { rivals, values } = conflictsOf(state, argument);
    const unmet = unmetValuesOf(state, argument).filter((wanted) => state.valueAt(wanted) !== UNKNOWN);
    return [...rivals, ...values, ...unmet].map((other) => `${fieldKeyOf(argument)} ${fieldKeyOf(other)}`);
  });
}

type Fields = ReadonlyMap<string, Foreseen>;

function stateOf(command: Command, fields: Fields): RuleState {
  return {
    command,
    isUsed: (argument) => fields.get(fieldKeyOf(argument))?.isOff === false,
    isImplied: (argument) => fields.has(fieldKeyOf(argument)) && fields.get(fieldKeyOf(argument))?.order === undefined,
    valueAt: (address) => (fields.get(fieldKeyOf(address)) ?? { value: UNKNOWN }).value,
  };
}

function usesOf({ levels, uses, open }: Scan, command: Command): PossibleUse[] {
  const words = levels[command.depth]?.words ?? [];
  const positionals = shareWords(command.positions, words.length)
    .filter(({ count }) => count > 0)
    .map(({ argument, start }) => ({ argument, negated: false, values: words.slice(start, start + 1) }));
  const named = uses
    .filter(({ argument }) => argument.depth === command.depth)
    .map((use) => (use === open && use.values.length === 0 ? { ...use, values: undefined } : use));
  return [...positionals, ...named];
}

function fieldsGivenBy(uses: readonly PossibleUse[]): Fields {
  const fields = new Map<string, Foreseen>();
  uses.forEach((use, at) => {
    const { spec, initial } = use.argument;
    const key = fieldKeyOf(use.argument);
    const value = spec.counter ? Number(fields.get(key)?.value ?? initial ?? 0) + 1 : valueOf(use);
    const isOff = use.negated || value === false || (use.values?.length === 0 && isOffValue(use.argument, value));
    fields.set(key, { value, isOff, order: at + 1 });
  });
  return fields;
}

function withImplied(command: Command, given: Fields): Fields {
  const fields = new Map(given);
  const implications = implicationsInOrder(command, (argument) => {
    const { isOff = true, order = 0 } = given.get(fieldKeyOf(argument)) ?? {};
    return isOff ? undefined : { order };
  });
  for (const { implied } of implications) {
    const { argument, value } = implied;
    const isOff = argument !== undefined && isOffValue(argument, value);
    if (!fields.has(fieldKeyOf(implied))) fields.set(fieldKeyOf(implied), { value, isOff, order: undefined });
  }
  return fields;
}

function valueOf({ argument, negated, values }: PossibleUse): unknown {
  const { spec, converter, shape, isSwitch } = argument;
  const text = values?.[0];
  if (negated) return spec.negation ? spec.negation.value : false;
  if (!values || (spec.parse ?? spec.parseAll ?? spec.action ?? spec.actionNoValue)) return UNKNOWN;
  if (text === undefined) return isSwitch ? true : spec.noValue ? spec.noValue.value : UNKNOWN;
  if (shape !== 'single' || argument.elements) return UNKNOWN;
  if (converter.type === 'boolean') return !isFalseWord(text);
  const isSame = (choice: string): boolean =>
    spec.ignoreCase ? choice.toLowerCase() === text.toLowerCase() : choice === text;
  const spelling = [...(converter.choices?.keys() ?? [])].find(isSame) ?? text;
  // An author's converter is a step, and TAB runs none.
  if (converter.type === 'custom')
    return converter.definition || typeof spec.type?.given === 'function'
      ? UNKNOWN
      : (converter.choices?.get(spelling) ?? UNKNOWN);
  try {
    return converter.convert(spelling);
  } catch {
    return UNKNOWN;
  }
}
