import type { Settings } from '../../contract/config';
import { CommandError, jsonPartsOf, messageOf } from '../../contract/errors';
import { translated } from '../../contract/messages';
import { jsonTexts } from '../../locales/en/json';
import { type ResultMask, resultMask } from '../../messages/secrets/result-mask';
import type { Invocation } from '../../parse/bind/invocation';
import { printable, quoted, stripAnsi } from '../../text/printable';
import { placeOf } from '../../values/schemas';
import { help } from '../parts';
import type { Format } from './format';
import { NoJsonForm, type Replacer, resultReplacer } from './json-result';

/** `invocations` are the commands that have been filled, whose secrets an error in the result may repeat. */
export function jsonFormat({ errorExitCode, messages }: Settings, invocations: readonly Invocation[] = []): Format {
  /** Throws a `CommandError` for a value that has no JSON form. */
  function lineOfData(value: unknown): string {
    const mask = resultMask(invocations);
    try {
      return lineOf(value, resultReplacer(mask));
    } catch (cause) {
      const say = translated(jsonTexts, messages);
      throw new CommandError(say.resultNotJson({ reason: reasonOf(cause, say, mask) }), { cause });
    }
  }

  function commandError(error: CommandError): string {
    const { code, details } = jsonPartsOf(error);
    const { message, exitCode } = error;
    const members = { code: typeof code === 'string' ? code : 'command-error', message, exitCode };
    if (details === undefined) return ownLine({ error: members });
    try {
      return lineOfData({ error: { ...members, message: stripAnsi(message), details } });
    } catch (failure) {
      // The error itself must still be reported.
      return ownLine({ warning: { message: messageOf(failure) } }) + ownLine({ error: members });
    }
  }

  return {
    usageError: ({ code, message, argument, suggestion }) =>
      ownLine({ error: { code, message, argument, suggestion, exitCode: errorExitCode } }),
    commandError,
    crash: (message) => ownLine({ error: { code: 'command-error', message } }),
    warnings: (warnings) => warnings.map((message) => ownLine({ warning: { message } })).join(''),
    help: (command) => ownLine(help().describeCommand(command)),
    version: (version) => ownLine({ version }),
    result: (value) => (typeof value === 'number' ? '' : lineOfData(value)),
    hasColors: () => false,
  };
}

function reasonOf(cause: unknown, say: typeof jsonTexts, mask: ResultMask): string {
  if (!(cause instanceof NoJsonForm)) return mask.message(messageOf(cause).replace(/\n[^]*/, ''));
  const { fault, path } = cause;
  const reason = typeof fault === 'string' ? say[fault] : say.resultHasNoForm({ name: printable(fault.className) });
  return path.length === 0 ? reason : say.resultFaultAt({ reason, place: quoted(mask.member(placeOf({ path }))) });
}

/** An author's texts may have colours of their own. */
const ownLine = (value: object): string =>
  lineOf(value, (_, each) => (typeof each === 'string' ? stripAnsi(each) : each));

/** Empty for a value that JSON leaves out, such as undefined. */
function lineOf(value: unknown, replacer: Replacer): string {
  const text = JSON.stringify(value, replacer) as string | undefined;
  // JSON allows these characters as they are, but a terminal acts on them.
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text === undefined ? '' : `${text.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`;
}
