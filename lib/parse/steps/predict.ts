// What a use would mean, for those who must know without a parse. It follows `apply-input.ts` case by case, but stores
// nothing and calls none of the author's functions. Loads on demand.
import { declaredSpelling } from '../../model/arguments/letter-case';
import { isOffWith } from '../../model/arguments/off';
import { type Argument, converterAt } from '../../model/model';
import { kindOfUse, type TypedUse } from '../bind/value-source';
import { collect, itemsOf } from './collections';
import { entryOf } from './convert';

/** `isOff` is true if rules would count the argument as unused, as they do after `--no-cache`. */
export type Prediction =
  /** The field would get this value. A collection has the items of this use alone. */
  | { readonly kind: 'value'; readonly value: unknown; readonly isOff: boolean }
  /** A built-in type or the allowed values refuse the use, or it lacks its value. */
  | { readonly kind: 'refused'; readonly isOff: false }
  /** The author's converter, action or method decides. `soFar` is what the use has become on its way there. */
  | { readonly kind: 'unknown'; readonly soFar: unknown; readonly isOff: boolean };

const REFUSED: Prediction = { kind: 'refused', isOff: false };

/**
 * `earlier` is the prediction for the argument's previous use. Validators are not run and values are not counted, so the
 * parser may still refuse the use. But it gives the use no other value. An argument that takes no value, such as a
 * counter, must come without one, as it does from the scanner.
 */
export function predict(use: TypedUse, earlier?: Prediction): Prediction {
  const { argument, values } = use;
  try {
    if (use.negated) return predictNegation(argument);
    return kindOfUse(use) === 'bare-name'
      ? predictBareName(argument, earlier)
      : predictValues(argument, values, earlier);
  } catch {
    return REFUSED;
  }
}

function predictNegation(argument: Argument): Prediction {
  const { negation } = argument.spec;
  return negation ? predictionOf(negation.value, true, argument.method) : predictValues(argument, ['false']);
}

function predictBareName(argument: Argument, earlier: Prediction | undefined): Prediction {
  const { spec, shape, method } = argument;
  if (spec.counter) {
    const count = Number(earlier?.kind === 'value' ? earlier.value : (argument.initial ?? 0)) + 1;
    return predictionOf(count, count === 0, method);
  }
  const value = spec.noValue?.value;
  const hasOwnAction = spec.actionNoValue && !method;
  if (argument.isSwitch && !hasOwnAction) return predictValues(argument, ['true']);
  if (hasOwnAction || !spec.noValue) return predictionOf(value, false, true);
  if (spec.action || shape === 'single') return predictItems(argument, [value], earlier);
  const replacesCollection = (value ?? null) === null && !spec.type;
  return replacesCollection
    ? predictionOf(value, true, method)
    : predictItems(argument, itemsOf(value, shape), earlier);
}

function predictValues(argument: Argument, values: readonly string[], earlier?: Prediction): Prediction {
  const { spec, shape, elements, presence } = argument;
  if (values.length === 0 && presence === 'required') return REFUSED;
  const converted = values.map((text, at) => itemOf(argument, text, at));
  const items = elements || shape === 'lists' ? [converted] : converted;
  const needsAuthor = spec.parseAll || values.some((_, at) => converterAt(argument, at).beforeAuthor);
  return needsAuthor ? predictionOf(valueOf(argument, items), false, true) : predictItems(argument, items, earlier);
}

/** Throws if the text is refused. A text that the author's code would convert stays a text. */
function itemOf(argument: Argument, given: string, at: number): unknown {
  const converter = converterAt(argument, at);
  const { convert, beforeAuthor = convert } = converter;
  const entry = argument.shape === 'map' ? entryOf(given, undefined, argument.keySign) : undefined;
  const value = beforeAuthor(declaredSpelling(argument, converter, entry?.text ?? given));
  return entry ? [entry.key, value] : value;
}

function predictItems(argument: Argument, items: readonly unknown[], earlier: Prediction | undefined): Prediction {
  const needsAuthor = argument.method || argument.spec.action !== undefined;
  return predictionOf(valueOf(argument, items), isOffWith(argument, items, earlier?.isOff), needsAuthor);
}

const valueOf = (argument: Argument, items: readonly unknown[]): unknown =>
  argument.shape === 'single' ? items[0] : collect(argument, undefined, items);

const predictionOf = (value: unknown, isOff: boolean, needsAuthor: boolean): Prediction =>
  needsAuthor ? { kind: 'unknown', soFar: value, isOff } : { kind: 'value', value, isOff };
