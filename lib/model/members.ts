// Gathers what a class, its bases and its included classes declare.
import { specOf } from '../declare/chain';
import { type MemberRecord, ownCommandSpecs, ownMemberRecords } from '../declare/dialects';
import type { ArgumentSpec, Class, CommandSpec, GroupSpec, SubCommandsSpec } from '../declare/specs';
import { refuse } from '../errors';
import type { Command, Inclusion, Slot } from './model';

export interface DeclaredArgument extends Slot {
  readonly spec: ArgumentSpec;
  readonly groups: readonly GroupSpec[];
  readonly method: boolean;
  readonly initial: unknown;
  readonly designType: unknown;
}

export interface DeclaredSubCommands extends Slot {
  readonly spec: SubCommandsSpec;
}

export interface Members {
  readonly arguments: DeclaredArgument[];
  readonly subcommands: DeclaredSubCommands[];
  readonly inclusions: Inclusion[];
  readonly validations: Command['validations'][number][];
}

interface Holder {
  readonly class: Class;
  readonly instance: object;
  readonly index: number;
  /** The groups that stand on the `Include` fields above it. */
  readonly groups: readonly GroupSpec[];
  readonly above: readonly Class[];
}

export const isClass = (value: unknown): value is Class => typeof value === 'function' && value.prototype !== undefined;

export function membersOf(commandClass: Class): Members {
  const members: Members = { arguments: [], subcommands: [], inclusions: [], validations: [] };
  gather(members, { class: commandClass, instance: new commandClass(), index: 0, groups: [], above: [] });
  return members;
}

/** The instance for an `Include` field: the one that its initializer made, or else a new one. */
export function include(parent: object, inclusion: Inclusion): object {
  const fields = parent as Record<string, unknown>;
  if (!(fields[inclusion.field] instanceof inclusion.class)) fields[inclusion.field] = new inclusion.class();
  return fields[inclusion.field] as object;
}

function gather(members: Members, holder: Holder): void {
  const classes = baseFirst(holder.class);
  const commandSpecs = classes.flatMap(ownCommandSpecs);
  const fields = recordsByField(classes);
  const allFields = commandSpecs.some((spec: CommandSpec) => spec.allFields) || commandSpecs.length + fields.size === 0;
  if (allFields) for (const field of Object.keys(holder.instance)) if (!fields.has(field)) fields.set(field, []);
  for (const [field, records] of fields) gatherField(members, holder, field, records, allFields);
  for (const check of commandSpecs.flatMap((spec) => spec.validations ?? [])) {
    if (typeof check !== 'function') refuse(holder.class.name, 'Validation() needs a function.');
    members.validations.push({ holder: holder.index, check });
  }
}

function baseFirst(owner: unknown): Class[] {
  return isClass(owner) ? [...baseFirst(Object.getPrototypeOf(owner)), owner] : [];
}

/** A subclass's declaration of a field replaces its base's, and keeps its place. */
function recordsByField(classes: readonly Class[]): Map<string, MemberRecord[]> {
  const fields = new Map<string, MemberRecord[]>();
  for (const owner of classes) {
    const own = new Set<string>();
    const records = ownMemberRecords(owner);
    // The dialects decorate methods and fields in different orders; this one is the same under both.
    for (const record of records.toSorted((a, b) => Number(a.member === 'method') - Number(b.member === 'method'))) {
      const { field, member } = record;
      if (typeof field === 'symbol' || (member !== 'field' && member !== 'method')) {
        const kind = typeof field === 'symbol' ? 'symbol member' : member;
        refuse(
          `${owner.name}.${String(field)}`,
          `this ${kind} cannot be an argument. Make it a public instance field or method.`,
        );
      }
      fields.set(field, own.has(field) ? [...fields.get(field)!, record] : [record]);
      own.add(field);
    }
  }
  return fields;
}

function gatherField(
  members: Members,
  holder: Holder,
  field: string,
  records: readonly MemberRecord[],
  allFields: boolean,
): void {
  const place = `${holder.class.name}.${field}`;
  const slot = { holder: holder.index, field, place };
  const initial: unknown = Reflect.get(holder.instance, field);
  const specs = records.map((record) => specOf(record.draft));
  const ownGroups = specs.filter((spec) => spec.kind === 'group');
  const groups = [...new Set([...holder.groups, ...ownGroups])];
  const configFile = specs.find((spec) => spec.kind === 'configFile');
  const [declared, second] = specs.filter((spec) => spec.kind !== 'group' && spec.kind !== 'configFile');
  if (second) refuse(place, 'it is declared twice. Keep one of its decorators.');
  if (!declared && !configFile) checkImplied(place, initial, allFields);

  const spec = declared ?? { kind: 'named' };
  const method = records[0]?.member === 'method';
  if (method && spec.kind !== 'named') refuse(place, 'only NamedArgument can stand on a method. Make it a field.');
  if (spec.kind === 'subcommands') {
    if (ownGroups.length > 0 || configFile) refuse(place, 'only an argument can join a group or name a config file.');
    members.subcommands.push({ ...slot, spec });
  } else if (spec.kind === 'include') {
    const above = [...holder.above, holder.class];
    if (configFile) refuse(place, 'only an argument can name a config file.');
    if (!isClass(spec.included)) refuse(place, 'Include() needs a class. Declare that class before this one.');
    if (above.includes(spec.included)) refuse(place, `${spec.included.name} includes itself. Remove this field.`);
    const inclusion = { ...slot, class: spec.included };
    const index = members.inclusions.push(inclusion);
    gather(members, { class: spec.included, instance: include(holder.instance, inclusion), index, groups, above });
  } else {
    const whole = configFile ? { ...spec, configFile: configFile.options } : spec;
    members.arguments.push({ ...slot, spec: whole, groups, method, initial, designType: records[0]?.designType });
  }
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
