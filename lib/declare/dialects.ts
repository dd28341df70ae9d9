// The one place that knows both decorator dialects: it turns either kind of call into the same record.
import { refuse } from '../errors';
import { type Draft, specOf } from './chain';
import { designTypeOf } from './metadata';
import type { Class, CommandSpec, MemberSpec } from './specs';

export interface MemberRecord {
  readonly field: string | symbol;
  readonly member: 'field' | 'method' | 'accessor' | 'static member' | '#private member';
  readonly designType: unknown;
  readonly draft: Draft<MemberSpec>;
}

interface Store {
  /** By prototype under `experimentalDecorators`, by metadata object under standard decorators. */
  readonly members: WeakMap<object, MemberRecord[]>;
  readonly commands: WeakMap<object, readonly CommandSpec[]>;
}

// Without Symbol.metadata, tsc gives standard decorators nothing that leads to their class.
// Other compilers fall back on this same registered symbol.
const metadataKey = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

// Global, so that a class declared through `require` can be parsed through `import`.
const store = ((globalThis as Record<symbol, Store | undefined>)[Symbol.for('classargs.records.1')] ??= {
  members: new WeakMap(),
  commands: new WeakMap(),
});

const isContext = (value: unknown): value is DecoratorContext =>
  typeof value === 'object' && value !== null && 'kind' in value;

/** Tells `@NamedArgument` from `NamedArgument('name')`. */
export function isMemberDecoration({ 0: target, 1: key }: readonly unknown[]): boolean {
  if (isContext(key)) return true;
  return Object(target) === target && !Array.isArray(target) && (typeof key === 'string' || typeof key === 'symbol');
}

/** Tells `@Command` from `Command('name')`. */
export const isClassDecoration = (args: readonly unknown[]): boolean =>
  typeof args[0] === 'function' || isMemberDecoration(args);

export function recordMember<Spec extends MemberSpec>(given: Draft<Spec>, args: readonly unknown[]): void {
  const draft = given as unknown as Draft<MemberSpec>;
  const { 0: target, 1: key, 2: descriptor } = args as [object, unknown, PropertyDescriptor | undefined];
  if (!isMemberDecoration(args) || (isContext(key) && key.kind === 'class')) {
    refuse(placeOf(args), 'this decorator belongs on a field. On a class, use @Command.');
  }
  if ('needsReflection' in draft.start && !('reflection' in specOf(draft))) {
    refuse(
      placeOf(args),
      "its decorator comes from 'classargs/reflected', but the build did not annotate it. " +
        "Build with 'classargs build' or the reflectTypes() plugin, or import from 'classargs'.",
    );
  }
  if (isContext(key)) {
    const context = key as ClassMemberDecoratorContext;
    if (!context.metadata)
      refuse(placeOf(args), 'the compiler gave no decorator metadata. Use TypeScript 5.2 or later.');
    add(context.metadata, { field: context.name, member: standardMember(context), designType: undefined, draft });
  } else {
    const field = key as string | symbol;
    const member = legacyMember(target, descriptor);
    const owner = typeof target === 'function' ? (target.prototype as object) : target;
    add(owner, { field, member, designType: designTypeOf(target, field), draft });
  }
}

function standardMember(context: ClassMemberDecoratorContext): MemberRecord['member'] {
  if (context.static) return 'static member';
  if (context.private) return '#private member';
  return context.kind === 'field' || context.kind === 'method' ? context.kind : 'accessor';
}

function legacyMember(target: object, descriptor: PropertyDescriptor | undefined): MemberRecord['member'] {
  if (typeof target === 'function') return 'static member';
  if (descriptor?.get ?? descriptor?.set) return 'accessor';
  return typeof descriptor?.value === 'function' ? 'method' : 'field';
}

function add(owner: object, record: MemberRecord): void {
  const records = store.members.get(owner);
  if (records) records.push(record);
  else store.members.set(owner, [record]);
}

export function recordCommand(draft: Draft<CommandSpec>, args: readonly unknown[]): void {
  const [target, key] = args;
  if (typeof target !== 'function' || (isContext(key) ? key.kind !== 'class' : key !== undefined)) {
    refuse(placeOf(args), '@Command belongs on a class. On a field, use @SubCommands.');
  }
  store.commands.set(target, [...ownCommandSpecs(target as Class), specOf(draft)]);
}

/** A standard decorator is not told its class, so there the member's name must do. */
function placeOf([target, key]: readonly unknown[]): string {
  if (isContext(key)) return String(key.name);
  const owner = typeof target === 'function' ? target : (Object(target) as object).constructor;
  return key === undefined ? owner.name : `${owner.name}.${(key as string | symbol).toString()}`;
}

/** The records of this class alone, without those of its bases. */
export function ownMemberRecords(owner: Class): readonly MemberRecord[] {
  const metadata = Object.getOwnPropertyDescriptor(owner, metadataKey)?.value as object;
  return [...(store.members.get(metadata) ?? []), ...(store.members.get(owner.prototype as object) ?? [])];
}

export const ownCommandSpecs = (owner: Class): readonly CommandSpec[] => store.commands.get(owner) ?? [];
