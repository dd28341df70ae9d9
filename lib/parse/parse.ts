// One parse from start to end: expand, scan, bind, check.
import type { Command } from '../model/model';
import { bind } from './bind';
import { check } from './check';
import { Invocation } from './invocation';
import { files } from './parts';
import { ProblemFound, type Problem, type Warning } from './problem';
import { scanLine } from './scan';
import type { Scan } from './scan-state';

/** How far a parse has come. */
export interface ParseProgress {
  readonly scan: Scan;
  readonly invocations: readonly Invocation[];
}

export type Outcome = ParseProgress &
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
  const invocations: Invocation[] = [];
  if (scan.request) return { status: 'exit', scan, invocations };
  if ('fault' in expanded) return { status: 'error', scan, invocations, problem: expanded, command: scan.named };
  if (scan.problem) return { status: 'error', scan, invocations, problem: scan.problem, command: scan.problem.command };
  try {
    for (const { command } of scan.levels)
      invocations.push(new Invocation(command, invocations, command.parent ? undefined : into));
    bind(scan, invocations, budget);
    check(invocations);
    return { status: 'ok', scan, invocations, warnings: [...deprecations(invocations), ...scan.warnings] };
  } catch (error) {
    if (!(error instanceof ProblemFound)) throw error;
    return { status: 'error', scan, invocations, problem: error.problem, command: scan.level.command };
  }
}

function deprecations(invocations: readonly Invocation[]): Warning[] {
  const warnings: Warning[] = [];
  for (const invocation of invocations) {
    const { command } = invocation;
    if (command.spec.deprecated !== undefined) warnings.push({ kind: 'deprecated-command', command });
    for (const argument of command.arguments) {
      const origin = argument.spec.deprecated === undefined ? undefined : invocation.givenFor(argument)?.origin;
      if (origin && !origin.impliedBy) warnings.push({ kind: 'deprecated-argument', argument, origin });
    }
  }
  return warnings;
}
