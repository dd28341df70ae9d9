// The mistakes that show in a chain alone, whatever its field.
import type { ArgumentSpec } from '../declare/specs';
import { refuse } from '../errors';

export function checkModifiers(spec: ArgumentSpec, place: string): void {
  const only = (condition: unknown, problem: string): void => {
    if (!condition) refuse(place, problem);
  };
  const isFunction = (value: unknown): boolean => typeof value === 'function';
  const isWord = (key: 'env' | 'separator' | 'placeholder'): boolean =>
    !(key in spec) || (typeof spec[key] === 'string' && spec[key] !== '');
  const { complete, counter, noValue, attachedOnly, actionNoValue } = spec;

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
  only(isWord('env'), 'EnvFallback() needs the name of a variable.');
  only(isWord('separator'), 'Separator() needs text that is not empty.');
  only(isWord('placeholder'), 'Placeholder() needs text that is not empty.');
  only(
    [spec.description, spec.defaultDescription, spec.deprecated].every(isText),
    'Description(), DefaultDescription() and Deprecated() need text, or a function that returns text.',
  );
  only(
    [spec.parse, spec.parseAll, spec.action, actionNoValue, spec.configFile?.parse].every(
      (step) => step === undefined || isFunction(step),
    ) && [...(spec.preValidations ?? []), ...(spec.validations ?? [])].every(isFunction),
    'PreValidation(), Parse(), ParseAll(), Validation(), Action(), ActionNoValue() and a parse option each need a function.',
  );
  only(
    !('complete' in spec) ||
      complete === 'file' ||
      complete === 'directory' ||
      Array.isArray(complete) ||
      isFunction(complete),
    "Complete() takes 'file', 'directory', a list or a function.",
  );
}

export const isText = (value: unknown): boolean => ['undefined', 'string', 'function'].includes(typeof value);
