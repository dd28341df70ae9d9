// Makes the instances of commands and included classes.
import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { abandon, isPromise } from '../../contract/task';
import type { Class, InjectedClass } from '../../declare/records/specs';
import { isClass, unwrapped } from '../../declare/records/store';
import type { Inclusion, DeclaredClass } from '../model';

export type Fields = Record<string, unknown>;

/** Undefined unless the entry is a class, or an `Injected` one. */
export function declaredClassOf(entry: unknown): DeclaredClass | undefined {
  if (isClass(entry)) return { class: entry, injected: false };
  const injected = (entry as Partial<InjectedClass> | undefined)?.injected;
  return isClass(injected) ? { class: injected, injected: true } : undefined;
}

/** What the author calls the class. */
export const classNameOf = (given: Class): string => unwrapped(given).name;

export function instantiate(declaredClass: DeclaredClass, { create }: Settings): Fields {
  if (!declaredClass.injected) return new declaredClass.class() as Fields;
  const name = classNameOf(declaredClass.class);
  if (!create) refuse(name, "it is Injected(), so the config needs 'create': CLI(..., { create: (Class) => ... }).");
  const made = create(declaredClass.class);
  if (isPromise(made)) {
    abandon(made);
    refuse(name, "'create' is async, but parsing is synchronous. Have the container ready before main().");
  }
  if (typeof made !== 'object' || made === null) refuse(name, `'create' gave ${String(made)}. Return an instance.`);
  return made as Fields;
}

/** The instance for an `Include` field: the one that its owner's constructor put there, or else a new one. */
export function include(owner: Fields, inclusion: Inclusion, make: (declaredClass: DeclaredClass) => Fields): Fields {
  if (!(owner[inclusion.field] instanceof inclusion.class)) owner[inclusion.field] = make(inclusion);
  return owner[inclusion.field] as Fields;
}
