// Runs in a process of its own, which inspect.ts starts.
import type { CommandTree } from '../../contract/command-tree';
import { CommandError, DefinitionError, messageOf } from '../../contract/errors';
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../contract/program';
import { type ManualFiles, manualFiles } from './manual-files';

/** `problem` says why the manuals cannot be made. */
export type ManualsReport = { readonly manuals: ManualFiles } | { readonly problem: string };

/** Imports a built program and describes it in place of running `main`. Then it writes its answer to a file. */
export async function describeProgram(): Promise<void> {
  const [, start = '', executable = '', answerFile = '', manual] = process.argv.splice(1);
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
    writeFileSync(answerFile, JSON.stringify(manual ? answerFor(tree, basename(executable)) : { manuals: [] }));
    process.exit(0);
  });
  // A release of classargs that lacks the hook above must not call the handler either.
  Reflect.set(globalThis, 'ARGPARSE_COMPLETION', true);
  process.on('uncaughtException', fail);
  await import(pathToFileURL(start).href);
}

function answerFor(tree: CommandTree, name: string): ManualsReport {
  try {
    return { manuals: manualFiles(tree, name) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

function fail(error: unknown): never {
  console.error(error instanceof DefinitionError || error instanceof CommandError ? String(error) : error);
  process.exit(1);
}
