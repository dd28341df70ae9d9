// One parse from start to end: expand, scan, bind, check.
import type { Command } from '../model/model';
import { bind, files } from './bind';
import { check } from './check';
import type { Filling } from './filling';
import { Halt, type Problem, type Warning } from './problem';
import { scanLine } from './scan';
import type { Scan } from './scan-state';

/** How far a parse has come. */
export interface Progress {
  readonly scan: Scan;
  readonly fillings: readonly Filling[];
}

export type Outcome = Progress &
  (
    | { readonly status: 'ok'; readonly warnings: readonly Warning[] }
    | { readonly status: 'exit' }
    /** `command` is the one whose usage belongs under the message. */
    | { readonly status: 'error'; readonly problem: Problem; readonly command: Command }
  );

export function parse(root: Command, argv: readonly string[], collects: boolean, into: object | undefined): Outcome {
  const budget = { spent: 0 };
  const namesFile = root.settings.responseFiles && argv.some((word) => word.startsWith('@'));
  const expanded = namesFile ? files().expandLine(root, argv, collects, budget) : argv;
  const scan = scanLine(root, 'fault' in expanded ? argv : expanded, collects);
  const fillings: Filling[] = [];
  if (scan.request) return { status: 'exit', scan, fillings };
  if ('fault' in expanded) return { status: 'error', scan, fillings, problem: expanded, command: scan.named };
  if (scan.problem) return { status: 'error', scan, fillings, problem: scan.problem, command: scan.problem.command };
  try {
    bind(scan, fillings, into, budget);
    check(fillings);
    const warnings = fillings.some(({ command }) => command.hasDeprecation)
      ? [...deprecations(fillings), ...scan.warnings]
      : scan.warnings;
    return { status: 'ok', scan, fillings, warnings };
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    return { status: 'error', scan, fillings, problem: error.problem, command: scan.level.command };
  }
}

function deprecations(fillings: readonly Filling[]): Warning[] {
  const warnings: Warning[] = [];
  for (const { command, given } of fillings) {
    if (command.spec.deprecated !== undefined) warnings.push({ kind: 'deprecated-command', command });
    for (const argument of command.arguments) {
      const origin = argument.spec.deprecated === undefined ? undefined : given[argument.index]?.origin;
      if (origin && !origin.impliedBy) warnings.push({ kind: 'deprecated-argument', argument, origin });
    }
  }
  return warnings;
}
