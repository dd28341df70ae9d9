// The completer program. It answers a TAB itself, and leaves its other commands to `setup`.
import { SHELL_NAMES } from '../../completion/shells';
import { exit, type StreamName } from '../host/process';
import { printNow } from '../host/streams';
import type { Command } from '../model/model';
import { write } from '../program/present';
import { requestStart } from '../program/request';
import { isPromise } from '../values/converter';
import { setup } from './candidates';
import { answerRequest } from './request';

export { candidatesNow } from './candidates';

export interface Printout {
  readonly stream: StreamName;
  readonly text: string;
  readonly code: number;
}

export const printed = (text: string): Printout => ({ stream: 'stdout', text, code: 0 });

export async function runCompleter(program: Command, argv: readonly string[], embedded: boolean): Promise<number> {
  const { stream, text, code } = await respond(program, argv, embedded);
  if (text !== '') write(program.settings, stream, text);
  return code;
}

/** Unless a source is async, the process has ended before this returns. */
export function runCompleterAndExit(program: Command, argv: readonly string[], embedded: boolean): Promise<never> {
  const finish = ({ stream, text, code }: Printout): never => {
    if (program.settings[stream]) write(program.settings, stream, text);
    else printNow(stream, text);
    return exit(code);
  };
  const printout = respond(program, argv, embedded);
  return isPromise(printout) ? printout.then(finish) : finish(printout);
}

function respond(program: Command, argv: readonly string[], embedded: boolean): Printout | Promise<Printout> {
  // Every TAB comes in this one form, and does not wait for the completer's own model to be built.
  const start = requestStart(argv);
  const shell = SHELL_NAMES.find((name) => argv[start + 1] === `--${name}`);
  if (start < 0 || !shell) return setup().runCommand(program, argv, embedded);
  return answerRequest(program, { shell, reply: true, words: argv.slice(start + 4) });
}
