// Generates programs as data, random changes to them, and calls of them. A seed decides all, so a failure is one number.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as classargs from 'classargs';
import { ByteSize, Duration } from 'classargs/values';
import { folder } from '../support/files';
import { program } from '../support/parsing';

const { Command, decorate, Default, Include, inRange, Integer, MapOf, matches, SetOf, SubCommands, TupleOf } =
  classargs;

export class Dice {
  constructor(private state: number) {}

  below(limit: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((this.state ^ (this.state >>> 15)) >>> 0) % limit);
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }
}

const RANGES = [
  [0, 10],
  [1, 5],
  [-5, 100],
];

/** `defaults` are initializers, and `texts` are what a user may type. */
const TYPES = {
  flag: { type: (chain) => chain.Type(Boolean), defaults: [false, true], texts: ['true', 'false'] },
  counter: { type: (chain) => chain.Counter(), defaults: [0, 1], texts: ['2'] },
  string: {
    type: (chain) => chain.Type(String),
    defaults: [undefined, 'x', 'y'],
    texts: ['a', 'b,c', 'add', 'help', '5', '@x'],
  },
  word: {
    type: (chain) => chain.Type(String).Validation(matches(/^[a-z]+$/)),
    defaults: [undefined],
    texts: ['a', 'list'],
  },
  number: { type: (chain) => chain.Type(Number), defaults: [undefined, 1, 2], texts: ['1', '2.5', '-5', '50'] },
  integer: { type: (chain) => chain.Type(Integer), defaults: [undefined, 1, 2], texts: ['0', '3', '7', '-5'] },
  two: {
    type: (chain) => chain.AllowedValues('fast', 'safe'),
    defaults: [undefined, 'fast', 'safe'],
    texts: ['fast', 'safe', 'FAST'],
  },
  three: {
    type: (chain) => chain.AllowedValues('fast', 'safe', 'max'),
    defaults: [undefined, 'fast'],
    texts: ['fast', 'max'],
  },
  duration: { type: (chain) => chain.Type(Duration), defaults: [undefined, 1], texts: ['3ms', '0', '1m'] },
  size: { type: (chain) => chain.Type(ByteSize), defaults: [undefined, 1], texts: ['3', '1k', '1m'] },
  list: { type: (chain) => chain.Type([String]), defaults: [[], ['x']], texts: ['a', 'b,c', 'add', 'd;e'] },
  numbers: { type: (chain) => chain.Type([Number]), defaults: [[]], texts: ['1', '2,3', '-5'] },
  set: { type: (chain) => chain.Type(SetOf(String)), defaults: [undefined], texts: ['a', 'b'] },
  map: { type: (chain) => chain.Type(MapOf(String)), defaults: [undefined], texts: ['k=v', 'k:w', 'a=b:c'] },
  tuple: { type: (chain) => chain.Type(TupleOf(String, Integer)), defaults: [undefined], texts: ['1', '2', 'a'] },
};
type TypeName = keyof typeof TYPES;
const TYPE_NAMES = Object.keys(TYPES) as TypeName[];
const COLLECTIONS: TypeName[] = ['list', 'numbers', 'set', 'map'];

export interface ArgumentPlan {
  /** It stays, whatever else changes. */
  id: number;
  field: string;
  kind: 'named' | 'positional' | 'trailing';
  names: string[];
  type: TypeName;
  initial: unknown;
  /** The parameters of each modifier, as data. */
  modifiers: Record<string, any[]>;
  isIncluded?: boolean;
}

export interface CommandPlan {
  id: number;
  names: string[];
  arguments: ArgumentPlan[];
  commands: CommandPlan[];
  isDefault?: boolean;
  needsCommand?: boolean;
  policy?: classargs.Config['unknownArguments'];
  group?: { kind: string; members: number[] };
  hasVersion?: boolean;
  hasConfigFile?: boolean;
}

export interface Plan {
  root: CommandPlan;
  config: Record<string, unknown>;
  lastId: number;
}

const LONG_NAMES = ['force', 'format', 'level', 'verbose', 'version', 'tag', 'out', 'output', 'dry-run', 'host'];
const SHORT_NAMES = [...'flvtohx5'];
const COMMAND_NAMES = ['add', 'list', 'copy', 'a', 'fast', 'ls'];

const CONFIGS = {
  allowAbbreviations: [true, false],
  bundling: [false, true],
  caseSensitive: [false, true],
  flagsTakeValue: [true, false],
  helpCommand: [true, false],
  addHelpArgument: [false, true],
  variadicNamedArgument: [true, false],
  valueSep: [',', undefined],
  assignChar: [':', '='],
  assignKeyValueChar: [':', '='],
  envPrefix: ['T', 'U', undefined],
  unknownArguments: ['collect', 'asValues', 'ignore', 'fail'],
};

function newArgument(dice: Dice, plan: Plan, kind: ArgumentPlan['kind']): ArgumentPlan {
  const id = ++plan.lastId;
  const types = kind === 'named' ? ['flag' as const, ...TYPE_NAMES] : TYPE_NAMES.slice(2);
  const type = kind === 'trailing' ? 'list' : dice.pick(types);
  const names = kind === 'named' ? [dice.pick(LONG_NAMES), ...(dice.oneIn(2) ? [dice.pick(SHORT_NAMES)] : [])] : [];
  const initial = kind === 'named' ? dice.pick<unknown>(TYPES[type].defaults) : undefined;
  return { id, field: `field${id}`, kind, names, type, initial, modifiers: {} };
}

function newCommand(dice: Dice, plan: Plan, depth: number): CommandPlan {
  const some = <Item>(most: number, make: () => Item) => Array.from({ length: dice.below(most + 1) }, make);
  const commands =
    depth < 2 && (depth === 0 ? !dice.oneIn(3) : dice.oneIn(5)) ? some(2, () => newCommand(dice, plan, depth + 1)) : [];
  const positionals = some(commands.length > 0 && !dice.oneIn(4) ? 0 : 2, () => newArgument(dice, plan, 'positional'));
  const all = [...positionals, ...some(3, () => newArgument(dice, plan, 'named'))];
  return { id: ++plan.lastId, names: [dice.pick(COMMAND_NAMES)], arguments: all, commands };
}

export const commandsOf = (command: CommandPlan): CommandPlan[] => [command, ...command.commands.flatMap(commandsOf)];

interface Target {
  dice: Dice;
  plan: Plan;
  command: CommandPlan;
  argument: ArgumentPlan;
  other: ArgumentPlan;
}

/** Adds the modifier, or takes it away, or gives it other parameters. */
const modifier =
  (name: string, parameters: (target: Target) => any[] = () => [], fits = (_: ArgumentPlan) => true) =>
  (target: Target) => {
    const { modifiers } = target.argument;
    if (name in modifiers && !target.dice.oneIn(3)) delete modifiers[name];
    else if (fits(target.argument)) modifiers[name] = parameters(target);
  };

const isCollection = ({ type }: ArgumentPlan) => COLLECTIONS.includes(type);
const takesValue = ({ type, kind }: ArgumentPlan) => kind === 'named' && type !== 'flag' && type !== 'counter';
const settingOf = ({ dice, other }: Target) => [{ [other.field]: dice.pick<unknown>(TYPES[other.type].defaults) }];

const CHANGES: ((target: Target) => unknown)[] = [
  ...['Required', 'Optional', 'Greedy', 'Local', 'Hidden', 'IgnoreCase', 'BypassRequired'].map((name) =>
    modifier(name),
  ),
  modifier('Merge', undefined, isCollection),
  modifier('AttachedValue', undefined, takesValue),
  modifier('Separator', ({ dice }) => [dice.pick([',', ';'])], isCollection),
  modifier('MinNumberOfValues', ({ dice }) => [dice.below(3)], isCollection),
  modifier('MaxNumberOfValues', ({ dice }) => [1 + dice.below(3)], isCollection),
  modifier(
    'AllowNoValue',
    ({ dice }) => [dice.pick(['fast', 'safe'])],
    ({ type }) => ['string', 'two', 'list'].includes(type),
  ),
  modifier('Negatable', ({ dice }) => [dice.pick([false, null])], takesValue),
  modifier('EnvFallback', ({ dice, argument }) =>
    dice.pick([[`V${argument.id}`], ['W', `V${argument.id}`], [`V${argument.id}`, 'W']]),
  ),
  modifier(
    'range',
    ({ dice }) => dice.pick(RANGES),
    ({ type }) => ['number', 'integer', 'numbers', 'counter', 'duration', 'size'].includes(type),
  ),
  modifier('Requires', ({ other }) => [other.field]),
  modifier('Requires', settingOf),
  modifier('ConflictsWith', ({ other }) => [other.field]),
  modifier('ConflictsWith', settingOf),
  modifier('Implies', settingOf),
  ({ dice, argument }) => (argument.initial = dice.pick<unknown>(TYPES[argument.type].defaults)),
  ({ dice, argument }) => {
    argument.type = dice.pick(TYPE_NAMES);
    if (!TYPES[argument.type].defaults.includes(argument.initial as never))
      argument.initial = TYPES[argument.type].defaults[0];
  },
  ({ argument }) =>
    (argument.type =
      { two: 'three', three: 'two', number: 'integer', integer: 'number', word: 'string', string: 'word' }[
        argument.type
      ] ?? argument.type),
  ({ dice, argument }) => argument.kind === 'named' && argument.names.push(dice.pick([...LONG_NAMES, ...SHORT_NAMES])),
  ({ argument }) => argument.names.length > 1 && argument.names.pop(),
  ({ dice, argument }) => argument.kind === 'named' && (argument.names[0] = dice.pick(LONG_NAMES)),
  ({ dice, argument }) => {
    // Beside a further name, the former one would be ignored. docs/checking.md says that the check lets that pass.
    if (argument.names.length !== 1 || argument.modifiers.FormerNames) return;
    argument.modifiers.FormerNames = [argument.names[0]];
    argument.names[0] = dice.pick(LONG_NAMES);
  },
  ({ argument }) => !isNamedByRule(argument) && argument.kind === 'named' && (argument.field += 'x'),
  ({ argument }) => (argument.isIncluded = !argument.isIncluded),
  ({ command, argument }) => (command.arguments = command.arguments.filter((each) => each !== argument)),
  ({ command }) => command.arguments.reverse(),
  ({ dice, plan, command, argument }) => {
    command.arguments = command.arguments.filter((each) => each !== argument);
    dice.pick(commandsOf(plan.root)).arguments.push(argument);
  },
  ...(['named', 'named', 'positional', 'trailing'] as const).map((kind) => ({ dice, plan, command }: Target) => {
    const added = newArgument(dice, plan, kind);
    if (kind === 'positional' && !dice.oneIn(3)) added.modifiers.Optional = [];
    command.arguments.splice(dice.below(command.arguments.length + 1), 0, added);
  }),
  ({ dice, plan, command }) => command.commands.push(newCommand(dice, plan, 2)),
  ({ command }) => command.commands.pop(),
  ({ dice, command }) => command.names.push(dice.pick(COMMAND_NAMES)),
  ({ command }) => command.names.length > 1 && command.names.shift(),
  ({ dice, command }) => command.names.unshift(dice.pick(COMMAND_NAMES)),
  ...(['isDefault', 'isDefault', 'needsCommand', 'hasVersion', 'hasConfigFile'] as const).map(
    (key) =>
      ({ command }: Target) =>
        (command[key] = !command[key]),
  ),
  ({ dice, command }) => (command.policy = dice.pick(['fail', 'collect', 'asValues', 'warn', undefined])),
  ({ dice, command, argument, other }) =>
    (command.group =
      command.group && dice.oneIn(2)
        ? undefined
        : { kind: dice.pick(['exclusive', 'together', 'one']), members: [argument.id, other.id] }),
  ...Object.entries(CONFIGS).map(
    ([key, values]) =>
      ({ dice, plan }: Target) =>
        (plan.config[key] = dice.pick<unknown>(values)),
  ),
];

const isNamedByRule = ({ modifiers }: ArgumentPlan) => 'Implies' in modifiers;

/** Another plan that differs by one change, and that is a valid program. */
export function changed(dice: Dice, given: Plan): Plan {
  for (;;) {
    const plan = structuredClone(given);
    const command = dice.pick(commandsOf(plan.root));
    const [argument, other] = [0, 1].map(
      () => dice.pick(command.arguments) ?? newArgument(dice, structuredClone(plan), 'named'),
    );
    dice.pick(CHANGES)({ dice, plan, command, argument, other });
    if (JSON.stringify(plan) !== JSON.stringify(given) && isValid(plan)) return plan;
  }
}

export function newPlan(dice: Dice): Plan {
  for (;;) {
    let plan = { config: {}, lastId: 0 } as Plan;
    plan.root = newCommand(dice, plan, 0);
    if (!isValid(plan)) continue;
    for (let count = dice.below(16); count > 0; count--) plan = changed(dice, plan);
    return plan;
  }
}

function isValid(plan: Plan) {
  try {
    programOf(plan).validate();
    return true;
  } catch (error) {
    if (error instanceof classargs.DefinitionError) return false;
    throw error;
  }
}

const CONFIG_PATH = join(folder(), 'config.json');

/** The plan of each instance's class. */
export const PLAN = Symbol('plan');

function decoratorOf({ kind, names, type, modifiers }: ArgumentPlan) {
  const start = {
    named: classargs.NamedArgument(names),
    positional: classargs.PositionalArgument,
    trailing: classargs.TrailingArguments,
  };
  return Object.entries(modifiers).reduce(
    (chain, [name, parameters]) =>
      name === 'range' ? chain.Validation(inRange(parameters[0], parameters[1])) : chain[name](...parameters),
    TYPES[type].type(start[kind]),
  );
}

function classWith(command: CommandPlan, all: ArgumentPlan[], group: unknown, more: object, head?: any) {
  class Generated {
    [PLAN] = command;

    constructor() {
      for (const { field, initial } of all) this[field] = Array.isArray(initial) ? [...initial] : initial;
    }
  }
  const members = all.map((each) => [
    each.field,
    [decoratorOf(each), ...(command.group?.members.includes(each.id) ? [group] : [])],
  ]);
  return decorate(Generated, { ...Object.fromEntries(members), ...more }, head);
}

function classOf(command: CommandPlan, isRoot = false) {
  const { MutuallyExclusive, RequiredTogether, NamedArgument } = classargs;
  const group = { exclusive: MutuallyExclusive(), together: RequiredTogether(), one: MutuallyExclusive().Required() }[
    command.group?.kind ?? ''
  ];
  const included = command.arguments.filter((each) => each.isIncluded);
  const entries = command.commands.map((each) => (each.isDefault ? Default(classOf(each)) : classOf(each)));
  let head: any = Command(isRoot ? ['tool'] : command.names);
  if (command.policy) head = head.UnknownArguments(command.policy);
  if (command.hasVersion) head = head.Version('1');
  const more = {
    ...(included.length > 0 && { included: Include(classWith(command, included, group, {}), { prefix: 'db' }) }),
    ...(entries.length > 0 && {
      command: command.needsCommand ? SubCommands(...entries).Required() : SubCommands(...entries),
    }),
    ...(command.hasConfigFile && isRoot && { config: NamedArgument.ConfigFile().EnvFallback('CONFIG') }),
  };
  return classWith(
    command,
    command.arguments.filter((each) => !each.isIncluded),
    group,
    more,
    head,
  );
}

/** `env` may be changed between two parses. */
export const programOf = (plan: Plan, env = {}) => program<any>(classOf(plan.root, true), { ...plan.config, env });

export interface Call {
  words: string[];
  variables: Record<string, string>;
}

const spelt = (name: string, isIncluded = false) =>
  name.length === 1 ? `-${name}` : `--${isIncluded ? 'db-' : ''}${name}`;

function useOf(dice: Dice, plan: Plan, argument: ArgumentPlan) {
  const { type, names, isIncluded, modifiers } = argument;
  const value = () => dice.pick(TYPES[type].texts);
  const whole = spelt(dice.pick([...names, ...(modifiers.FormerNames ?? [])]), isIncluded);
  const name = dice.pick([
    whole,
    whole,
    whole,
    whole,
    whole,
    whole,
    whole.slice(0, 3 + dice.below(3)),
    whole.toUpperCase(),
  ]);
  const isFlag = type === 'flag' || type === 'counter';
  const others = [
    [name],
    [name, value()],
    [name + (plan.config.assignChar ?? '=') + value()],
    [name, value(), value()],
    [name.replace('--', '--no-')],
  ];
  return dice.oneIn(3) ? dice.pick(others) : others[isFlag ? 0 : type === 'tuple' ? 3 : 1];
}

/** A call that the program is likely to accept. With `withSources`, it may set variables and write the config file. */
export function callOf(dice: Dice, plan: Plan, withSources: boolean): Call {
  const [words, variables, file] = [[] as string[], {} as Record<string, string>, {}];
  const visible: ArgumentPlan[] = [];
  const path: string[] = [];
  for (let command: CommandPlan | undefined = plan.root, section = file; command;) {
    const pieces: string[][] = [];
    for (const argument of command.arguments) {
      const { kind, modifiers, type, names, isIncluded } = argument;
      const text = () => dice.pick(TYPES[type].texts);
      if (kind === 'named') visible.push(argument);
      const count =
        kind === 'named' || (modifiers.Optional && dice.oneIn(2))
          ? 0
          : type === 'tuple'
            ? 2
            : isCollection(argument)
              ? 1 + dice.below(3)
              : 1;
      for (let at = 0; at < count; at++) pieces.push([...(kind === 'trailing' && at === 0 ? ['--'] : []), text()]);
      if (!withSources || !dice.oneIn(5)) continue;
      const prefixed = [plan.config.envPrefix, ...path, ...(isIncluded ? ['db'] : []), names[0]]
        .join('_')
        .replaceAll('-', '_')
        .toUpperCase();
      const variable = modifiers.EnvFallback ? dice.pick(modifiers.EnvFallback) : prefixed;
      const key = `${isIncluded ? 'db-' : ''}${dice.pick([...names.filter((name) => name.length > 1), argument.field])}`;
      if (plan.root.hasConfigFile && dice.oneIn(2))
        section[key] = isCollection(argument) && dice.oneIn(2) ? [text(), text()] : text();
      else if (modifiers.EnvFallback || (plan.config.envPrefix && kind === 'named'))
        variables[(isIncluded && modifiers.EnvFallback ? 'DB_' : '') + variable] = text();
    }
    for (const argument of visible)
      for (
        let count =
          argument.modifiers.Required && command.arguments.includes(argument) ? 1 : dice.pick([0, 0, 0, 0, 1, 1, 2]);
        count > 0;
        count--
      )
        pieces.splice(dice.below(pieces.length + 1), 0, useOf(dice, plan, argument));
    const odd = [
      '--',
      'a',
      'help',
      '--help',
      '-h',
      '--version',
      'true',
      spelt(dice.pick(LONG_NAMES)),
      dice.pick(COMMAND_NAMES),
    ];
    if (dice.oneIn(6)) pieces.splice(dice.below(pieces.length + 1), 0, [dice.pick(odd)]);
    words.push(...pieces.flat());
    command = dice.oneIn(6) ? undefined : dice.pick(command.commands);
    if (!command) break;
    if (!command.isDefault || dice.oneIn(2)) words.push(dice.pick(command.names));
    path.push(command.names[0]);
    if (withSources) section = section[command.names[0]] = {};
  }
  if (withSources && plan.root.hasConfigFile) {
    writeFileSync(CONFIG_PATH, JSON.stringify(file));
    variables.CONFIG = CONFIG_PATH;
  }
  return { words, variables };
}
