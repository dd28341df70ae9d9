import type { Config, Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import { processEnvironment } from '../host/process';
import { closest } from '../text/closest';

type Rule = readonly [fallback: unknown, expected: string, holds: (value: unknown) => boolean];

const toggle = (fallback: boolean): Rule => [fallback, 'true or false', (value) => typeof value === 'boolean'];
const text = (fallback?: string): Rule => [
  fallback,
  'text that is not empty',
  (value) => typeof value === 'string' && value !== '',
];
const oneOf = (...values: string[]): Rule => [
  values[0],
  `one of ${values.join(', ')}`,
  (value) => values.includes(value as string),
];
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isWithin = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
const hasOnly = (value: unknown, keys: readonly string[], type: string): boolean =>
  isObject(value) &&
  Object.entries(value).every(([key, item]) => keys.includes(key) && [type, 'undefined'].includes(typeof item));

const callback: Rule = [undefined, 'a function', (value) => typeof value === 'function'];
const stream: Rule = [
  undefined,
  'an object with a write method',
  (value) => isObject(value) && typeof value.write === 'function',
];
export const POLICIES = ['fail', 'warn', 'ignore', 'asValues', 'collect'];
const ROLES = ['heading', 'command', 'name', 'value', 'note', 'error', 'warning'];

const RULES: Readonly<Record<keyof Config, Rule>> = {
  assignChar: text('='),
  assignKeyValueChar: text('='),
  valueSep: text(),
  shortNamePrefix: text('-'),
  longNamePrefix: text('--'),
  endOfNamedArgs: text('--'),
  caseSensitive: [
    true,
    'true, false or { shortName, longName, subCommand }',
    (value) => typeof value === 'boolean' || hasOnly(value, ['shortName', 'longName', 'subCommand'], 'boolean'),
  ],
  bundling: toggle(true),
  variadicNamedArgument: toggle(false),
  allowAbbreviations: toggle(false),
  addHelpArgument: toggle(true),
  unknownArguments: oneOf(...POLICIES),
  errorExitCode: [1, 'a whole number from 0 to 255', (value) => isWithin(value, 0, 255)],
  errorHandler: callback,
  helpPrinter: callback,
  verboseHelp: toggle(false),
  helpWidth: [undefined, 'a whole number above 0', (value) => value === Infinity || isWithin(value, 1, Infinity)],
  stylingMode: oneOf('auto', 'on', 'off'),
  styling: [
    undefined,
    `an object of functions named ${ROLES.join(', ')}`,
    (value) => hasOnly(value, ROLES, 'function'),
  ],
  responseFiles: toggle(false),
  completionCommand: toggle(false),
  helpCommand: toggle(false),
  envPrefix: text(),
  create: callback,
  env: [undefined, 'an object of variables', isObject],
  stdout: stream,
  stderr: stream,
};

/** Checks a config and fills in its defaults. */
export function settingsFrom(config: Config): Settings {
  const keys = Object.keys(RULES) as (keyof Config)[];
  for (const key of Object.keys(config)) {
    if (Object.hasOwn(RULES, key)) continue;
    const close = closest(key, keys);
    refuse('CLI() config', `there is no key '${key}'.${close ? ` Did you mean '${close}'?` : ''}`);
  }
  const entries = keys.map((key) => {
    const [fallback, expected, holds] = RULES[key];
    if (config[key] !== undefined && !holds(config[key])) refuse('CLI() config', `'${key}' must be ${expected}.`);
    return [key, config[key] ?? (key === 'env' ? processEnvironment() : fallback)];
  });
  return Object.freeze(Object.fromEntries(entries)) as Settings;
}

export function isCaseSensitive({ caseSensitive }: Settings, kind: 'shortName' | 'longName' | 'subCommand'): boolean {
  return typeof caseSensitive === 'boolean' ? caseSensitive : (caseSensitive[kind] ?? true);
}
