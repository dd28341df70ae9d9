// Turns a line into candidates: scans it, takes the offer, and calls the function sources.
import { awaited, isPromise, type Task } from '../contract/task';
import { withLoading } from '../model/subcommands/lazy';
import type { Command } from '../model/model';
import { isSameCommandName } from '../model/settings';
import { COMPLETION, firstParagraph } from '../model/texts';
import { completionContext } from '../parse/scan/completion-context';
import { scanWords } from '../parse/scan/scan';
import type { Scan } from '../parse/scan/scan-state';
import { escapeControls, stripAnsi } from '../text/printable';
import { completerModel } from './completer-commands';
import { offerAt } from './make-offer';
import type { Lookup, Offer, Offered } from './offer';

const SOURCE_TIME_LIMIT_MS = 2000;

/** The answer to one TAB. */
export interface Completions {
  readonly candidates: readonly Offered[];
  readonly paths: Offer['paths'];
  readonly ignoresCase: boolean;
  /** What the sources threw. It goes to the debug log, and never to the terminal. */
  readonly errors: readonly unknown[];
}

/** What `completeArgs` returns. */
export function candidatesNow(root: Command, argv: readonly string[]): string[] {
  const { scan, offer } = scanAndOffer(root, argv, false);
  const found = offer.lookups.flatMap((lookup) => {
    const isAsync = Object.prototype.toString.call(lookup.source) === '[object AsyncFunction]';
    const result = isAsync ? [] : callSource(lookup, scan, []);
    return isPromise(result) ? [] : result;
  });
  return sorted(tidy([...offer.fixed, ...found])).map(({ value }) => value);
}

/** It waits only for a `Lazy` command or an async source. */
export function* answerFor(root: Command, argv: readonly string[], native: boolean): Task<Completions> {
  const { scan, offer } = yield* withLoading(() => scanAndOffer(root, argv, native));
  const errors: unknown[] = [];
  const results = offer.lookups.map((lookup) => callSource(lookup, scan, errors));
  const limited = results.some(isPromise) && Promise.all(results.map((result) => withinTimeLimit(result, errors)));
  const found = limited ? yield* awaited(limited, root.name, 'a completion source') : (results as Offered[][]);
  const candidates = chosen(offer, found.flat());
  const ignoresCase = native && offer.arguments.some(({ spec }) => spec.ignoreCase);
  return { candidates: native ? candidates : sorted(candidates), paths: offer.paths, ignoresCase, errors };
}

/** The offer's own candidates and those that its sources found. If there are none, its fallback. */
export function chosen(offer: Offer, found: readonly Offered[]): Offered[] {
  const all = tidy([...offer.fixed, ...found]);
  return all.length > 0 || offer.paths ? all : tidy(offer.fallback);
}

function scanAndOffer(root: Command, argv: readonly string[], native: boolean): { scan: Scan; offer: Offer } {
  const words = argv.slice(0, -1);
  if (root.settings.completionCommand && isSameCommandName(root.settings, words[0] ?? '', COMPLETION.name)) {
    return scanAndOffer(completerModel(root, true), argv.slice(1), native);
  }
  const scan = scanWords(root, words);
  return { scan, offer: offerAt({ scan, word: argv.at(-1) ?? '', native }) };
}

/** A source that fails gives no candidates. */
function callSource(
  { argument, source, prefix, accept }: Lookup,
  scan: Scan,
  errors: unknown[],
): Offered[] | Promise<Offered[]> {
  const fail = (error: unknown): Offered[] => (errors.push(error), []);
  try {
    const found = source(prefix, completionContext(scan, argument));
    return isPromise(found) ? Promise.resolve(found).then(accept).catch(fail) : accept(found);
  } catch (error) {
    return fail(error);
  }
}

function withinTimeLimit(result: Offered[] | Promise<Offered[]>, errors: unknown[]): Promise<Offered[]> {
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

/** Drops repeated values, and those with a control character, which a terminal would act on. */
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
