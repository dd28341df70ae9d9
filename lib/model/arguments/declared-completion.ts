import type { CompletionSource } from '../../contract/steps';
import type { Converter } from '../../values/converter';
import type { Argument } from '../model';

/** What the argument's `Complete`, its validators or its type say of its values. Undefined if none says anything. */
export function declaredCompletion({ spec }: Argument, converter: Converter): CompletionSource | undefined {
  if (spec.complete) return spec.complete;
  if (converter.choices) return [...converter.choices.keys()];
  if (converter.type === 'boolean') return ['true', 'false'];
  const checks = [...(spec.preValidations ?? []), ...(spec.validations ?? [])];
  return checks.find((check) => check.completes)?.completes ?? converter.definition?.complete;
}

/** Whether the argument's type, a validator or its `Complete` says that the converter's text is a path. */
export function declaresPath({ spec, shape }: Argument, converter: Converter): boolean {
  if (converter.choices || !['string', 'custom'].includes(converter.type)) return false;
  // `Complete` and `PreValidation` are about a map's whole `key=value`.
  const isMap = shape === 'map';
  const checks = [...(isMap ? [] : (spec.preValidations ?? [])), ...(spec.validations ?? [])];
  const sources = [!isMap && spec.complete, converter.definition?.complete, ...checks.map((each) => each.completes)];
  return sources.some((source) => source === 'file' || source === 'directory');
}
