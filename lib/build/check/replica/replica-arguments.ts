// The arguments of a replica's command.
import type { Settings } from '../../../contract/config';
import { isNonEmpty, itemAt, type NonEmpty } from '../../../contract/lists';
import type { ArgumentSpec } from '../../../declare/records/specs';
import { prefixSpellings, spell } from '../../../model/arguments/names';
import type { Argument, Name, Values } from '../../../model/model';
import { NO_GAPS } from '../../../model/preview';
import { textConverter } from '../../../values/types';
import type { StoredArgument, StoredCommand } from '../interface/format';
import { isTagged, madeFrom, valueFrom } from '../interface/stored-values';
import { type Purpose, replicaChecks, replicaConverter } from './replica-values';

/** They come in the order of the stored ones. */
export function replicaArguments(
  command: StoredCommand,
  settings: Settings,
  purpose: Purpose,
  deprecationOf: (id: string) => { deprecated?: string },
): Argument[] {
  // Included classes may have fields of one name. Each further one gets an instance of its own.
  const namesakes = new Map<string, number>();
  return command.arguments.map((stored, index) => {
    const { kind, field, id } = stored;
    const instanceIndex = namesakes.get(field) ?? 0;
    namesakes.set(field, instanceIndex + 1);
    const names = namesFrom(stored, stored.names, stored.unlistedNames);
    if (!isNonEmpty(names)) throw new Error(`'${id}' has no name`);
    const isConfigFile = command.configFiles?.some(({ argument }) => argument === id);
    return {
      kind,
      spec: { ...specOf(stored, purpose), ...deprecationOf(id), ...(isConfigFile && { configFile: {} }) },
      depth: command.path.length,
      index,
      instanceIndex,
      field,
      place: [...command.path, id].join(' '),
      label: labelOf(stored, names, settings),
      names,
      formerNames: namesFrom(stored, stored.formerNames, stored.unlistedFormerNames),
      prefixes: stored.prefixes ?? [],
      variables: stored.variables ?? [],
      formerVariables: stored.formerVariables ?? [],
      required: stored.required ?? false,
      method: stored.ownSteps?.includes('callback') ?? false,
      // A counter must start as a number, even if its default is computed.
      initial: stored.value === 'counter' && isTagged(stored.default) ? 0 : valueFrom(stored.default),
      ...valuesOf(stored, settings, purpose),
    };
  });
}

const labelOf = ({ kind }: StoredArgument, names: NonEmpty<Name>, settings: Settings): string =>
  kind === 'named' ? spell(names.find(({ long }) => long) ?? names[0], settings) : names[0].text;

function namesFrom(stored: StoredArgument, listed: readonly string[] = [], unlisted: readonly string[] = []): Name[] {
  function nameFrom(written: string, isListed: boolean): Name {
    const text = stored.kind === 'named' ? written.replace(/^--?/, '') : written;
    const long = stored.kind !== 'named' || written.startsWith('--');
    const spellings = prefixSpellings(stored.prefixes ?? []).filter((each) => each.length > 0);
    const prefixes = spellings.find((each) => text.startsWith(`${each.join('-')}-`));
    const parts = prefixes ? [...prefixes, text.slice(prefixes.join('-').length + 1)] : [text];
    return { text, parts, long, listed: isListed };
  }
  return [...listed.map((name) => nameFrom(name, true)), ...unlisted.map((name) => nameFrom(name, false))];
}

function valuesOf(stored: StoredArgument, settings: Settings, purpose: Purpose): Values {
  const { collection = 'single', value = 'required', ownSteps = [] } = stored;
  const shape = collection === 'set' ? 'list' : collection === 'record' ? 'map' : collection;
  const converters = stored.types.map((type) => replicaConverter(type, purpose));
  const elements = stored.isTuple ? converters : undefined;
  const presence = value === 'switch' ? 'optional' : value === 'counter' ? 'none' : value;
  return {
    shape,
    container: collection === 'set' || collection === 'record' ? collection : undefined,
    converter: elements ? { ...textConverter, type: 'custom' } : itemAt(converters, 0),
    elements,
    presence,
    flag: presence === 'none' || value === 'switch',
    isSwitch: value === 'switch',
    gaps: NO_GAPS,
    several: stored.several ?? false,
    min: elements?.length ?? stored.min ?? 1,
    max: elements?.length ?? stored.max ?? Infinity,
    boundsPerUse: shape === 'lists' || elements !== undefined || (shape === 'single' && ownSteps.includes('parseAll')),
    separator: stored.separator,
    keySign: settings.assignKeyValueChar,
  };
}

/** Each of the author's steps has a stand-in, whose result tells what the step was given. */
function specOf(stored: StoredArgument, purpose: Purpose): ArgumentSpec {
  const { kind, bare, negation, attachedOnly, greedy, ignoreCase, local, hidden, merge, bypassRequired, min } = stored;
  const has = (step: NonNullable<StoredArgument['ownSteps']>[number]): boolean =>
    stored.ownSteps?.includes(step) ?? false;
  return {
    kind,
    attachedOnly,
    greedy,
    ignoreCase,
    local,
    hidden,
    merge,
    bypassRequired,
    min,
    counter: stored.value === 'counter',
    noValue: bare && { value: valueFrom(bare.value), forced: stored.value === 'none' },
    negation: negation && { value: valueFrom(negation.value) },
    type: bare?.clearsCollection ? undefined : { given: String },
    schema: (value: unknown) => value,
    ...replicaChecks(stored.checks ?? [], purpose),
    ...(has('action') && { action: (current: unknown, value: unknown) => [current, value] }),
    ...(has('actionNoValue') && { actionNoValue: (current: unknown) => [current] }),
    ...(has('parseAll') && { parseAll: (texts: string[]) => texts.map(madeFrom) }),
  };
}
