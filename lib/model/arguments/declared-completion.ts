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
