// One parse from start to end: expand, scan, bind, check.
import { UsageError } from '../errors';
import type { Command } from '../model/model';
import { scanError, unknownNameWarning } from '../output/scan-errors';
import { deprecationWarnings } from '../output/warnings';
import { bind } from './bind';
import { check } from './check';
import type { Filling } from './filling';
import { expandResponseFiles } from './response-files';
import { type Scan, scanLine } from './scan';
import { newBudget } from './text-file';

export type Outcome =
  | { readonly status: 'ok'; readonly scan: Scan; readonly fillings: readonly Filling[]; readonly warnings: string[] }
  | { readonly status: 'exit'; readonly scan: Scan }
  | { readonly status: 'error'; readonly scan: Scan; readonly error: UsageError; readonly command: Command };

export function parse(
  root: Command,
  argv: readonly string[],
  policy: Scan['policy'],
  into: object | undefined,
): Outcome {
  const budget = newBudget();
  let words = argv;
  let unreadable: UsageError | undefined;
  try {
    if (root.settings.responseFiles) words = expandResponseFiles(argv, root.settings.endOfNamedArgs, budget);
  } catch (error) {
    unreadable = asUsageError(error);
  }
  const scan = scanLine(root, words, policy);
  const { problem } = scan;
  if (scan.request) return { status: 'exit', scan };
  if (unreadable) return { status: 'error', scan, error: unreadable, command: scan.named };
  if (problem) return { status: 'error', scan, error: scanError(problem), command: problem.command };
  try {
    const fillings = bind(scan, into, budget);
    check(fillings);
    const warnings = deprecationWarnings(fillings);
    for (const ignored of scan.ignored) warnings.push(unknownNameWarning(ignored));
    return { status: 'ok', scan, fillings, warnings };
  } catch (error) {
    return { status: 'error', scan, error: asUsageError(error), command: scan.level.command };
  }
}

function asUsageError(error: unknown): UsageError {
  if (error instanceof UsageError) return error;
  throw error;
}
