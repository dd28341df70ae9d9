// Loads `Lazy` commands. The model is synchronous, so work that meets an unloaded command stops and is done again.
import { DefinitionError, refuse } from '../../contract/errors';
import type { Task } from '../../contract/task';
import type { LazyCommand } from '../../declare/records/specs';
import { store } from '../../declare/records/store';
import { declaredClassOf } from '../members/instances';
import type { Command, DeclaredClass, LoadedClasses } from '../model';

/** A synchronous method lets this reach its caller. */
export class NotLoaded extends DefinitionError {
  constructor(
    readonly place: string,
    readonly problem: string,
    readonly load: () => Promise<void>,
  ) {
    super(`${place}: ${problem}`);
  }
}

export function loadedClassOf({ load }: LazyCommand, classes: LoadedClasses): DeclaredClass | undefined {
  const loaded = classes.get(load);
  return loaded instanceof Promise ? undefined : loaded;
}

export function notLoaded(lazy: LazyCommand, classes: LoadedClasses, place: string, name: string): NotLoaded {
  async function loadClass(): Promise<void> {
    const loaded = declaredClassOf(await lazy.load());
    if (!loaded)
      refuse(place, `Lazy() has loaded no class for '${name}'. Resolve to the class, or to Injected(Class).`);
    // The build plugins note an undecorated class's types on the function that loads it.
    if (store.fields.has(lazy.load)) store.fields.set(loaded.class, store.fields.get(lazy.load));
    classes.set(lazy.load, loaded);
  }
  function load(): Promise<void> {
    const known = classes.get(lazy.load);
    if (known) return Promise.resolve(known).then(() => undefined);
    const loading = loadClass();
    classes.set(lazy.load, loading);
    // A load that has failed is tried again by the next run.
    loading.catch(() => classes.delete(lazy.load));
    return loading;
  }
  const problem = `the Lazy command '${name}' is not loaded. Await cli.load() first, or call parseArgsAsync, execute or main.`;
  return new NotLoaded(place, problem, load);
}

/** Repeats `work` until it meets no unloaded command. So it must have no effect that a repeat would double. */
export function* withLoading<Result>(work: () => Result): Task<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!isNotLoaded(error)) throw error;
      yield { promise: error.load, place: error.place, problem: error.problem };
    }
  }
}

export const isNotLoaded = (error: unknown): error is NotLoaded => error instanceof NotLoaded;

/** Undefined if `work` meets an unloaded command. */
export function unlessUnloaded<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!isNotLoaded(error)) throw error;
    return undefined;
  }
}

/** Loads every `Lazy` command at or below this one. */
export function* loadTree(command: Command): Task<void> {
  for (const subcommand of command.subcommands?.list ?? []) {
    yield* loadTree(yield* withLoading(() => subcommand.preview() ?? subcommand.command()));
  }
}
