import type { Config, Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import { processEnvironment } from '../host/process';
import { closest } from '../text/closest';
import { isObject } from '../contract/plain-data';

const DEFAULTS = {
  assignChar: '=',
  assignKeyValueChar: '=',
  valueSep: undefined,
  shortNamePrefix: '-',
  longNamePrefix: '--',
  endOfNamedArgs: '--',
  caseSensitive: true,
  bundling: true,
  variadicNamedArgument: false,
  allowAbbreviations: false,
  flagsTakeValue: false,
  addHelpArgument: true,
  unknownArguments: 'fail',
  errorExitCode: 1,
  errorHandler: undefined,
  helpPrinter: undefined,
  helpOnError: 'usage',
  briefHelp: false,
  verboseHelp: false,
  messages: undefined,
  helpWidth: undefined,
  stylingMode: 'auto',
  styling: undefined,
  responseFiles: false,
  completionCommand: false,
  helpCommand: false,
  envPrefix: undefined,
  create: undefined,
  prompt: undefined,
  signals: undefined,
  env: undefined,
  stdin: undefined,
  stdout: undefined,
  stderr: undefined,
} satisfies Record<keyof Config, unknown> & Config;

export const POLICIES = ['fail', 'warn', 'ignore', 'asValues', 'collect'];

/** Checks a config and fills in its defaults. */
export function settingsFrom(config: Config): Settings {
  const settings: Record<string, unknown> = { ...DEFAULTS, env: config.env ?? processEnvironment() };
  for (const key of Object.keys(config)) {
    if (!Object.hasOwn(DEFAULTS, key))
      refuse('CLI() config', `there is no key '${key}'.${hintOf(key, Object.keys(DEFAULTS))}`);
  }
  for (const key of Object.keys(DEFAULTS) as (keyof Config)[]) {
    const value = config[key];
    if (value === undefined) continue;
    const expected = unmetExpectation(key, value);
    if (expected) refuse('CLI() config', `'${key}' must be ${expected}.`);
    settings[key] = value;
  }
  return Object.freeze(settings) as unknown as Settings;
}

function hintOf(key: string, keys: readonly string[]): string {
  const close = closest(key, keys);
  return close ? ` Did you mean '${close}'?` : '';
}

/** Says what the key's value must be; false if the value is right. */
function unmetExpectation(key: keyof Config, value: unknown): string | false {
  const isWithin = (min: number, max: number): boolean =>
    Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  const oneOf = (values: readonly string[]): string | false =>
    !values.includes(value as string) && `one of ${values.join(', ')}`;
  const hasOnly = (keys: readonly string[], type: string): boolean =>
    isObject(value) &&
    Object.entries(value).every(([name, item]) => keys.includes(name) && [type, 'undefined'].includes(typeof item));
  const roles = ['heading', 'command', 'name', 'value', 'note', 'error', 'warning'];
  switch (key) {
    case 'caseSensitive':
      return (
        typeof value !== 'boolean' &&
        !hasOnly(['shortName', 'longName', 'subCommand'], 'boolean') &&
        'true, false or { shortName, longName, subCommand }'
      );
    case 'unknownArguments':
      return oneOf(POLICIES);
    case 'stylingMode':
      return oneOf(['auto', 'on', 'off']);
    case 'helpOnError':
      return oneOf(['usage', 'none', 'full']);
    case 'messages': {
      const isEntry = (entry: unknown): boolean => ['string', 'function', 'undefined'].includes(typeof entry);
      const isRight = isObject(value) && !Array.isArray(value) && Object.values(value).every(isEntry);
      return !isRight && 'an object of strings and functions. For a language, write messages: de';
    }
    case 'styling':
      return !hasOnly(roles, 'function') && `an object of functions named ${roles.join(', ')}`;
    case 'errorExitCode':
      return !isWithin(0, 255) && 'a whole number from 0 to 255';
    case 'helpWidth':
      return value !== Infinity && !isWithin(1, Infinity) && 'a whole number above 0';
    case 'errorHandler':
    case 'helpPrinter':
    case 'create':
    case 'prompt':
      return typeof value !== 'function' && 'a function';
    case 'signals': {
      const { graceMs = 0 } = Object(value) as { graceMs?: number };
      const isRight = typeof value === 'boolean' || (hasOnly(['graceMs'], 'number') && graceMs >= 0);
      return !isRight && 'true, false or { graceMs }, with a number that is not negative';
    }
    case 'env':
      return !isObject(value) && 'an object of variables';
    case 'stdin':
      return (
        !(isObject(value) && Symbol.asyncIterator in value) && 'an async iterable of bytes or text, such as a stream'
      );
    case 'stdout':
    case 'stderr':
      return !(isObject(value) && typeof value.write === 'function') && 'an object with a write method';
    default:
      if (typeof DEFAULTS[key] === 'boolean') return typeof value !== 'boolean' && 'true or false';
      return (typeof value !== 'string' || value === '') && 'text that is not empty';
  }
}

export function isCaseSensitive({ caseSensitive }: Settings, kind: 'shortName' | 'longName' | 'subCommand'): boolean {
  return typeof caseSensitive === 'boolean' ? caseSensitive : (caseSensitive[kind] ?? true);
}

export function isSameCommandName(settings: Settings, word: string, name: string): boolean {
  return isCaseSensitive(settings, 'subCommand') ? word === name : word.toLowerCase() === name.toLowerCase();
}
