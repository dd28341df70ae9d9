// Runs a program: parses, prints, and calls the handler.
import type { Settings } from './config';
import { refuse, UsageError } from './errors';
import { exitCode, print, setExitCode, type StreamName } from './host';
import type { Command } from './model/model';
import { describeCommand } from './output/describe';
import { warningText } from './output/report';
import { missingCommand } from './output/rule-errors';
import { parse } from './parse/parse';
import type { Handler, ParseFailure, ParseSuccess } from './parse/result';
import { failure, present, screenOf } from './present';

export async function runMain<Args>(
  root: Command,
  handler: Handler<Args> | undefined,
  argv: readonly string[],
): Promise<number> {
  const { settings } = root;
  const outcome = parse(root, argv, settings.unknownArguments, undefined);
  const { named, level, request } = outcome.scan;
  const result = present<Args>(outcome);
  if (result.status === 'error') return report(result, settings);
  if (result.status === 'exit') {
    if (settings.helpPrinter && request!.kind === 'help')
      await settings.helpPrinter(result.output, describeCommand(named));
    else write(settings, 'stdout', result.output);
    return setExitCode(0);
  }
  if (result.warnings.length > 0) write(settings, 'stderr', warningText(result.warnings, screenOf('stderr', outcome)));
  let returned: unknown;
  try {
    returned = await (handler ? handler(result.args, result) : dispatch(level.command, result));
  } catch (error) {
    if (error instanceof UsageError) return report(failure(error, level.command, outcome), settings);
    throw error;
  }
  if (typeof returned !== 'number') return exitCode();
  if (!Number.isInteger(returned) || returned < 0 || returned > 255) {
    throw new RangeError(`The handler returned ${returned}, but an exit code is an integer from 0 to 255.`);
  }
  return setExitCode(returned);
}

function dispatch(command: Command, result: ParseSuccess<unknown>): unknown {
  const instance = result.command as { run?: (result: ParseSuccess<unknown>) => unknown };
  if (typeof instance.run === 'function') return instance.run(result);
  if (command.subcommands) throw missingCommand(command);
  refuse(command.class.name, 'main() has no handler to call. Pass it one, or give this class a run(result) method.');
}

async function report({ error, output, exitCode: code }: ParseFailure, settings: Settings): Promise<number> {
  setExitCode(code);
  if (settings.errorHandler) await settings.errorHandler(error, output);
  else write(settings, 'stderr', output);
  return exitCode();
}

export function write(settings: Settings, name: StreamName, text: string): void {
  if (settings[name]) settings[name].write(text);
  else print(name, text);
}
