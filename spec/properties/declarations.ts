// Generates whole programs as data: rules, implied values, prefixes, subcommands, policies, variables and a config file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, DefinitionError } from 'classargs';
import fc from 'fast-check';
import { folder } from '../support/files';
import { program } from '../support/parsing';
import {
  type Declaration,
  type Fields,
  type Kind,
  KINDS,
  NAMES,
  type Owner,
  rootClassOf,
  type RuleKind,
  RULES,
} from './declared-classes';

const fieldSets = (ruleKinds: readonly RuleKind[]): fc.Arbitrary<Fields> =>
  fc.record({
    kinds: fc.array(fc.constantFrom(...(Object.keys(KINDS) as Kind[])), { minLength: 3, maxLength: 3 }),
    rules: fc.array(
      fc.record({
        kind: fc.constantFrom(...(ruleKinds.length > 0 ? ruleKinds : RULES)),
        from: fc.nat(2),
        to: fc.nat(1),
        value: fc.nat(2),
      }),
      { maxLength: ruleKinds.length > 0 ? 3 : 0 },
    ),
  });

export const declarations = (ruleKinds: readonly RuleKind[] = RULES): fc.Arbitrary<Declaration> =>
  fc.record({
    root: fieldSets(ruleKinds),
    included: fieldSets(ruleKinds),
    sub: fieldSets(ruleKinds),
    prefix: fc.constantFrom('db', 'readReplica', 'add'),
    isDefault: fc.boolean(),
    isInjected: fc.boolean(),
    hasPositional: fc.boolean(),
    isLayered: fc.boolean(),
    flagsTakeValue: fc.boolean(),
    policy: fc.constantFrom('fail', 'fail', 'warn', 'collect', 'asValues' as const),
  });

const CONFIG_PATH = join(folder(), 'config.json');

export function writeConfig(path: string, settings: Setting[]) {
  const file = {};
  for (const { section, key, value } of settings) (section ? (file[section] ??= {}) : file)[key] = value;
  writeFileSync(path, JSON.stringify(file));
  return path;
}

/** The program, with these settings in its variables and in its config file. A faulty declaration skips the run. */
export function programOf(
  declaration: Declaration,
  inEnv: Setting[] = [],
  inFile: Setting[] = [],
  more: Config = {},
  rootMembers = {},
) {
  const Root = rootClassOf(declaration, rootMembers);
  const env = {
    CONFIG: CONFIG_PATH,
    BASE: CONFIG_PATH,
    ...Object.fromEntries(inEnv.map(({ variable, text }) => [variable, text])),
  };
  writeConfig(CONFIG_PATH, inFile);
  try {
    const cli = program<any>(Root, {
      env,
      envPrefix: 'T',
      unknownArguments: declaration.policy,
      flagsTakeValue: declaration.flagsTakeValue,
      create: (Class) => new Class(),
      ...more,
    });
    // On another copy, so that this one has built no subcommand yet.
    program(Root, { create: (Class) => new Class() }).validate();
    return cli;
  } catch (error) {
    fc.pre(!(error instanceof DefinitionError));
    throw error;
  }
}

/** For each of the nine arguments: no value, or the index of one. */
export const choices = fc.array(fc.option(fc.nat(2), { freq: 2 }), { minLength: 9, maxLength: 9 });

export type Setting = ReturnType<typeof settingsOf>[number];

/** One argument's value, as each source would give it. They come in the order of their declaration. */
export function settingsOf(declaration: Declaration, chosen: (number | null)[]) {
  const prefix = declaration.prefix.replace('R', '-r');
  return (Object.keys(NAMES) as Owner[]).flatMap((owner, group) =>
    NAMES[owner].flatMap((key, at) => {
      const index = chosen[group * 3 + at];
      if (index === null) return [];
      const kind = declaration[owner].kinds[at];
      const value: any = KINDS[kind].values[index % KINDS[kind].values.length];
      const name = owner === 'included' ? `${prefix}-${key}` : key;
      const text = kind === 'map' ? 'k=1' : kind === 'tuple' ? value.join(' ') : String(value);
      const words =
        typeof value === 'boolean'
          ? declaration.flagsTakeValue && kind !== 'negatable'
            ? [`--${name}`, text]
            : [value ? `--${name}` : `--no-${name}`]
          : kind === 'counter'
            ? Array<string>(value).fill(`--${name}`)
            : kind === 'tuple'
              ? [`--${name}`, ...text.split(' ')]
              : [`--${name}=${text}`];
      const variable = `T_${owner === 'sub' ? 'add-' : ''}${name}`.toUpperCase().replaceAll('-', '_');
      const section = { root: '', included: declaration.prefix, sub: 'add' }[owner];
      return { owner, key, value, words, variable, text, section };
    }),
  );
}

export function lineOf(settings: Setting[]) {
  const wordsOf = (isSub: boolean) =>
    settings.flatMap(({ owner, words }) => ((owner === 'sub') === isSub ? words : []));
  return [...wordsOf(false), 'add', ...wordsOf(true)];
}
