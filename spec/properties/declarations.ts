// Generates whole programs as data: rules, implied values, prefixes, subcommands, policies, variables and a config file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  type Config,
  decorate,
  Default,
  DefinitionError,
  Include,
  Injected,
  Integer,
  MapOf,
  MutuallyExclusive,
  NamedArgument as N,
  PositionalArgument,
  RequiredTogether,
  SubCommands,
  TupleOf,
} from 'classargs';
import fc from 'fast-check';
import { folder } from '../support/files';
import { program } from '../support/parsing';

/** `values` are as a config file has them, and `words` gives what follows the name on the line. */
const KINDS = {
  flag: { chain: N.Type(Boolean), initial: false, values: [true, false] },
  onFlag: { chain: N.Type(Boolean), initial: true, values: [true, false] },
  counter: { chain: N.Counter(), initial: 0, values: [0, 1, 2] },
  integer: { chain: N.Type(Integer), initial: 0, values: [0, 3] },
  choice: { chain: N.AllowedValues('fast', 'safe'), initial: 'fast', values: ['fast', 'safe'] },
  negatable: { chain: N.AllowedValues('fast', 'safe').Negatable(false), initial: 'fast', values: ['safe', false] },
  list: { chain: N.Type([String]).Separator(',').AllowNoValue(['all']), initial: [], values: [['a'], ['a', 'b']] },
  tuple: { chain: N.Type(TupleOf(String, Integer)), initial: undefined, values: [['a', 1]] },
  map: { chain: N.Type(MapOf(Integer)), initial: undefined, values: [{ k: 1 }] },
};
type Kind = keyof typeof KINDS;

const RULES = ['implies', 'conflicts', 'forbids', 'exclusive', 'requires', 'requiresValue', 'together'] as const;
export type RuleKind = (typeof RULES)[number];

interface Fields {
  kinds: Kind[];
  rules: { kind: RuleKind; from: number; to: number; value: number }[];
}

const fieldSets = (ruleKinds: readonly RuleKind[]): fc.Arbitrary<Fields> =>
  fc.record({
    kinds: fc.array(fc.constantFrom(...(Object.keys(KINDS) as Kind[])), { minLength: 3, maxLength: 3 }),
    rules: fc.array(
      fc.record({ kind: fc.constantFrom(...ruleKinds), from: fc.nat(2), to: fc.nat(1), value: fc.nat(2) }),
      { maxLength: 3 },
    ),
  });

export const declarations = (ruleKinds: readonly RuleKind[] = RULES) =>
  fc.record({
    root: fieldSets(ruleKinds),
    included: fieldSets(ruleKinds),
    sub: fieldSets(ruleKinds),
    prefix: fc.constantFrom('db', 'readReplica', 'add'),
    isDefault: fc.boolean(),
    isInjected: fc.boolean(),
    hasPositional: fc.boolean(),
    policy: fc.constantFrom('fail', 'fail', 'warn', 'collect', 'asValues' as const),
  });
export type Declaration = ReturnType<typeof declarations> extends fc.Arbitrary<infer Value> ? Value : never;

const NAMES = { root: ['alpha', 'beta', 'gamma'], included: ['host', 'tls', 'pool'], sub: ['empty', 'since', 'tag'] };
type Owner = keyof typeof NAMES;

function classFor(owner: Owner, { kinds, rules }: Fields, more: object, command?: any) {
  const names = NAMES[owner];
  const chains: any[] = kinds.map((kind) => KINDS[kind].chain);
  const groups: any[][] = kinds.map(() => []);
  for (const { kind, from, to: offset, value: index } of rules) {
    const to = (from + 1 + offset) % 3;
    const { values } = KINDS[kinds[to]];
    const given = values[index % values.length];
    const setting = { [names[to]]: kinds[to] === 'map' ? new Map(Object.entries(given)) : given };
    if (kind === 'implies') chains[from] = chains[from].Implies(setting);
    else if (kind === 'conflicts') chains[from] = chains[from].ConflictsWith(names[to]);
    else if (kind === 'requires') chains[from] = chains[from].Requires(names[to]);
    else if (kind === 'exclusive' || kind === 'together') {
      const group = kind === 'exclusive' ? MutuallyExclusive() : RequiredTogether();
      for (const member of [from, to]) groups[member].push(group);
    } else if (typeof given !== 'object')
      chains[from] = kind === 'forbids' ? chains[from].ConflictsWith(setting) : chains[from].Requires(setting);
  }
  class Generated {
    constructor() {
      kinds.forEach((kind, at) => (this[names[at]] = kind === 'list' ? [] : KINDS[kind].initial));
    }
  }
  const members: any = Object.fromEntries(names.map((name, at) => [name, [...groups[at], chains[at]]]));
  return decorate(Generated, { ...members, ...more }, command);
}

const CONFIG_PATH = join(folder(), 'config.json');

/** The program, with these settings in its variables and in its config file. A faulty declaration skips the run. */
export function programOf(
  declaration: Declaration,
  inEnv: Setting[] = [],
  inFile: Setting[] = [],
  more: Config = {},
  rootMembers = {},
) {
  const { root, included, sub, prefix, isDefault, isInjected, hasPositional, policy } = declaration;
  const positional = hasPositional && { note: PositionalArgument.AllowedValues('one', 'two').Optional() };
  const Add = classFor('sub', sub, { ...positional }, Command('add'));
  const entry = isInjected ? Injected(Add) : Add;
  const Status = decorate(
    class {
      since = '';
    },
    { since: N },
    Command('status'),
  );
  const Root = classFor(
    'root',
    root,
    {
      ...rootMembers,
      copy: Include(classFor('included', included, {}), { prefix }),
      config: N.ConfigFile().EnvFallback('CONFIG').Hidden(),
      command: SubCommands(isDefault ? Default(entry) : entry, Status),
    },
    Command('tool'),
  );
  const env = { CONFIG: CONFIG_PATH, ...Object.fromEntries(inEnv.map(({ variable, text }) => [variable, text])) };
  const file = {};
  for (const { section, key, value } of inFile) (section ? (file[section] ??= {}) : file)[key] = value;
  writeFileSync(CONFIG_PATH, JSON.stringify(file));
  try {
    const cli = program<any>(Root, {
      env,
      envPrefix: 'T',
      unknownArguments: policy,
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
          ? [value ? `--${name}` : `--no-${name}`]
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
