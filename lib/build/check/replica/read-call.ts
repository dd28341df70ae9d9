// Reads a call with a replica, as `parse` does. But it touches no file or variable, and finds all that the call lacks.
import { itemAt } from '../../../contract/lists';
import { runNow, type Task } from '../../../contract/task';
import type { Argument, Command } from '../../../model/model';
import { isSameCommandName } from '../../../model/settings';
import { COMPLETION, HELP } from '../../../model/texts';
import { applySource } from '../../../parse/bind/bind';
import { commandLineSource } from '../../../parse/bind/command-line';
import { environmentSource } from '../../../parse/bind/environment';
import { Invocation } from '../../../parse/bind/invocation';
import { checkGiven, depthOfBypass, unmetRequirements } from '../../../parse/check/check';
import { files } from '../../../parse/parts';
import type { ParseProgress } from '../../../parse/parse';
import { type Problem, ProblemFound } from '../../../parse/problem';
import { hasHelpCommand } from '../../../parse/scan/help-command';
import { scanLine } from '../../../parse/scan/scan';
import { whileExisting } from './imagined-files';
import { storedCommandOf } from './replica';

export interface Call {
  /** Without the program's name. */
  readonly words: readonly string[];
  readonly variables?: Readonly<Record<string, string>> | undefined;
  readonly config?: ConfigContent | undefined;
  /** A word of the line that is taken to be the path of something that exists. */
  readonly existing?: string | undefined;
}

export interface ConfigContent {
  /** The `ConfigFile` argument whose file this is. */
  readonly layer: Argument;
  readonly content: Readonly<Record<string, unknown>>;
}

export interface Reading extends ParseProgress {
  /** What the call asks for. */
  readonly kind: 'run' | 'help' | 'version';
  /** Why the call is refused, apart from what it lacks. */
  readonly problem: Problem | undefined;
  readonly unmet: readonly Problem[];
}

/** The words for the completer, if the line is for the program's `completion` command. */
export function completionWords(root: Command, words: readonly string[]): readonly string[] | undefined {
  const isAt = (at: number, { name }: { name: string }): boolean =>
    isSameCommandName(root.settings, words[at] ?? '', name);
  if (!root.settings.completionCommand) return undefined;
  if (isAt(0, COMPLETION)) return words.slice(1);
  return isAt(0, HELP) && isAt(1, COMPLETION) && hasHelpCommand(root) ? [...words.slice(2), '--help'] : undefined;
}

/** The first word of the line that would be read as a response file. */
export function responseFileIn({ settings }: Command, words: readonly string[]): string | undefined {
  if (!settings.responseFiles) return undefined;
  const first = words.find((word) => word === settings.endOfNamedArgs || /^@./s.test(word));
  return first === settings.endOfNamedArgs ? undefined : first;
}

export function readCall(root: Command, call: Call): Reading {
  // A replica has an `env` of its own, which is empty between two calls.
  const env = root.settings.env as Record<string, string>;
  Object.assign(env, call.variables);
  try {
    return whileExisting(call.existing, () => runNow(read(root, call)));
  } finally {
    for (const name of Object.keys(call.variables ?? {})) delete env[name];
  }
}

function* read(root: Command, { words, variables, config }: Call): Task<Reading> {
  const scan = scanLine(root, words, false);
  const invocations: Invocation[] = [];
  if (scan.request) return { kind: scan.request, scan, invocations, problem: undefined, unmet: [] };
  if (scan.problem) return { kind: 'run', scan, invocations, problem: scan.problem, unmet: [] };
  for (const { command } of scan.levels)
    invocations.push(new Invocation(command, { signal: undefined }, invocations, undefined));
  const commands = invocations.map(({ command }) => command);
  const unmet: Problem[] = [];
  try {
    yield* applySource(commandLineSource(scan), invocations);
    if (variables) yield* applySource(environmentSource(commands), invocations);
    if (config) yield* applyConfig(config, invocations);
    checkGiven(invocations);
  } catch (error) {
    if (!(error instanceof ProblemFound)) throw error;
    // A forbidden value may be a default, so a further argument may mend that.
    if (error.problem.kind === 'forbidden-value') unmet.push(error.problem);
    else return { kind: 'run', scan, invocations, problem: error.problem, unmet };
  }
  const binding = invocations.slice(Math.max(depthOfBypass(invocations), 0));
  unmet.push(...binding.flatMap((invocation) => unmetRequirements(invocation, invocations)));
  return { kind: 'run', scan, invocations, problem: undefined, unmet };
}

function* applyConfig({ layer, content }: ConfigContent, invocations: readonly Invocation[]): Task<void> {
  const commands = invocations.map(({ command }) => command);
  const owner = commands.find(({ configFiles }) => configFiles.includes(layer));
  if (!owner) return;
  const { unknownKeys, relativeTo } = itemAt(
    storedCommandOf(owner).configFiles ?? [],
    owner.configFiles.indexOf(layer),
  );
  const file = {
    path: 'config',
    entries: Object.entries(content),
    unknownKeys,
    folder: relativeTo === 'file' ? '/config-folder' : undefined,
    reader: 'parse',
    keepsSpelling: () => true,
  } as const;
  for (const inputs of files().inputTiers(file, owner, commands, () => undefined))
    yield* applySource({ inputs: () => inputs }, invocations);
}
