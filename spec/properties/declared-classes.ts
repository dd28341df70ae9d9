// Makes classes from a generated declaration. It needs no test runner, so a built program can use it too.
import {
  Command,
  decorate,
  Default,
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

/** `values` are as a config file has them, and `words` gives what follows the name on the line. */
export const KINDS = {
  flag: { chain: N.Type(Boolean), initial: false, values: [true, false] },
  onFlag: { chain: N.Type(Boolean), initial: true, values: [true, false] },
  counter: { chain: N.Counter(), initial: 0, values: [0, 1, 2] },
  integer: { chain: N.Type(Integer), initial: 0, values: [0, 3] },
  choice: { chain: N.AllowedValues('fast', 'safe'), initial: 'fast', values: ['fast', 'safe'] },
  described: { chain: N.AllowedValues({ fast: 'one', safe: 'two' }), initial: 'fast', values: ['fast', 'safe'] },
  // This is what the plugins make of `number | 'fast'`.
  literal: {
    chain: (N as any)['~reflect']({ type: { '~type': 'literals', of: [['fast'], Number] } }),
    initial: 0,
    values: ['fast', 3],
  },
  path: { chain: N.Type(String).Complete('file'), initial: '', values: ['/a', '-'] },
  negatable: { chain: N.AllowedValues('fast', 'safe').Negatable(false), initial: 'fast', values: ['safe', false] },
  list: { chain: N.Type([String]).Separator(',').AllowNoValue(['all']), initial: [], values: [['a'], ['a', 'b']] },
  tuple: { chain: N.Type(TupleOf(String, Integer)), initial: undefined, values: [['a', 1]] },
  map: { chain: N.Type(MapOf(Integer)), initial: undefined, values: [{ k: 1 }] },
};
export type Kind = keyof typeof KINDS;

export const RULES = ['implies', 'conflicts', 'forbids', 'exclusive', 'requires', 'requiresValue', 'together'] as const;
export type RuleKind = (typeof RULES)[number];

export interface Fields {
  kinds: Kind[];
  rules: { kind: RuleKind; from: number; to: number; value: number }[];
}

export interface Declaration {
  root: Fields;
  included: Fields;
  sub: Fields;
  prefix: string;
  isDefault: boolean;
  isInjected: boolean;
  hasPositional: boolean;
  /** It has a second `ConfigFile`, below the first, and its paths start from their file. */
  isLayered: boolean;
  flagsTakeValue: boolean;
  policy: 'fail' | 'warn' | 'collect' | 'asValues';
}

export const NAMES = {
  root: ['alpha', 'beta', 'gamma'],
  included: ['host', 'tls', 'pool'],
  sub: ['empty', 'since', 'tag'],
};
export type Owner = keyof typeof NAMES;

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

export function rootClassOf(declaration: Declaration, rootMembers = {}) {
  const { root, included, sub, prefix, isDefault, isInjected, hasPositional, isLayered } = declaration;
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
  return classFor(
    'root',
    root,
    {
      ...rootMembers,
      copy: Include(classFor('included', included, {}), { prefix }),
      ...(isLayered && { base: N.ConfigFile().EnvFallback('BASE').Hidden() }),
      config: N.ConfigFile({ relativeTo: isLayered ? 'file' : 'cwd' })
        .EnvFallback('CONFIG')
        .Hidden(),
      command: SubCommands(isDefault ? Default(entry) : entry, Status),
    },
    Command('tool'),
  );
}
