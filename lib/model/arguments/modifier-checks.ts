// The mistakes that show in a chain alone, whatever its field.
import { refuse } from '../../contract/errors';
import type { ArgumentSpec, Class, CommandSpec } from '../../declare/records/specs';
import { isObject } from '../../contract/plain-data';
import { POLICIES } from '../settings';
import { nameOfCheckMaker } from '../../values/check-makers';
import { isCompletionSource } from '../../values/define-type';

export function checkModifiers(spec: ArgumentSpec, place: string): void {
  const only = (condition: unknown, problem: string): void => {
    if (!condition) refuse(place, problem);
  };
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  const isWord = (key: 'separator' | 'placeholder'): boolean => !(key in spec) || isFilled(spec[key]);
  const { complete, counter, noValue, attachedOnly, actionNoValue } = spec;

  only(
    ![spec.position, ...(spec.names ?? [])].some(isObject),
    "its decorator takes no object of options. Give names, and then modifiers: NamedArgument('port', 'p').Required().",
  );
  only(
    spec.kind === 'named' || !(counter ?? noValue ?? attachedOnly ?? actionNoValue),
    'Counter(), AllowNoValue(), ForceNoValue(), AttachedValue() and ActionNoValue() need a name. Use NamedArgument.',
  );
  only(
    !counter || !(spec.type ?? spec.parse ?? spec.parseAll ?? spec.allowed ?? noValue ?? spec.action ?? actionNoValue),
    'Counter() gives the type and the action itself. Remove the modifier that gives another.',
  );
  only(!(attachedOnly && spec.greedy), 'AttachedValue() and Greedy() contradict each other. Keep one.');
  only(
    !(spec.parseAll && spec.allowedAfterConverter),
    'AllowedValues() judges single values. Put it before ParseAll().',
  );
  only(spec.awaiting !== 'misplaced', 'Await() must come after Parse(), ParseAll() or a Type() that is a function.');
  only(!spec.env || areVariables(spec.env), 'EnvFallback() needs the name of a variable.');
  only(
    spec.kind === 'named' || !(spec.local ?? spec.negation),
    'Local() and Negatable() need a name. Use NamedArgument.',
  );
  only(spec.kind === 'named' || !spec.formerNames, 'FormerNames() needs a name. Use NamedArgument.');
  only(spec.formerNames?.length !== 0, 'FormerNames() needs at least one name.');
  only(!(spec.merge && spec.action), 'Merge() cannot add up what an Action() returns. Keep one.');
  only(
    spec.kind !== 'key' || isFunction(spec.schema) || (isObject(spec.schema) && '~standard' in spec.schema),
    'ConfigKey() needs a Standard Schema or a function.',
  );
  only(spec.implies?.every(isObject) ?? true, 'Implies() needs an object of fields and values.');
  only(
    Object.values(spec.valueDescriptions ?? {}).every(isText),
    'AllowedValues() takes a description for each value. For an enum, write Type(TheEnum).',
  );
  only(isWord('separator'), 'Separator() needs text that is not empty.');
  only(isWord('placeholder'), 'Placeholder() needs text that is not empty.');
  only(
    [spec.description, spec.defaultDescription, spec.deprecated, spec.prompt].every(isText),
    'Description(), DefaultDescription(), Prompt() and Deprecated() need text, or a function that returns text.',
  );
  only(
    [spec.parse, spec.parseAll, spec.action, actionNoValue, spec.configFile?.parse].every(
      (step) => step === undefined || isFunction(step),
    ) && [...(spec.preValidations ?? []), ...(spec.validations ?? [])].every(isFunction),
    'PreValidation(), Parse(), ParseAll(), Validation(), Action(), ActionNoValue() and a parse option each need a function. In an import circle, wrap it in an arrow function.',
  );
  const steps = [spec.type?.given, spec.parse, spec.preValidations, spec.validations].flat();
  const uncalled = steps.map(nameOfCheckMaker).find(Boolean);
  only(
    !uncalled,
    `${uncalled} stands here without its call. Write Validation(${uncalled}(...)), with its parameters if it has any.`,
  );
  only(
    [spec.min, spec.max].every((count) => count !== null),
    'NumberOfValues(), MinNumberOfValues() and MaxNumberOfValues() need a number.',
  );
  only(
    !('complete' in spec) || isCompletionSource(complete),
    "Complete() takes 'file', 'directory', a list or a function.",
  );
}

export function checkCommandModifiers(spec: CommandSpec, written: Class): void {
  if (spec.names?.some(isObject))
    refuse(
      written.name,
      "Command takes no object of options. Give names, and then modifiers: Command('add').Description('Add.').",
    );
  if (
    ![spec.description, spec.shortDescription, spec.usage, spec.epilog, spec.version, spec.deprecated].every(isText)
  ) {
    refuse(
      written.name,
      "a command's descriptions, usage, epilog and version must be text, or functions that return text.",
    );
  }
  if ('category' in spec && !isFilled(spec.category)) refuse(written.name, 'Category() needs a title.');
  if ('unknownArguments' in spec && !POLICIES.includes(String(spec.unknownArguments))) {
    refuse(written.name, `UnknownArguments() takes one of ${POLICIES.join(', ')}.`);
  }
}

const isFilled = (value: unknown): boolean => typeof value === 'string' && value !== '';

const areVariables = (names: readonly unknown[]): boolean =>
  names.length === 1 ? names[0] === false || isFilled(names[0]) : names.length > 1 && names.every(isFilled);

const isText = (value: unknown): boolean => ['undefined', 'string', 'function'].includes(typeof value);
