import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { isRealDefault } from '../../contract/plain-data';
import { generalWording } from '../../values/wording';
import type { ArgumentContext, DeclaredArgument } from '../members/declared';
import type { Argument } from '../model';
import { checkModifiers } from './modifier-checks';
import { formerNamesOf, kebabCase, namesOf, spell } from './names';
import { valuesOf } from './values';
import { formerVariablesOf, variablesOf } from './variables';
import { NO_GAPS } from '../preview';

export function buildArgument(
  declared: DeclaredArgument,
  index: number,
  context: ArgumentContext,
  kind: Argument['kind'] = declared.spec.kind,
): Argument {
  const { spec, place, initial } = declared;
  const { settings, path } = context;
  checkModifiers(spec, place);
  const names = namesOf(declared, context);
  const formerNames = formerNamesOf(declared, settings);
  const values = valuesOf(declared, settings);
  if (kind === 'positional' && spec.required === undefined && isRealDefault(initial)) {
    refuse(
      place,
      'a positional is required by default, so its initializer would never be used. Add Optional() or Required().',
    );
  }
  // commander declares a flag that starts as true in this way. Here that name would set it to true once more.
  if (values.isSwitch && initial === true && names.some(({ text }) => text === `no-${kebabCase(declared.field)}`))
    refuse(place, "a flag has its --no- form by itself. Remove the name that starts with 'no-'.");
  return {
    kind,
    spec: withOwnDescription(spec, kind, settings),
    depth: path.length,
    index,
    instanceIndex: declared.instanceIndex,
    field: declared.field,
    place,
    label: spec.kind === 'named' ? spell(names.find((name) => name.long) ?? names[0], settings) : names[0].text,
    names,
    formerNames,
    prefixes: declared.prefixes,
    variables: variablesOf(declared, names, path, settings),
    formerVariables: formerVariablesOf(declared, names, formerNames, path, settings),
    required: spec.required ?? (kind === 'positional' && values.min > 0),
    method: declared.method,
    initial,
    ...values,
  };
}

/** The arguments that classargs declares itself are described by the catalogue. */
function withOwnDescription(spec: Argument['spec'], kind: Argument['kind'], { messages }: Settings): Argument['spec'] {
  const builtIn = kind === 'help' ? 'aboutHelp' : kind === 'version' ? 'aboutVersion' : undefined;
  const entry = builtIn ?? (spec.color ? 'aboutColor' : spec.json ? 'aboutJson' : undefined);
  return entry && spec.description === undefined
    ? { ...spec, description: () => generalWording(messages)[entry] }
    : spec;
}

/** `--help` and `--version` are flags that belong to no field. */
export function builtInArgument(
  kind: 'help' | 'version',
  names: readonly string[],
  place: string,
  context: ArgumentContext,
): Argument {
  const declared: DeclaredArgument = {
    spec: { kind: 'named', names },
    instanceIndex: -1,
    field: kind,
    place,
    groups: [],
    prefixes: [],
    method: true,
    gaps: NO_GAPS,
    initial: undefined,
    designType: undefined,
  };
  return buildArgument(declared, -1, context, kind);
}
