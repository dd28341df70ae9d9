import { CommandError } from '../../contract/errors';
import type { StreamName } from '../../host/process';
import { lateFailure, print } from '../../host/streams';
import { generalWording } from '../../values/wording';
import type { Output } from './format';

/** Returns false, after saying why on stderr, if the process's stream has refused the text. `printer` is `print` or `printNow`. */
export function write(output: Output, name: StreamName, text: string, printer = print): boolean {
  const stream = output.settings[name];
  if (stream) return (stream.write(text), true);
  reportLateFailuresTo(output);
  const failure = printer(name, text);
  if (failure && name === 'stdout') write(output, 'stderr', failureText(output, failure), printer);
  return failure === undefined;
}

/** A write to the process's stdout may fail after it has returned. */
export function reportLateFailuresTo(output: Output): void {
  lateFailure.textFor = (code) => failureText(output, code);
  lateFailure.textOfError = (error) => output.format.commandError(error as CommandError);
}

const failureText = ({ format, settings }: Output, code: string): string =>
  format.commandError(new CommandError(generalWording(settings.messages).outputFailed({ code })));
