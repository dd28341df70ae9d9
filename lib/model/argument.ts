import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import type { DeclaredArgument } from './members';
import type { Argument } from './model';
import { checkModifiers, isPlainSpec } from './modifier-checks';
import { namesOf, spell } from './names';
import { isObject } from './settings';
import { valuesOf } from './values';
import { variablesOf } from './variables';

/** Where an argument stands. */
export interface Site {
  readonly settings: Settings;
  /** The subcommands that lead to its command. */
  readonly path: readonly string[];
  /** Whether another argument there has this long name. */
  readonly isTaken: (text: string, by: DeclaredArgument) => boolean;
}

export function buildArgument(
  declared: DeclaredArgument,
  index: number,
  site: Site,
  kind: Argument['kind'] = declared.spec.kind,
): Argument {
  const { spec, place, initial } = declared;
  const { settings, path } = site;
  if (!isPlainSpec(spec)) checkModifiers(spec, place);
  const names = namesOf(declared, site);
  const values = valuesOf(declared, settings);
  if (kind === 'positional' && spec.required === undefined && saysSomething(initial)) {
    refuse(
      place,
      'a positional is required by default, so its initializer would never be used. Add Optional() or Required().',
    );
  }
  return {
    kind,
    spec,
    depth: path.length,
    index,
    holder: declared.holder,
    field: declared.field,
    place,
    label: spec.kind === 'named' ? spell(names.find((name) => name.long) ?? names[0], settings) : names[0].text,
    names,
    prefixes: declared.prefixes,
    variables: variablesOf(declared, names, path, settings),
    required: spec.required ?? (kind === 'positional' && values.min > 0),
    method: declared.method,
    unseen: declared.unseen,
    initial,
    ...values,
  };
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** A real default: not unset, `''`, `0`, `false` or an empty collection. */
export function saysSomething(initial: unknown): boolean {
  if (Array.isArray(initial)) return initial.length > 0;
  if (initial instanceof Map || initial instanceof Set) return initial.size > 0;
  return isRecord(initial) ? Object.keys(initial).length > 0 : Boolean(initial);
}

/** `--help` and `--version` are flags that belong to no field. */
export function builtInArgument(
  kind: 'help' | 'version',
  names: readonly string[],
  place: string,
  site: Site,
): Argument {
  const description = kind === 'help' ? 'Show this help.' : 'Show the version.';
  const declared: DeclaredArgument = {
    spec: { kind: 'named', names, description },
    holder: -1,
    field: kind,
    place,
    groups: [],
    prefixes: [],
    method: true,
    unseen: false,
    initial: undefined,
    designType: undefined,
  };
  return buildArgument(declared, -1, site, kind);
}
