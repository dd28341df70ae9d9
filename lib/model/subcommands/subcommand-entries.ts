// Reads one entry of `SubCommands(...)`: a class, or `Injected`, `Lazy` or `Default` around one.
import { refuse } from '../../contract/errors';
import type { Class, CommandSpec, DefaultCommand, LazyCommand } from '../../declare/records/specs';
import { isClass, ownCommandSpecs, store, unwrapped } from '../../declare/records/store';
import { declaredClassOf } from '../members/instances';
import type { CommandHead, CommandListing, DeclaredClass } from '../model';
import { checkCommandModifiers } from '../arguments/modifier-checks';
import { kebabCase } from '../arguments/names';

export type Entry = { readonly isDefault: boolean } & (
  | { readonly kind: 'class'; readonly listing: CommandHead }
  | { readonly kind: 'lazy'; readonly listing: CommandListing; readonly lazy: LazyCommand }
);

/** Undefined for anything else, such as a class that an import circle has not yet defined. */
export function readEntry(given: unknown, place: string): Entry | undefined {
  const marked = isClass(given) ? undefined : (given as Partial<DefaultCommand> | undefined)?.default;
  const [entry, isDefault] = [marked ?? given, marked !== undefined];
  const declaredClass = declaredClassOf(entry);
  if (declaredClass)
    return { kind: 'class', isDefault, listing: headOf(declaredClass, (written) => kebabCase(sourceName(written))) };
  const lazy = entry as LazyCommand | undefined;
  if (!isClass(lazy?.head)) return undefined;
  const listing = headOf({ class: lazy.head, injected: false }, () => '');
  if (!listing.spec.names?.length || typeof lazy.load !== 'function')
    refuse(place, "Lazy() needs a Command with a name, and a function: Lazy(Command('name'), async () => Class).");
  return { kind: 'lazy', isDefault, listing, lazy };
}

export function headOf(declaredClass: DeclaredClass, impliedName: (written: Class) => string): CommandHead {
  const written = unwrapped(declaredClass.class);
  const [spec = {}, second] = ownCommandSpecs(written);
  if (second) refuse(written.name, 'it has two @Command decorators. Chain the modifiers on one.');
  checkCommandModifiers(spec, written);
  const [name = impliedName(written), ...aliases] = spec.names ?? [];
  return { name, aliases, spec, class: declaredClass.class, injected: declaredClass.injected };
}

/** A loaded class under its `Lazy` head. What decides how a line is read comes from the head alone. */
export function loadedHeadOf({ name, aliases, spec: lazySpec }: CommandListing, loaded: DeclaredClass): CommandHead {
  const own = headOf(loaded, () => name).spec;
  const spec: CommandSpec = {
    ...own,
    hidden: undefined,
    category: undefined,
    bypassRequired: undefined,
    ...lazySpec,
    examples: [...(lazySpec.examples ?? []), ...(own.examples ?? [])],
  };
  return { ...loaded, name, aliases, spec, lazySpec };
}

/** The class's name in the source, as far as that can still be told after a bundler has renamed it. */
function sourceName(written: Class): string {
  const { name } = written;
  // esbuild puts an underscore before the name of a class that refers to itself.
  const isMarked = /^_[A-Z]\w*$/.test(name) && Function.prototype.toString.call(written).split(name).length > 2;
  return store.standard.get(written)?.name || (isMarked ? name.slice(1) : name);
}
