// Gathers what a class, its bases and its included classes declare.
import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import { specOf } from '../declare/chain';
import type {
  ArgumentSpec,
  Class,
  GroupSpec,
  HookSpec,
  IncludeSpec,
  MemberSpec,
  ParentSpec,
  Reflection,
  SubCommandsSpec,
} from '../declare/specs';
import { baseFirst, type MemberRecord, ownCommandSpecs, ownMemberRecords, store, unwrapped } from '../declare/store';
import { classNameOf, type Fields, include, instantiate, makerOf } from './instances';
import type { Command, Hooks, Inclusion, Maker, Slot } from './model';
import { checkedPrefix, checkPrefixable, groupUnder } from './prefixes';

export interface DeclaredArgument extends Slot {
  readonly spec: ArgumentSpec;
  readonly groups: readonly GroupSpec[];
  readonly prefixes: readonly string[];
  readonly method: boolean;
  /** Its holder is a stand-in, so its initializer is not known. */
  readonly unseen: boolean;
  readonly initial: unknown;
  readonly designType: unknown;
}

export interface Declared<Spec> extends Slot {
  readonly spec: Spec;
}

export interface Members {
  readonly arguments: DeclaredArgument[];
  readonly subcommands: Declared<SubCommandsSpec>[];
  readonly parents: Declared<ParentSpec>[];
  readonly inclusions: Inclusion[];
  readonly samples: Fields[];
  readonly hooks: Hooks[];
  readonly validations: Command['validations'][number][];
}

/** One instance that holds arguments, on the way down through `Include` fields. */
interface Holder extends Maker {
  readonly name: string;
  readonly instance: Fields;
  readonly index: number;
  /** The groups that stand on the `Include` fields above it. */
  readonly groups: readonly GroupSpec[];
  readonly prefixes: readonly string[];
  readonly above: readonly Class[];
}

interface Gathering {
  readonly members: Members;
  readonly make: (maker: Maker) => Fields;
  readonly isSketch: boolean;
}

export function noMembers(): Members {
  return { arguments: [], subcommands: [], parents: [], inclusions: [], samples: [], hooks: [], validations: [] };
}

/** In a sketch, an empty object stands in for the instance of an injected class. */
export function membersOf(maker: Maker, settings: Settings, isSketch: boolean): Members {
  const make = (each: Maker): Fields =>
    isSketch && each.injected ? (Object.create(each.class.prototype as object) as Fields) : instantiate(each, settings);
  const members = noMembers();
  gather({ members, make, isSketch }, maker, { instance: make(maker), groups: [], prefixes: [], above: [] });
  return members;
}

function gather(gathering: Gathering, maker: Maker, rest: Omit<Holder, keyof Maker | 'name' | 'index'>): void {
  const { members } = gathering;
  const index = members.samples.push(rest.instance) - 1;
  const holder: Holder = {
    ...rest,
    class: maker.class,
    injected: maker.injected,
    name: classNameOf(maker.class),
    index,
  };
  const classes = baseFirst(holder.class);
  const commandSpecs = classes.flatMap(ownCommandSpecs);
  const fields = recordsByField(classes);
  const isPlain = !holder.injected && commandSpecs.length === 0 && [...fields.values()].flat().every(leavesClassPlain);
  const allFields = isPlain || commandSpecs.some((spec) => spec.allFields);
  for (const field of allFields ? Object.keys(holder.instance) : []) {
    const isService = holder.injected && Object(holder.instance[field]) === holder.instance[field];
    if (!fields.has(field) && !isService) fields.set(field, []);
  }
  const reflected = store.fields.get(holder.class) ?? ownCommandSpecs(unwrapped(holder.class))[0]?.reflection?.fields;
  const hooks = { holder: index, before: [] as string[], after: [] as string[] };
  for (const [field, records] of fields) {
    const slot = { holder: index, field, place: `${holder.name}.${field}` };
    const specs = records.map((record) => specOf(record.draft));
    const method = records[0]?.member === 'method';
    if (specs.some(isHook)) {
      if (!method || !specs.every(isHook)) refuse(slot.place, 'BeforeRun and AfterRun need a method of their own.');
      for (const kind of new Set(specs.map((spec) => spec.kind))) hooks[kind].push(field);
    } else {
      const reflection = reflected && Object.hasOwn(reflected, field) ? reflected[field] : undefined;
      gatherField(
        gathering,
        holder,
        { ...slot, method, designType: records[0]?.designType },
        specs,
        allFields,
        reflection,
      );
    }
  }
  if (hooks.before.length + hooks.after.length > 0) members.hooks.push(hooks);
  for (const check of commandSpecs.flatMap((spec) => spec.validations ?? [])) {
    if (typeof check !== 'function') refuse(holder.name, 'Validation() needs a function.');
    members.validations.push({ holder: index, check });
  }
}

const isHook = (spec: MemberSpec): spec is HookSpec => spec.kind === 'before' || spec.kind === 'after';

const leavesClassPlain = ({ draft: { start } }: MemberRecord): boolean => isHook(start) || start.kind === 'parent';

/** A subclass's declaration of a field replaces its base's, and keeps its place. */
export function recordsByField(classes: readonly Class[]): Map<string, MemberRecord[]> {
  const fields = new Map<string, MemberRecord[]>();
  for (const owner of classes) {
    const own = new Map<string, MemberRecord[]>();
    const records = ownMemberRecords(owner);
    for (const record of records.every(isPlainField) ? records : inWrittenOrderOf(records)) {
      const { field, member } = record;
      if (typeof field === 'symbol' || (member !== 'field' && member !== 'method')) {
        const kind = typeof field === 'symbol' ? 'symbol member' : member;
        const role = leavesClassPlain(record) ? 'have this decorator' : 'be an argument';
        refuse(
          `${owner.name}.${String(field)}`,
          `this ${kind} cannot ${role}. Make it a public instance field or method.`,
        );
      }
      const all = [...(own.get(field) ?? []), record];
      own.set(field, all);
      fields.set(field, all);
    }
  }
  return fields;
}

const isPlainField = ({ member, follows }: MemberRecord): boolean => member !== 'method' && !follows;

/** The dialects decorate members in different orders. This one, with methods last, is the same under both. */
function inWrittenOrderOf(records: readonly MemberRecord[]): MemberRecord[] {
  const ordered = records.filter(isPlainField);
  for (const record of records) {
    if (isPlainField(record)) continue;
    const { follows } = record;
    const next = follows
      ? ordered.findIndex(
          (other) => other.member === 'method' || (isPlainField(other) && !follows.includes(other.field as string)),
        )
      : -1;
    ordered.splice(next < 0 ? ordered.length : next, 0, record);
  }
  return ordered;
}

/** `reflection` is what a build plugin knows of a field that has no decorator in the class that last declares it. */
function gatherField(
  gathering: Gathering,
  holder: Holder,
  member: Slot & Pick<DeclaredArgument, 'method' | 'designType'>,
  specs: readonly MemberSpec[],
  allFields: boolean,
  reflection: Reflection | undefined,
): void {
  const { members } = gathering;
  const { place, method } = member;
  const { prefixes } = holder;
  const initial = holder.instance[member.field];
  const ownGroups = specs.filter((spec) => spec.kind === 'group');
  const groups = [
    ...new Set([
      ...holder.groups,
      ...ownGroups.map((group) => (prefixes.length > 0 ? groupUnder(prefixes, group) : group)),
    ]),
  ];
  const configFile = specs.find((spec) => spec.kind === 'configFile');
  const [declared, second] = specs.filter((spec) => spec.kind !== 'group' && spec.kind !== 'configFile');
  if (second) refuse(place, 'it is declared twice. Keep one of its decorators.');
  if (!declared && !configFile) checkImplied(place, initial, allFields);

  const spec = declared ?? { kind: 'named', reflection: configFile?.reflection };
  if (method && spec.kind !== 'named') refuse(place, 'only NamedArgument can stand on a method. Make it a field.');
  if (prefixes.length > 0) checkPrefixable(place, configFile ?? spec);
  if (spec.kind === 'subcommands' || spec.kind === 'parent') {
    if (ownGroups.length > 0 || configFile) refuse(place, 'only an argument can join a group or name a config file.');
    if (spec.kind === 'parent') members.parents.push({ ...member, spec });
    else members.subcommands.push({ ...member, spec });
  } else if (spec.kind === 'include') {
    if (configFile) refuse(place, 'only an argument can name a config file.');
    gatherIncluded(gathering, holder, { ...member, spec }, groups);
  } else if (!isHook(spec)) {
    let whole = configFile ? { ...spec, configFile: configFile.options } : spec;
    if (reflection) whole = { ...whole, reflection: { ...whole.reflection, ...reflection } };
    const unseen = gathering.isSketch && holder.injected;
    members.arguments.push({ ...member, spec: whole, groups, prefixes, unseen, initial });
  }
}

function gatherIncluded(
  gathering: Gathering,
  holder: Holder,
  declared: Declared<IncludeSpec>,
  groups: readonly GroupSpec[],
): void {
  const { members, make } = gathering;
  const { place, spec } = declared;
  const above = [...holder.above, holder.class];
  const maker = makerOf(spec.included) ?? refuse(place, 'Include() needs a class. Declare that class before this one.');
  if (above.includes(maker.class)) refuse(place, `${classNameOf(maker.class)} includes itself. Remove this field.`);
  const inclusion = { holder: declared.holder, field: declared.field, place, ...maker };
  const instance = include(holder.instance, inclusion, make);
  if (maker.injected && members.samples.includes(instance)) {
    refuse(place, `'create' gave one ${classNameOf(maker.class)} to two Include fields. Do not make it a singleton.`);
  }
  members.inclusions.push(inclusion);
  const prefixes =
    spec.prefix === undefined ? holder.prefixes : [...holder.prefixes, checkedPrefix(place, spec.prefix)];
  gather(gathering, maker, { instance, groups, prefixes, above });
}

function checkImplied(place: string, initial: unknown, allFields: boolean): void {
  if (!allFields) refuse(place, 'it is in a group but is no argument. Add @NamedArgument.');
  if (!['string', 'number', 'boolean'].includes(typeof initial)) {
    refuse(
      place,
      'an undecorated argument must start as a string, number or boolean. Give it such a value, or use @NamedArgument.',
    );
  }
}
