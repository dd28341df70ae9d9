// Runs in a process of its own, which inspect.ts starts.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEFINITION, type Definition } from '../../cli/definition';
import type { CommandTree } from '../../contract/command-tree';
import { CommandError, DefinitionError, messageOf } from '../../contract/errors';
import type { Program } from '../../contract/program';
import { listenForDefaults } from '../check/source/default-notes';
import { type Survey, surveyOf } from '../check/survey';
import { type ManualFiles, manualFiles } from './manual-files';

/** A build gets a survey only of a program that has examples. */
export type Request =
  | { readonly wants: 'build'; readonly withManuals: boolean }
  | { readonly wants: 'survey'; readonly helpPaths: readonly (readonly string[])[] };

export interface Description {
  readonly manuals: ManualFiles;
  /** Undefined if the program has another version of classargs, whose model may differ. */
  readonly survey: Survey | undefined;
}

/** `problem` says why the manuals cannot be made. */
export type Answer = Description | { readonly problem: string };

/** Imports a built program and describes it in place of running `main`. Then it writes its answer to a file. */
export async function describeProgram(): Promise<void> {
  const [, start = '', executable = '', requestFile = '', answerFile = ''] = process.argv.splice(1);
  process.argv.push(executable);
  const request = JSON.parse(readFileSync(requestFile, 'utf8')) as Request;
  const hasLiteralDefault = listenForDefaults();

  function surveyIfWanted(program: Program<unknown>, tree: CommandTree, hasHandler: boolean): Survey | undefined {
    const definition = Reflect.get(program, DEFINITION) as Definition<unknown> | undefined;
    if (definition?.version !== CLASSARGS_VERSION || (request.wants === 'build' && !hasExamples(tree)))
      return undefined;
    return surveyOf(
      definition.root,
      { hasHandler, hasLiteralDefault },
      request.wants === 'survey' ? request.helpPaths : [],
    );
  }

  function answerFor(program: Program<unknown>, tree: CommandTree, hasHandler: boolean): Answer {
    let manuals: ManualFiles = [];
    try {
      if (request.wants === 'build' && request.withManuals) manuals = manualFiles(tree, basename(executable));
    } catch (error) {
      return { problem: messageOf(error) };
    }
    return { manuals, survey: surveyIfWanted(program, tree, hasHandler) };
  }

  Reflect.set(globalThis, Symbol.for('classargs.main'), async (program: Program<unknown>, handler: unknown) => {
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
    try {
      writeFileSync(answerFile, JSON.stringify(answerFor(program, tree, handler !== undefined)));
    } catch (error) {
      fail(error);
    }
    process.exit(0);
  });
  // A release of classargs that lacks the hook above must not call the handler either.
  Reflect.set(globalThis, 'ARGPARSE_COMPLETION', true);
  process.on('uncaughtException', fail);
  await import(pathToFileURL(start).href);
}

const hasExamples = ({ examples, subcommands }: CommandTree): boolean =>
  examples.length > 0 || subcommands.some(hasExamples);

function fail(error: unknown): never {
  console.error(error instanceof DefinitionError || error instanceof CommandError ? String(error) : error);
  process.exit(1);
}
