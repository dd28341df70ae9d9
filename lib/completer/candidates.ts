// Turns a line into candidates: scans it, takes the offer, and calls the function sources.
import type { CompletionContext } from '../contract/steps';
import { onDemand } from '../host/on-demand';
import { type Argument, type Command, pathOf } from '../model/model';
import { shareWords } from '../model/positions';
import { COMPLETION, firstParagraph } from '../model/texts';
import { scanWords } from '../parse/scan';
import type { Scan } from '../parse/scan-state';
import { escapeControls, stripAnsi } from '../text/printable';
import { isPromise } from '../values/converter';
import { type Lookup, type Offer, offerAt, type Offered } from './offer';

const SOURCE_TIME_LIMIT_MS = 2000;

/** The completer's own command line, with the scripts that it prints. No TAB needs it but one on that line. */
export const setup = onDemand(() => require('./setup/setup') as typeof import('./setup/setup'));

/** The answer to one TAB. */
export interface Answer {
  readonly candidates: readonly Offered[];
  readonly paths: Offer['paths'];
  readonly ignoresCase: boolean;
  /** What the sources threw. TAB is no place to show it. */
  readonly errors: readonly unknown[];
}

/** What `completeArgs` returns. */
export function candidatesNow(root: Command, argv: readonly string[]): string[] {
  const { scan, offer } = survey(root, argv, false);
  const found = offer.lookups.flatMap((lookup) => {
    const isAsync = Object.prototype.toString.call(lookup.source) === '[object AsyncFunction]';
    const result = isAsync ? [] : look(lookup, scan, []);
    return isPromise(result) ? [] : result;
  });
  return sorted(tidy([...offer.fixed, ...found])).map(({ value }) => value);
}

/** A promise only if a source is async, so that the completer can otherwise finish before any other code runs. */
export function answerFor(root: Command, argv: readonly string[], native: boolean): Answer | Promise<Answer> {
  const { scan, offer } = survey(root, argv, native);
  const errors: unknown[] = [];
  const results = offer.lookups.map((lookup) => look(lookup, scan, errors));
  const finish = (found: readonly Offered[][]): Answer => {
    const candidates = chosen(offer, found.flat());
    const ignoresCase = native && offer.arguments.some(({ spec }) => spec.ignoreCase);
    return { candidates: native ? candidates : sorted(candidates), paths: offer.paths, ignoresCase, errors };
  };
  if (!results.some(isPromise)) return finish(results as Offered[][]);
  return Promise.all(results.map((result) => inTime(result, errors))).then(finish);
}

/** The offer with what its sources found, or else its fallback. */
export function chosen(offer: Offer, found: readonly Offered[]): Offered[] {
  const all = tidy([...offer.fixed, ...found]);
  return all.length > 0 || offer.paths ? all : tidy(offer.fallback);
}

function survey(root: Command, argv: readonly string[], native: boolean): { scan: Scan; offer: Offer } {
  const words = argv.slice(0, -1);
  if (root.settings.completionCommand && words[0] === COMPLETION.name) {
    return survey(setup().completerModel(root, true), argv.slice(1), native);
  }
  const scan = scanWords(root, words);
  return { scan, offer: offerAt({ scan, word: argv.at(-1) ?? '', native }) };
}

/** A field under a prefix is `from.host`, and to a source in the same copy also `host`. */
function contextOf(scan: Scan, asker: Argument): CompletionContext {
  const values = new Map<string, string[]>();
  const add = (key: string, texts: readonly string[]): void => {
    const all = values.get(key) ?? [];
    for (const text of texts) all.push(text);
    values.set(key, all);
  };
  for (const { argument, values: texts } of scan.uses) {
    const { prefixes, field } = argument;
    add([...prefixes, field].join('.'), texts);
    if (prefixes.length > 0 && prefixes.join() === asker.prefixes.join()) add(field, texts);
  }
  for (const { command, words } of scan.levels) {
    for (const { argument, start, count } of shareWords(command.positions, words.length)) {
      if (count > 0) add(argument.field, words.slice(start, start + count));
    }
  }
  return { words: scan.line, path: pathOf(scan.level.command), values };
}

/** A source that fails gives no candidates. */
function look(
  { argument, source, prefix, accept }: Lookup,
  scan: Scan,
  errors: unknown[],
): Offered[] | Promise<Offered[]> {
  const fail = (error: unknown): Offered[] => (errors.push(error), []);
  try {
    const found = source(prefix, contextOf(scan, argument));
    return isPromise(found) ? Promise.resolve(found).then(accept).catch(fail) : accept(found);
  } catch (error) {
    return fail(error);
  }
}

function inTime(result: Offered[] | Promise<Offered[]>, errors: unknown[]): Promise<Offered[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      errors.push(`no answer within ${SOURCE_TIME_LIMIT_MS} ms`);
      resolve([]);
    }, SOURCE_TIME_LIMIT_MS);
    void Promise.resolve(result)
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Each value once, and none with a control character, which a terminal would act on. */
function tidy(candidates: readonly Offered[]): Offered[] {
  const byValue = new Map<string, Offered>();
  for (const each of candidates)
    if (!byValue.has(each.value) && escapeControls(each.value) === each.value) byValue.set(each.value, each);
  return [...byValue.values()];
}

const sorted = (candidates: readonly Offered[]): Offered[] =>
  candidates.toSorted((a, b) => (a.value < b.value ? -1 : 1));

/** A description as one plain line. */
export function descriptionLine({ describe }: Offered): string {
  return escapeControls(firstParagraph(stripAnsi(describe())).replace(/\s+/g, ' ').trim());
}
