// Gathers what a class, its bases and its included classes declare.
import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { specOf } from '../../declare/chain';
import type { Class, GroupSpec, HookSpec, IncludeSpec, MemberSpec, Reflection } from '../../declare/records/specs';
import {
  baseFirst,
  type MemberRecord,
  ownCommandSpecs,
  ownMemberRecords,
  store,
  unwrapped,
} from '../../declare/records/store';
import { type Declared, type DeclaredArgument, type Members, noMembers } from './declared';
import { classNameOf, type Fields, include, instantiate, declaredClassOf } from './instances';
import type { CommandHead, DeclaredClass, FieldAddress } from '../model';
import { checkedPrefix, checkPrefixable, groupUnder } from './prefixes';
import { type Gap, NO_GAPS, runForPreview } from '../preview';

/** A command's instance or an included instance, while its declarations are collected. */
interface DeclaringInstance extends DeclaredClass {
  readonly name: string;
  readonly instance: Fields;
  readonly index: number;
  /** The groups that stand on the `Include` fields above it. */
  readonly groups: readonly GroupSpec[];
  readonly prefixes: readonly string[];
  readonly above: readonly Class[];
}

interface Collector {
  readonly members: Members;
  readonly make: (declaredClass: DeclaredClass) => Fields;
  readonly asPreview: boolean;
}

const LACKS_INITIALIZER: readonly Gap[] = ['initializer'];

/** A command's class, with the `Lazy` head that it may have. */
type CommandClass = DeclaredClass & Pick<CommandHead, 'lazySpec'>;

/** In a preview, an empty object stands in for the instance of an injected class. */
export function membersOf(declaredClass: CommandClass, settings: Settings, asPreview: boolean): Members {
  const make = (each: DeclaredClass): Fields =>
    asPreview && each.injected
      ? (Object.create(each.class.prototype as object) as Fields)
      : instantiate(each, settings);
  const members = noMembers();
  gather({ members, make, asPreview }, declaredClass, {
    instance: asPreview
      ? runForPreview(classNameOf(declaredClass.class), () => make(declaredClass))
      : make(declaredClass),
    groups: [],
    prefixes: [],
    above: [],
  });
  return members;
}

function gather(
  collector: Collector,
  declaredClass: CommandClass,
  rest: Omit<DeclaringInstance, keyof DeclaredClass | 'name' | 'index'>,
): void {
  const { members } = collector;
  const index = members.samples.push(rest.instance) - 1;
  const owner: DeclaringInstance = {
    ...rest,
    class: declaredClass.class,
    injected: declaredClass.injected,
    name: classNameOf(declaredClass.class),
    index,
  };
  const classes = baseFirst(owner.class);
  const commandSpecs = classes.flatMap(ownCommandSpecs);
  const fields = recordsByField(classes);
  const isPlain = !owner.injected && commandSpecs.length === 0 && [...fields.values()].flat().every(leavesClassPlain);
  const allFields = isPlain || hasAllFields(declaredClass);
  for (const field of allFields ? Object.keys(owner.instance) : []) {
    const isService = owner.injected && Object(owner.instance[field]) === owner.instance[field];
    if (!fields.has(field) && !isService) fields.set(field, []);
  }
  const reflected = store.fields.get(owner.class) ?? ownCommandSpecs(unwrapped(owner.class))[0]?.reflection?.fields;
  const hooks = { instanceIndex: index, before: [] as string[], after: [] as string[] };
  for (const [field, records] of fields) {
    const address = { instanceIndex: index, field, place: `${owner.name}.${field}` };
    const specs = records.map((record) => specOf(record.draft));
    const method = records[0]?.member === 'method';
    if (specs.some(isHook)) {
      if (!method || !specs.every(isHook)) refuse(address.place, 'BeforeRun and AfterRun need a method of their own.');
      for (const kind of new Set(specs.map((spec) => spec.kind))) hooks[kind].push(field);
    } else {
      const reflection = reflected && Object.hasOwn(reflected, field) ? reflected[field] : undefined;
      gatherField(
        collector,
        owner,
        { ...address, method, designType: records[0]?.designType },
        specs,
        allFields,
        reflection,
      );
    }
  }
  if (hooks.before.length + hooks.after.length > 0) members.hooks.push(hooks);
  for (const check of [...commandSpecs, declaredClass.lazySpec].flatMap((spec) => spec?.validations ?? [])) {
    if (typeof check !== 'function') refuse(owner.name, 'Validation() needs a function.');
    members.validations.push({ instanceIndex: index, check });
  }
}

export const hasAllFields = (declaredClass: CommandClass): boolean =>
  declaredClass.lazySpec?.allFields ??
  baseFirst(declaredClass.class)
    .flatMap(ownCommandSpecs)
    .some((spec) => spec.allFields);

const isHook = (spec: MemberSpec): spec is HookSpec => spec.kind === 'before' || spec.kind === 'after';

const leavesClassPlain = ({ draft: { start } }: MemberRecord): boolean => isHook(start) || start.kind === 'parent';

/** A subclass's declaration of a field replaces its base's, and keeps its place. */
export function recordsByField(classes: readonly Class[]): Map<string, MemberRecord[]> {
  const fields = new Map<string, MemberRecord[]>();
  for (const each of classes) {
    const own = new Map<string, MemberRecord[]>();
    const records = ownMemberRecords(each);
    for (const record of inWrittenOrderOf(records)) {
      const { field, member } = record;
      if (typeof field === 'symbol' || (member !== 'field' && member !== 'method')) {
        const kind = typeof field === 'symbol' ? 'symbol member' : member;
        const role = leavesClassPlain(record) ? 'have this decorator' : 'be an argument';
        refuse(
          `${each.name}.${String(field)}`,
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

/**
 * The dialects run decorators in different orders. This sorts the records into one order for both: as written, with
 * methods last.
 */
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

/** `reflection` is set for a field that a subclass declares anew without a decorator, or that has none at all. */
function gatherField(
  collector: Collector,
  owner: DeclaringInstance,
  member: FieldAddress & Pick<DeclaredArgument, 'method' | 'designType'>,
  specs: readonly MemberSpec[],
  allFields: boolean,
  reflection: Reflection | undefined,
): void {
  const { members } = collector;
  const { place, method } = member;
  const { prefixes } = owner;
  const gaps = collector.asPreview && owner.injected ? LACKS_INITIALIZER : NO_GAPS;
  const initial = gaps.length > 0 ? undefined : owner.instance[member.field];
  const ownGroups = specs.filter((spec) => spec.kind === 'group');
  const groups = [
    ...new Set([
      ...owner.groups,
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
  if (spec.kind === 'key' && (ownGroups.length > 0 || configFile))
    refuse(place, 'a ConfigKey cannot join a group or name a config file. Remove the other decorator.');
  if (spec.kind === 'subcommands' || spec.kind === 'parent') {
    if (ownGroups.length > 0 || configFile) refuse(place, 'only an argument can join a group or name a config file.');
    if (spec.kind === 'parent') members.parents.push({ ...member, spec });
    else members.subcommands.push({ ...member, spec });
  } else if (spec.kind === 'include') {
    if (configFile) refuse(place, 'only an argument can name a config file.');
    gatherIncluded(collector, owner, { ...member, spec }, groups);
  } else if (!isHook(spec)) {
    let whole = configFile ? { ...spec, configFile: configFile.options } : spec;
    if (reflection) whole = { ...whole, reflection: { ...whole.reflection, ...reflection } };
    const joined = spec.kind === 'key' ? [] : groups;
    members.arguments.push({ ...member, spec: whole, groups: joined, prefixes, gaps, initial });
  }
}

function gatherIncluded(
  collector: Collector,
  owner: DeclaringInstance,
  declared: Declared<IncludeSpec>,
  groups: readonly GroupSpec[],
): void {
  const { members, make } = collector;
  const { place, spec } = declared;
  const above = [...owner.above, owner.class];
  const declaredClass =
    declaredClassOf(spec.included) ?? refuse(place, 'Include() needs a class. Declare that class before this one.');
  if (above.includes(declaredClass.class))
    refuse(place, `${classNameOf(declaredClass.class)} includes itself. Remove this field.`);
  const inclusion = { instanceIndex: declared.instanceIndex, field: declared.field, place, ...declaredClass };
  const included = (): Fields => include(owner.instance, inclusion, make);
  const instance = collector.asPreview ? runForPreview(place, included) : included();
  if (declaredClass.injected && members.samples.includes(instance)) {
    refuse(
      place,
      `'create' gave one ${classNameOf(declaredClass.class)} to two Include fields. Do not make it a singleton.`,
    );
  }
  members.inclusions.push(inclusion);
  const prefixes = spec.prefix === undefined ? owner.prefixes : [...owner.prefixes, checkedPrefix(place, spec.prefix)];
  gather(collector, declaredClass, { instance, groups, prefixes, above });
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
