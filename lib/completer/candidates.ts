// Turns a line into candidates: scans it, takes the offer, and calls the function sources.
import type { CompletionContext } from '../contract/steps';
import { type Command, pathOf } from '../model/model';
import { shareWords } from '../model/positions';
import { COMPLETION, firstParagraph } from '../model/texts';
import { scanWords } from '../parse/scan';
import type { Scan } from '../parse/scan-state';
import { escapeControls, stripAnsi } from '../text/printable';
import { abandon, isPromise } from '../values/converter';
import { completerModel } from './completer-commands';
import { type Lookup, type Offer, offerAt, type Offered } from './offer';

const SOURCE_TIME_LIMIT_MS = 2000;

/** The answer to one TAB. */
export interface Answer {
  readonly candidates: readonly Offered[];
  readonly paths: Offer['paths'];
}

/** What `completeArgs` returns. */
export function candidatesNow(root: Command, argv: readonly string[]): string[] {
  const { offer, context } = survey(root, argv);
  const found = offer.lookups.flatMap((lookup) => {
    const isAsync = Object.prototype.toString.call(lookup.source) === '[object AsyncFunction]';
    const result = isAsync ? [] : look(lookup, context);
    if (isPromise(result)) abandon(result);
    return isPromise(result) ? [] : result;
  });
  return tidy([...offer.fixed, ...found]).map(({ value }) => value);
}

/** A promise only if a source is async, so that the completer can otherwise finish before any other code runs. */
export function answerFor(root: Command, argv: readonly string[]): Answer | Promise<Answer> {
  const { offer, context } = survey(root, argv);
  const results = offer.lookups.map((lookup) => look(lookup, context));
  const finish = (found: readonly Offered[][]): Answer => ({
    candidates: tidy([offer.fixed, ...found].flat()),
    paths: offer.paths,
  });
  return results.some(isPromise) ? Promise.all(results.map(inTime)).then(finish) : finish(results as Offered[][]);
}

function survey(root: Command, argv: readonly string[]): { offer: Offer; context: CompletionContext } {
  const words = argv.slice(0, -1);
  if (root.settings.completionCommand && words[0] === COMPLETION.name)
    return survey(completerModel(root, true), argv.slice(1));
  const scan = scanWords(root, words);
  return { offer: offerAfter(scan, words.length === 0, argv.at(-1) ?? ''), context: contextOf(scan, words) };
}

export function offerAfter(scan: Scan, isFirstWord: boolean, word: string): Offer {
  const offer = offerAt(scan, word);
  if (isFirstWord && scan.named.settings.completionCommand && COMPLETION.name.startsWith(word)) {
    offer.fixed.push({ value: COMPLETION.name, describe: () => COMPLETION.summary });
  }
  return offer;
}

function contextOf(scan: Scan, words: readonly string[]): CompletionContext {
  const values = new Map<string, string[]>();
  const add = (field: string, texts: readonly string[]): void => {
    const all = values.get(field) ?? [];
    for (const text of texts) all.push(text);
    values.set(field, all);
  };
  for (const { argument, values: texts } of scan.uses) add([...argument.prefixes, argument.field].join('.'), texts);
  for (const { command, words: given } of scan.levels) {
    for (const { argument, start, count } of shareWords(command.positions, given.length)) {
      if (count > 0) add(argument.field, given.slice(start, start + count));
    }
  }
  return { words, path: pathOf(scan.level.command), values };
}

/** A source that fails gives no candidates: TAB is no place for its errors. */
function look({ source, prefix, accept }: Lookup, context: CompletionContext): Offered[] | Promise<Offered[]> {
  try {
    const found = source(prefix, context);
    return isPromise(found)
      ? Promise.resolve(found)
          .then(accept)
          .catch(() => [])
      : accept(found);
  } catch {
    return [];
  }
}

function inTime(result: Offered[] | Promise<Offered[]>): Promise<Offered[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SOURCE_TIME_LIMIT_MS, []);
    void Promise.resolve(result)
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Sorted, each value once, and none with a control character, which a terminal would act on. */
export function tidy(candidates: readonly Offered[]): Offered[] {
  const byValue = new Map<string, Offered>();
  for (const each of candidates)
    if (!byValue.has(each.value) && escapeControls(each.value) === each.value) byValue.set(each.value, each);
  return [...byValue.values()].sort((a, b) => (a.value < b.value ? -1 : 1));
}

/** A description as one plain line. */
export function descriptionLine({ describe }: Offered): string {
  return escapeControls(firstParagraph(stripAnsi(describe())).replace(/\s+/g, ' ').trim());
}
