import type { Settings } from '../../contract/config';
import { CommandError, messageOf } from '../../contract/errors';
import { stripAnsi } from '../../text/printable';
import { generalWording } from '../../values/wording';
import { help } from '../parts';
import type { Format } from './format';

export function jsonFormat({ errorExitCode, messages }: Settings): Format {
  return {
    usageError: ({ code, message, argument, suggestion }) =>
      ownLine({ error: { code, message, argument, suggestion, exitCode: errorExitCode } }),
    commandError: ({ message, exitCode }) => ownLine({ error: { code: 'command-error', message, exitCode } }),
    crash: (message) => ownLine({ error: { code: 'command-error', message } }),
    warnings: (warnings) => warnings.map((message) => ownLine({ warning: { message } })).join(''),
    help: (command) => ownLine(help().describeCommand(command)),
    version: (version) => ownLine({ version }),
    result(value) {
      try {
        return typeof value === 'number' ? '' : lineOf(value, plainData());
      } catch (cause) {
        const say = generalWording(messages);
        const reason = cause instanceof NoJson ? say[cause.reason] : messageOf(cause).replace(/\n[^]*/, '');
        throw new CommandError(say.resultNotJson({ reason }), { cause });
      }
    },
  };
}

/** A value that JSON.stringify would write wrongly, with the catalogue's entry for why. */
class NoJson extends TypeError {
  constructor(readonly reason: 'resultIsStream' | 'resultHasSameKeys') {
    super(reason);
  }
}

type Replacer = (key: string, value: unknown) => unknown;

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

/** Each collection is converted once, so that JSON.stringify still sees a circle through it. */
function plainData(): Replacer {
  const converted = new Map<unknown, unknown>();
  return (_, value) => {
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    if (Symbol.asyncIterator in value) throw new NoJson('resultIsStream');
    const tag = Object.prototype.toString.call(value);
    const isList = tag === '[object Set]' || (Symbol.iterator in value && 'next' in value);
    if (!isList && tag !== '[object Map]') return value;
    if (!converted.has(value))
      converted.set(value, isList ? [...(value as Iterable<unknown>)] : objectOf(value as Map<unknown, unknown>));
    return converted.get(value);
  };
}

function objectOf(map: ReadonlyMap<unknown, unknown>): object {
  const object = Object.fromEntries(
    [...map].map(([key, item]) => [key instanceof Date ? key.toJSON() : String(key), item]),
  );
  if (Object.keys(object).length < map.size) throw new NoJson('resultHasSameKeys');
  return object;
}
