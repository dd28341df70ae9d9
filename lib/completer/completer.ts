// The completer program. It answers a TAB itself, and leaves its other commands to `setup`.
import { SHELL_NAMES } from '../../completion/shells';
import { onDemand } from '../host/on-demand';
import { exit } from '../host/process';
import { printNow } from '../host/streams';
import type { Command } from '../model/model';
import { write } from '../program/present';
import { isPromise } from '../values/converter';
import type { Printout } from './printout';
import { answerRequest } from './request';
import { requestStart } from './script-request';

export { candidatesNow } from './candidates';

const setup = onDemand(() => require('./setup/setup') as typeof import('./setup/setup'));

export async function runCompleter(program: Command, argv: readonly string[], embedded: boolean): Promise<number> {
  const { stream, text, code } = await respond(program, argv, embedded);
  return text === '' || write(program.settings, stream, text) ? code : 1;
}

/** Unless a source is async, the process has ended before this returns. */
export function runCompleterAndExit(program: Command, argv: readonly string[], embedded: boolean): Promise<never> {
  const finish = ({ stream, text, code }: Printout): never =>
    exit(write(program.settings, stream, text, printNow) ? code : 1);
  const printout = respond(program, argv, embedded);
  return isPromise(printout) ? printout.then(finish) : finish(printout);
}

function respond(program: Command, argv: readonly string[], embedded: boolean): Printout | Promise<Printout> {
  // A script's request is told by its form, because the path of a script may stand before it.
  const start = requestStart(argv);
  const shell = SHELL_NAMES.find((name) => argv[start + 1] === `--${name}`);
  if (start < 0 || !shell) return setup().runCommand(program, argv, embedded);
  return answerRequest(program, { shell, reply: true, words: argv.slice(start + 4) });
}
