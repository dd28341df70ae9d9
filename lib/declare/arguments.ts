import type { ArgumentSpec as Spec, Literal } from './records/specs';
import { isObject, isRecord } from '../contract/plain-data';
import type { CompletionSource, ConfigFileOptions, Text, Check } from '../contract/steps';
import type { ArgumentDecorators } from './types/argument-types';
import { appended, chains, listed, type Modifiers } from './chain';
import { isMemberDecoration } from './records/decoration';
import { recordMember } from './records/records';
import type { FieldValues } from './records/specs';

type Names = (string | readonly string[])[];

type Related = (string | string[] | FieldValues)[];

/** A parameter is undefined if an import circle has not yet set it. As null it differs from no modifier, and is refused. */
const kept = <Value>(value: Value): Value => value ?? (null as Value);

/** A new converter replaces the one before it, and what was said about that one. A misplaced `Await()` stays, to be refused. */
const withoutConverter = ({ awaiting }: Spec): Partial<Spec> => ({
  parse: undefined,
  parseAll: undefined,
  allowedAfterConverter: false,
  awaiting: awaiting === 'misplaced' ? awaiting : undefined,
});

const modifiers: Modifiers<Spec> = {
  Description: (_, description: Text) => ({ description }),
  Placeholder: (_, placeholder: string) => ({ placeholder }),
  DefaultDescription: (_, defaultDescription: Text) => ({ defaultDescription }),
  Hidden: () => ({ hidden: true }),
  Deprecated: (_, deprecated: Text = '') => ({ deprecated }),
  Secret: () => ({ secret: true }),
  Required: () => ({ required: true }),
  Optional: () => ({ required: false }),
  BypassRequired: () => ({ bypassRequired: true }),
  Prompt: (_, prompt: Text) => ({ prompt: kept(prompt) }),
  Await: (spec) => ({ awaiting: (spec.type ?? spec.parse ?? spec.parseAll) ? 'converter' : 'misplaced' }),
  Type: (spec, given: unknown) => ({
    type: { given },
    ...withoutConverter(spec),
  }),
  AllowedValues(spec, ...values: unknown[]) {
    const [first] = values;
    const valueDescriptions = values.length === 1 && isRecord(first) ? (first as Record<string, Text>) : undefined;
    return {
      allowed: valueDescriptions ? Object.keys(valueDescriptions) : (listed(values) as Literal[]),
      valueDescriptions,
      allowedAfterConverter: Boolean(spec.type ?? spec.parse),
    };
  },
  Counter: () => ({ counter: true }),
  NumberOfValues: (_, min: number, max: number = min) => ({ min: kept(min), max }),
  MinNumberOfValues: (_, min: number) => ({ min: kept(min) }),
  MaxNumberOfValues: (_, max: number) => ({ max: kept(max) }),
  Separator: (_, separator: string) => ({ separator }),
  AllowNoValue: (_, value: unknown) => ({ noValue: { value, forced: false } }),
  ForceNoValue: (_, value: unknown) => ({ noValue: { value, forced: true } }),
  AttachedValue: () => ({ attachedOnly: true }),
  Greedy: () => ({ greedy: true }),
  EnvFallback: (_, ...names: (string | false)[]) => ({ env: listed(names) }),
  Merge: () => ({ merge: true }),
  FormerNames: (spec, ...names: Names) => ({ formerNames: appended(spec.formerNames, ...listed(names)) }),
  Local: () => ({ local: true }),
  Negatable: (_, value: unknown) => ({ negation: { value } }),
  IgnoreCase: () => ({ ignoreCase: true }),
  Requires: (spec, ...fields: Related) => ({ requires: appended(spec.requires, ...fields.flat()) }),
  ConflictsWith: (spec, ...fields: Related) => ({ conflicts: appended(spec.conflicts, ...fields.flat()) }),
  Implies: (spec, values: FieldValues) => ({ implies: appended(spec.implies, values) }),
  PreValidation: (spec, check: Check<string>) => ({ preValidations: appended(spec.preValidations, check) }),
  Parse: (spec, parse: Spec['parse']) => ({ ...withoutConverter(spec), parse: kept(parse) }),
  ParseAll: (spec, parseAll: Spec['parseAll']) => ({ ...withoutConverter(spec), parseAll: kept(parseAll) }),
  Validation: (spec, check: Check<unknown>) => ({ validations: appended(spec.validations, check) }),
  Action: (_, action: Spec['action']) => ({ action: kept(action) }),
  ActionNoValue: (_, actionNoValue: Spec['actionNoValue']) => ({ actionNoValue: kept(actionNoValue) }),
  Complete: (_, complete: CompletionSource) => ({ complete }),
  ConfigFile: (_, configFile: ConfigFileOptions = {}) => ({ configFile }),
};

const chain = chains(modifiers, isMemberDecoration, recordMember);

const withNames = (_: Spec, ...names: Names): Partial<Spec> => (names.length > 0 ? { names: listed(names) } : {});

function withPosition(_: Spec, first?: number | string, name?: string): Partial<Spec> {
  // The model refuses an object of options that stands among the names.
  if (typeof first === 'string') return { names: isObject(name) ? [first, name] : [first] };
  return { position: first, names: name === undefined ? [] : [name] };
}

/** The argument decorators. Those of `classargs/reflected` insist on the build plugin. */
export function argumentDecorators<Reflected extends boolean>(
  needsReflection: Reflected,
): ArgumentDecorators<Reflected> {
  const base = needsReflection ? { needsReflection } : {};
  const color: Spec = {
    kind: 'named',
    names: ['color'],
    allowed: ['always', 'auto', 'never'],
    noValue: { value: 'always', forced: false },
    attachedOnly: true,
    color: true,
  };
  const json: Spec = {
    kind: 'named',
    names: ['json'],
    type: { given: Boolean },
    json: true,
  };
  return {
    NamedArgument: chain({ kind: 'named', ...base }, withNames),
    PositionalArgument: chain({ kind: 'positional', ...base }, withPosition),
    TrailingArguments: chain({ kind: 'trailing', ...base }, withNames),
    ColorArgument: chain({ ...color, ...base }, withNames),
    JsonArgument: chain({ ...json, ...base }, withNames),
  } as ArgumentDecorators<Reflected>;
}
