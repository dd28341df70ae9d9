import type { Settings } from '../config';
import { refuse } from '../errors';
import type { DeclaredArgument } from './members';
import type { Argument } from './model';
import { checkModifiers } from './modifier-checks';
import { namesOf, spell } from './names';
import { valuesOf } from './values';

export function buildArgument(
  declared: DeclaredArgument,
  index: number,
  depth: number,
  settings: Settings,
  kind: Argument['kind'] = declared.spec.kind,
): Argument {
  const { spec, place, initial } = declared;
  checkModifiers(spec, place);
  const names = namesOf(declared, settings);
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
    depth,
    index,
    holder: declared.holder,
    field: declared.field,
    place,
    label: spec.kind === 'named' ? spell(names.find((name) => name.long) ?? names[0]!, settings) : names[0]!.text,
    names,
    required: spec.required ?? (kind === 'positional' && values.min > 0),
    method: declared.method,
    initial,
    ...values,
  };
}

/** A real default: not unset, `''`, `0`, `false` or an empty collection. */
export function saysSomething(initial: unknown): boolean {
  if (Array.isArray(initial)) return initial.length > 0;
  return initial instanceof Map ? initial.size > 0 : Boolean(initial);
}

/** `--help` and `--version` are flags that belong to no field. */
export function builtInArgument(kind: 'help' | 'version', depth: number, settings: Settings): Argument {
  const spec =
    kind === 'help'
      ? ({ kind: 'named', names: ['h', 'help'], description: 'Show this help.' } as const)
      : ({ kind: 'named', names: ['version'], description: 'Show the version.' } as const);
  const declared = {
    spec,
    holder: -1,
    field: kind,
    place: kind,
    groups: [],
    method: true,
    initial: undefined,
    designType: undefined,
  };
  return buildArgument(declared, -1, depth, settings, kind);
}
