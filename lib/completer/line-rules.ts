// What the rules say of a line so far, as far as that can be told without running a step.
import { type Argument, type Command, commandAt, type FieldValue, type NameEntry } from '../model/model';
import { isOffValue } from '../model/arguments/off';
import { shareWords } from '../model/arguments/positions';
import type { Scan } from '../parse/scan/scan-state';
import { isFalseWord } from '../values/types';

/** Stands for a value that only a step could tell. */
const UNKNOWN = Symbol('unknown');

/** One use of an argument, on the line or as a candidate. */
export interface PossibleUse {
  readonly argument: Argument;
  readonly negated: boolean;
  /** Undefined for a name whose value is still to come. */
  readonly values: readonly string[] | undefined;
}

interface Setting {
  readonly value: unknown;
  readonly isOff: boolean;
  readonly isImplied: boolean;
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

/** The arguments that the line uses and has not turned off. */
export function usedArguments(scan: Scan): Argument[] {
  return [...givenSettings(usesOf(scan))].filter(([, { isOff }]) => !isOff).map(([argument]) => argument);
}

/** Whether this further use would break a rule that the line keeps so far. `command` has the argument, or inherits it. */
export function breaksRule(scan: Scan, command: Command, use: PossibleUse): boolean {
  const owner = commandAt(command, use.argument.depth);
  if (owner.rules.implies.size + owner.rules.forbidsValues.size + owner.rules.requiresValues.size === 0) return false;
  const uses = usesOf(scan).filter(({ argument }) => argument.depth === owner.depth);
  const before = brokenRules(owner, uses);
  return brokenRules(owner, [...uses, use]).some((broken) => !before.includes(broken));
}

function usesOf({ levels, uses, open }: Scan): PossibleUse[] {
  const positionals = levels.flatMap(({ command, words }) =>
    shareWords(command.positions, words.length)
      .filter(({ count }) => count > 0)
      .map(({ argument, start }) => ({ argument, negated: false, values: words.slice(start, start + 1) })),
  );
  return [
    ...positionals,
    ...uses.map((use) => (use === open && use.values.length === 0 ? { ...use, values: undefined } : use)),
  ];
}

/** Each argument's last use, in the order of those uses. */
function givenSettings(uses: readonly PossibleUse[]): Map<Argument, Setting> {
  const settings = new Map<Argument, Setting>();
  for (const use of uses) {
    const { spec, initial } = use.argument;
    const value = spec.counter ? Number(settings.get(use.argument)?.value ?? initial ?? 0) + 1 : valueOf(use);
    const isOff = use.negated || value === false || (use.values?.length === 0 && isOffValue(use.argument, value));
    settings.delete(use.argument);
    settings.set(use.argument, { value, isOff, isImplied: false });
  }
  return settings;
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
    return typeof spec.type?.given === 'function' ? UNKNOWN : (converter.choices?.get(spelling) ?? UNKNOWN);
  try {
    return converter.convert(spelling);
  } catch {
    return UNKNOWN;
  }
}

/** Each broken rule as the indexes of its two arguments. A value that the line does not give may still come. */
function brokenRules({ rules }: Command, uses: readonly PossibleUse[]): string[] {
  const given = givenSettings(uses);
  const settings = new Map(given);
  for (const [argument, { isOff }] of [...given].reverse()) {
    for (const { argument: implied, value } of isOff ? [] : (rules.implies.get(argument) ?? [])) {
      if (implied && !settings.has(implied))
        settings.set(implied, { value, isOff: isOffValue(implied, value), isImplied: true });
    }
  }
  const implies = (implier: Argument, implied: Argument): boolean =>
    settings.get(implier)?.isOff === false &&
    settings.get(implied)?.isImplied === true &&
    (rules.implies.get(implier) ?? []).some(({ argument }) => argument === implied);
  const known = ({ argument }: FieldValue): unknown =>
    argument && settings.has(argument) ? settings.get(argument)?.value : UNKNOWN;
  return [...settings].flatMap(([argument, { isOff }]) => {
    if (isOff) return [];
    const conflicting = [
      ...(rules.rivals.get(argument) ?? []).filter((rival) => settings.get(rival)?.isOff === false),
      ...(rules.forbidsValues.get(argument) ?? []).flatMap((each) =>
        known(each) === each.value ? (each.argument ?? []) : [],
      ),
    ].filter((other) => !implies(argument, other) && !implies(other, argument));
    const unmet = (rules.requiresValues.get(argument) ?? []).flatMap((each) =>
      known(each) !== UNKNOWN && known(each) !== each.value ? (each.argument ?? []) : [],
    );
    return [...conflicting, ...unmet].map((other) => `${argument.index} ${other.index}`);
  });
}
