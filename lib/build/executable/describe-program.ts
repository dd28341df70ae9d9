// Runs in a process of its own, which inspect.ts starts.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../contract/program';

/** Imports a built program, and writes its description to a file in place of running `main`. */
export async function describeProgram(): Promise<void> {
  const [, start = '', executable = '', answer = ''] = process.argv.splice(1);
  process.argv.push(executable);
  Reflect.set(globalThis, Symbol.for('classargs.main'), (program: Program<unknown>) => {
    writeFileSync(answer, JSON.stringify(program.describe()));
    process.exit(0);
  });
  // A release of classargs that lacks the hook above must not call the handler either.
  Reflect.set(globalThis, 'ARGPARSE_COMPLETION', true);
  process.on('uncaughtException', (error: Error | undefined) => {
    console.error(error?.name === 'DefinitionError' ? String(error) : error);
    process.exit(1);
  });
  await import(pathToFileURL(start).href);
}
