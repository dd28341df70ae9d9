// Asks the parser's rules about a line so far, with the values that can be predicted.
import { isOffValue } from '../model/arguments/off';
import { shareWords } from '../model/arguments/positions';
import { type Argument, type Command, commandAt, fieldKeyOf, type FieldValue, type NameEntry } from '../model/model';
import { conflictsOf, implicationsInOrder, type RuleState, unmetValuesOf, usedRival } from '../parse/check/rules';
import { predictions } from '../parse/parts';
import type { Scan } from '../parse/scan/scan-state';
import type { Prediction } from '../parse/steps/predict';

/** Stands for a value that cannot be predicted, or that may still come. */
const UNKNOWN = Symbol('unknown');

const STILL_TO_COME: Prediction = { kind: 'unknown', soFar: undefined, isOff: false };

/** One use of an argument, on the line or as a candidate. */
export interface PossibleUse {
  readonly argument: Argument;
  readonly negated: boolean;
  /** Undefined for a name whose value is still to come. */
  readonly values: readonly string[] | undefined;
}

/** What a field would hold. */
interface PredictedField {
  readonly prediction: Prediction;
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

type Fields = ReadonlyMap<string, PredictedField>;

function stateOf(command: Command, fields: Fields): RuleState {
  return {
    command,
    isUsed: (argument) => fields.get(fieldKeyOf(argument))?.prediction.isOff === false,
    isImplied: (argument) => fields.has(fieldKeyOf(argument)) && fields.get(fieldKeyOf(argument))?.order === undefined,
    valueAt(address) {
      const prediction = fields.get(fieldKeyOf(address))?.prediction;
      return prediction?.kind === 'value' ? prediction.value : UNKNOWN;
    },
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
  const fields = new Map<string, PredictedField>();
  uses.forEach(({ argument, negated, values }, at) => {
    const key = fieldKeyOf(argument);
    const earlier = fields.get(key)?.prediction;
    const prediction = values ? predictions().predict({ argument, negated, values }, earlier) : STILL_TO_COME;
    fields.set(key, { prediction, order: at + 1 });
  });
  return fields;
}

function withImplied(command: Command, given: Fields): Fields {
  const fields = new Map(given);
  const implications = implicationsInOrder(command, (argument) => {
    const { prediction, order = 0 } = given.get(fieldKeyOf(argument)) ?? {};
    return prediction?.isOff === false ? { order } : undefined;
  });
  for (const { implied } of implications) {
    const { argument, value } = implied;
    const isOff = argument !== undefined && isOffValue(argument, value);
    const key = fieldKeyOf(implied);
    if (!fields.has(key)) fields.set(key, { prediction: { kind: 'value', value, isOff }, order: undefined });
  }
  return fields;
}
