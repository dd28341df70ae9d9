// The one place that knows both decorator dialects: it turns either kind of call into the same record.
import { refuse } from '../../contract/errors';
import { type Draft, specOf } from '../chain';
import { isContext, isMemberDecoration, placeOf } from './decoration';
import { designTypeOf } from './design-types';
import { HOOK_MARK } from './hook-mark';
import type { CommandSpec, MemberSpec } from './specs';
import { behindProxy, isClass, type MemberRecord, ownCommandSpecs, store } from './store';

export function recordMember<Spec extends MemberSpec>(given: Draft<Spec>, args: readonly unknown[]): unknown {
  const draft = given as unknown as Draft<MemberSpec>;
  const [target, key, descriptor] = args as [object, unknown, PropertyDescriptor | undefined];
  if (!isMemberDecoration(args) || (isContext(key) && key.kind === 'class')) {
    refuse(placeOf(args), 'this decorator belongs on a field. On a class, use @Command.');
  }
  if ('needsReflection' in draft.start && !('reflection' in specOf(draft))) {
    refuse(placeOf(args), HOOK_MARK in globalThis ? NOT_AN_ES_MODULE : NOT_ANNOTATED);
  }
  if (isContext(key)) {
    const context = key as ClassMemberDecoratorContext;
    if (!context.metadata) refuse(placeOf(args), Object.isFrozen(Symbol) ? FROZEN : NO_METADATA);
    const record: MemberRecord = { field: context.name, member: standardMember(context), designType: undefined, draft };
    add(context.metadata, record);
    return context.kind === 'accessor' ? placeNoter(record) : undefined;
  }
  const field = key as string | symbol;
  const owner = typeof target === 'function' ? (target.prototype as object) : target;
  add(owner, { field, member: legacyMember(target, descriptor), designType: designTypeOf(target, field), draft });
  return undefined;
}

function placeNoter(record: MemberRecord): ClassAccessorDecoratorResult<object, unknown> {
  return {
    init(value) {
      record.follows ??= Object.keys(this);
      return value;
    },
  };
}

const NOT_ANNOTATED =
  "its decorator comes from 'classargs/reflected', but the build did not annotate it. " +
  "Run it with 'node --import classargs/register'. Build with 'classargs build' or the reflectTypes() plugin, " +
  "test with 'classargs/vite' or 'classargs/ts-jest', or import from 'classargs'.";
const NOT_AN_ES_MODULE =
  "its decorator comes from 'classargs/reflected', but classargs/register reflects only TypeScript that is loaded as " +
  'an ES module, and not CommonJS. Set "type": "module" in package.json, or name the file .mts, and import it.';
const NO_METADATA = 'the compiler gave no decorator metadata. Use TypeScript 5.2 or later.';
const FROZEN =
  "tsc's standard decorators get no metadata under --frozen-intrinsics, where Symbol.metadata cannot be defined. " +
  'Use experimentalDecorators or decorate().';

function standardMember(context: ClassMemberDecoratorContext): MemberRecord['member'] {
  if (context.static) return 'static member';
  if (context.private) return '#private member';
  if (context.kind === 'getter' || context.kind === 'setter') return 'accessor';
  return context.kind === 'method' ? 'method' : 'field';
}

function legacyMember(target: object, descriptor: PropertyDescriptor | undefined): MemberRecord['member'] {
  if (typeof target === 'function') return 'static member';
  // An `accessor` field is a getter with a setter.
  if (descriptor && 'get' in descriptor && !(descriptor.get && descriptor.set)) return 'accessor';
  return typeof descriptor?.value === 'function' ? 'method' : 'field';
}

function add(owner: object, record: MemberRecord): void {
  const records = store.members.get(owner);
  if (records) records.push(record);
  else store.members.set(owner, [record]);
}

export function recordCommand(draft: Draft<CommandSpec>, args: readonly unknown[]): void {
  const [target, key] = args;
  if (!isClass(target) || (isContext(key) ? key.kind !== 'class' : key !== undefined)) {
    refuse(placeOf(args), '@Command belongs on a class. On a field, use @SubCommands.');
  }
  const own = behindProxy(target);
  store.commands.set(own, [...ownCommandSpecs(own), specOf(draft)]);
  if (!isContext(key)) return;
  const seen = { class: own, name: key.name as string | undefined };
  store.standard.set(own, seen);
  if (key.metadata) store.standard.set(key.metadata, seen);
}
