// Gives the process a run's variables, working directory and arguments.
import { isMainThread } from 'node:worker_threads';
import type { Environment } from '../../contract/config';
import type { Command } from '../../model/model';
import { misuse } from '../check-options';
import type { Surroundings } from '../surroundings';
import type { Undo } from '../waiting';
import { realProcess } from './exit';

/** The undoing also takes back what the program has changed. Objects keep their identity, since modules hold them. */
export function adoptSurroundings(caller: Surroundings, wanted: Surroundings, words: readonly string[]): Undo {
  const { argv, env } = process;
  const callerArgv = [...argv];
  const variablesBefore = environments().map((each) => [each, { ...each }] as const);
  enterFolder(wanted.cwd);
  for (const each of environments()) setVariables(each, wanted.env);
  setItems(argv, [process.execPath, argv[1] ?? 'program', ...words]);
  return () => {
    if (process.env !== env) process.env = env;
    process.argv = argv;
    setItems(argv, callerArgv);
    for (const [each, before] of variablesBefore) setVariables(each, before);
    enterFolder(caller.cwd);
  };
}

function setItems(list: string[], items: readonly string[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}

function enterFolder(folder: string): void {
  if (isMainThread) process.chdir(folder);
  else if (folder !== process.cwd())
    misuse(
      "'cwd' cannot be set in a worker thread, which has no working directory of its own. Under vitest, set pool: 'forks'.",
    );
}

/** Under jest `process.env` is a copy. Node's console, `os.homedir` and child processes read the real one. */
const environments = (): NodeJS.ProcessEnv[] => [...new Set([process.env, realProcess.env])];

function setVariables(env: NodeJS.ProcessEnv, wanted: Environment): void {
  const names = new Set([...Object.keys(env), ...Object.keys(wanted)]);
  for (const name of names) {
    const value = Object.hasOwn(wanted, name) ? wanted[name] : undefined;
    if (value === undefined) delete env[name];
    else if (env[name] !== value) env[name] = value;
  }
}

/** Those of a `Lazy` command are missing, so that it stays unloaded. They are unset when the parse comes to them. */
export function variablesReadBy({ arguments: declared, subcommands }: Command): string[] {
  const own = declared.flatMap(({ variables, formerVariables }) => [...variables, ...formerVariables]);
  const below = (subcommands?.list ?? []).flatMap((each) => (each.isLoaded() ? (each.preview() ?? []) : []));
  return [...own, ...below.flatMap(variablesReadBy)];
}

/** Gives a function that unsets a variable of the developer's. One that the test or the program has set stays. */
export function variableHider(inherited: Environment, given: Environment = {}): (name: string) => void {
  const settled = new Set(Object.keys(given));
  return (name) => {
    const isDevelopers = !settled.has(name) && process.env[name] === inherited[name];
    if (isDevelopers) for (const env of environments()) delete env[name];
    settled.add(name);
  };
}
