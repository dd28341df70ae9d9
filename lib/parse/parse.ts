// One parse from start to end: expand, scan, bind, check.
import type { Task } from '../contract/task';
import { withLoading } from '../model/subcommands/lazy';
import type { Command } from '../model/model';
import type { ReadBudget } from './files/text-file';
import { bind, type Interview } from './bind/bind';
import { check } from './check/check';
import { Invocation } from './bind/invocation';
import { files } from './parts';
import { ProblemFound, type Problem, type Warning } from './problem';
import { scanLine } from './scan/scan';
import type { Scan } from './scan/scan-state';
import { sourceWarningsOf } from './bind/source-warnings';
import { collectCallbacksOf } from './steps/pending-callbacks';
import type { Run } from '../contract/type-definition';
import { giveOwnValues } from './bind/own-values';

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

export interface ParseRequest {
  readonly argv: readonly string[];
  /** `parseKnownArgs` collects what it does not know. */
  readonly collects?: boolean;
  /** The root instance to fill, in place of a new one. */
  readonly into?: object | undefined;
  /** The caller will report the rejections of async callbacks. */
  readonly reportsCallbacks?: boolean;
  /** Is told the words of the line, once its response files have been read. */
  readonly noteLine?: (line: readonly string[]) => unknown;
  /** Given by a caller that can stop the run. */
  readonly run?: Run;
  /** Gives undefined where nothing is to be asked. */
  readonly startInterview?: ((progress: ParseProgress, budget: ReadBudget) => Interview | undefined) | undefined;
}

export function* parse(root: Command, request: ParseRequest): Task<Outcome> {
  const {
    argv,
    collects = false,
    into,
    reportsCallbacks = false,
    startInterview,
    run = { signal: undefined },
  } = request;
  const budget = { run, spent: 0 };
  const namesFile = root.settings.responseFiles && argv.some((word) => word.startsWith('@'));
  const expanded = namesFile ? yield* files().expandLine(root, argv, collects, budget) : argv;
  const line = 'fault' in expanded ? argv : expanded;
  request.noteLine?.(line);
  const scan = yield* withLoading(() => scanLine(root, line, collects));
  const invocations: Invocation[] = [];
  if (scan.request) return { status: 'exit', scan, invocations };
  if ('fault' in expanded) return { status: 'error', scan, invocations, problem: expanded, command: scan.named };
  if (scan.problem) return { status: 'error', scan, invocations, problem: scan.problem, command: scan.problem.command };
  try {
    for (const { command } of scan.levels)
      invocations.push(new Invocation(command, run, invocations, command.parent ? undefined : into));
    if (reportsCallbacks) invocations.forEach(collectCallbacksOf);
    yield* bind(scan, invocations, budget, startInterview?.({ scan, invocations }, budget));
    for (const invocation of invocations) if (invocation.command.hasInitialHooks) giveOwnValues(invocation);
    yield* check(invocations);
    return { status: 'ok', scan, invocations, warnings: [...warningsOf(invocations), ...scan.warnings] };
  } catch (error) {
    if (!(error instanceof ProblemFound)) throw error;
    return { status: 'error', scan, invocations, problem: error.problem, command: scan.level.command };
  }
}

export function warningsOf(invocations: readonly Invocation[]): Warning[] {
  const warnings: Warning[] = [];
  for (const invocation of invocations) {
    const { command } = invocation;
    if (command.spec.deprecated !== undefined) warnings.push({ kind: 'deprecated-command', command });
    for (const warning of sourceWarningsOf(invocation)) warnings.push(warning);
    for (const argument of command.arguments) {
      const origin = argument.spec.deprecated === undefined ? undefined : invocation.givenFor(argument)?.origin;
      if (origin && !origin.impliedBy) warnings.push({ kind: 'deprecated-argument', argument, origin });
    }
  }
  return warnings;
}
