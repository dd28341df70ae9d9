// The completer program. It answers a TAB itself, and leaves its other commands to `setup`.
import { SHELL_NAMES } from '../../completion/shells';
import { CommandError } from '../contract/errors';
import { isPromise, runTask, type Task } from '../contract/task';
import { onDemand } from '../host/on-demand';
import { exit } from '../host/process';
import { isWindowsConsole, printNow, printToConsole } from '../host/streams';
import type { Command } from '../model/model';
import type { Output } from '../program/output/format';
import { textFormat } from '../program/output/text-format';
import { write } from '../program/output/write';
import type { Printout } from './printout';
import { answerRequest } from './request';
import { requestStart } from './script-request';

export { candidatesNow } from './candidates';

// Marked, so that a bundle without the completer drops this part too.
const setup = /* @__PURE__ */ onDemand(() => require('./setup/setup') as typeof import('./setup/setup'));

const outputOf = ({ settings }: Command): Output => ({ settings, format: textFormat(settings) });

export async function runCompleter(program: Command, argv: readonly string[], embedded: boolean): Promise<number> {
  const { stream, text, code } = await runTask(respond(program, argv, embedded));
  return text === '' || write(outputOf(program), stream, text) ? code : 1;
}

/** Unless it has to wait for a `Lazy` command, an async source or a Windows console, the process has ended before this returns. */
export function runCompleterAndExit(program: Command, argv: readonly string[], embedded: boolean): Promise<never> {
  function finish({ stream, text, code }: Printout): Promise<never> {
    if (!program.settings[stream] && isWindowsConsole(stream))
      return printToConsole(stream, text).then(() => exit(code));
    return exit(write(outputOf(program), stream, text, printNow) ? code : 1);
  }
  const printout = runTask(respond(program, argv, embedded));
  return isPromise(printout) ? printout.then(finish) : finish(printout);
}

function* respond(program: Command, argv: readonly string[], embedded: boolean): Task<Printout> {
  // A script's request is told by its form, because the path of a script may stand before it.
  const start = requestStart(argv);
  const shell = SHELL_NAMES.find((name) => argv[start + 1] === `--${name}`);
  try {
    if (start < 0 || !shell) return yield* setup().runCommand(program, argv, embedded);
    return yield* answerRequest(program, { shell, reply: true, words: argv.slice(start + 4) });
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const text = error.message && textFormat(program.settings).commandError(error);
    return { stream: 'stderr', text, code: error.exitCode };
  }
}
