// Runs in a process of its own, which inspect.ts starts.
import type { CommandTree } from '../../contract/command-tree';
import { CommandError, DefinitionError } from '../../contract/errors';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../contract/program';

/** Imports a built program, and writes its description to a file in place of running `main`. */
export async function describeProgram(): Promise<void> {
  const [, start = '', executable = '', answer = ''] = process.argv.splice(1);
  process.argv.push(executable);
  Reflect.set(globalThis, Symbol.for('classargs.main'), async (program: Program<unknown>) => {
    let tree: CommandTree;
    // A program without `Lazy` commands ends here at once, before any code that follows its call of `main`.
    try {
      tree = program.describe();
    } catch (error) {
      // An earlier release of classargs has no `load`.
      if (typeof program.load !== 'function') fail(error);
      tree = await program
        .load()
        .then(() => program.describe())
        .catch(fail);
    }
    writeFileSync(answer, JSON.stringify(tree));
    process.exit(0);
  });
  // A release of classargs that lacks the hook above must not call the handler either.
  Reflect.set(globalThis, 'ARGPARSE_COMPLETION', true);
  process.on('uncaughtException', fail);
  await import(pathToFileURL(start).href);
}

function fail(error: unknown): never {
  console.error(error instanceof DefinitionError || error instanceof CommandError ? String(error) : error);
  process.exit(1);
}
