// The environment variables that arguments read.
import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { standIn } from '../../host/stand-in';
import type { DeclaredArgument } from '../members/declared';
import type { Argument, Command, Name } from '../model';
import { kebabCase } from './names';

const upperSnake = (parts: readonly string[]): string =>
  parts
    .map((part) => kebabCase(part))
    .join('_')
    .toUpperCase()
    .replace(/[^\dA-Z\x80-\uffff]+/g, '_');

/** A prefix in capitals is not split into words, as `K8S` would be after its digit. */
const asOneWord = (prefix: string): string => (prefix === prefix.toUpperCase() ? prefix.toLowerCase() : prefix);

/** `path` has the subcommands that lead to the argument's command. */
export function variablesOf(
  { spec, prefixes, method, field }: DeclaredArgument,
  names: readonly Name[],
  path: readonly string[],
  { envPrefix }: Settings,
  prefix = envPrefix && asOneWord(envPrefix),
): string[] {
  if (spec.env) {
    const start = prefixes.length > 0 ? `${upperSnake(prefixes)}_` : '';
    return spec.env.flatMap((name) => (name === false ? [] : start + name));
  }
  if (prefix === undefined || spec.kind !== 'named' || method) return [];
  return [upperSnake([prefix, ...path, names.find(({ long }) => long)?.text ?? field])];
}

export function formerVariablesOf(
  declared: DeclaredArgument,
  names: readonly Name[],
  formerNames: readonly Name[],
  path: readonly string[],
  settings: Settings,
): string[] {
  const { envPrefix } = settings;
  if (declared.spec.env || envPrefix === undefined) return [];
  const former = formerNames.filter(({ long, listed }) => long && listed).map((name) => [name]);
  const variablesFor = (all: readonly (readonly Name[])[], prefix?: string): string[] =>
    all.flatMap((each) => variablesOf(declared, each, path, settings, prefix));
  // Users may have set the split form of such a prefix, `K8_S`, which help has shown them.
  const hasSplitForm = /\d[A-Z]/.test(envPrefix) && asOneWord(envPrefix) !== envPrefix;
  return [...variablesFor(former), ...(hasSplitForm ? variablesFor([names, ...former], envPrefix) : [])];
}

/** The variable that gives the argument a value, under its current name or a former one. */
export const variableFor = ({ variables, formerVariables }: Argument, settings: Settings): SetVariable | undefined =>
  firstSet([...variables, ...formerVariables], settings);

interface SetVariable {
  readonly name: string;
  readonly text: string;
}

/** The first of these variables that is set and not empty. */
export function firstSet(variables: readonly string[], { env }: Settings): SetVariable | undefined {
  for (const name of variables) {
    standIn()?.hideVariable(name);
    const text = env[name];
    if (typeof text === 'string' && text !== '') return { name, text };
  }
  return undefined;
}

/**
 * Two arguments may read one variable if both name it with `EnvFallback`. A clash of a name from `envPrefix` is an
 * accident, and is refused.
 */
export function checkVariables(commands: readonly Command[]): void {
  const readers = new Map<string, Argument>();
  for (const argument of commands.flatMap((command) => command.arguments)) {
    for (const name of new Set([...argument.variables, ...argument.formerVariables])) {
      const other = readers.get(name);
      if (other && !(other.spec.env && argument.spec.env)) {
        refuse(
          argument.place,
          `${other.place} reads ${name} too. Give one of them another EnvFallback(), or EnvFallback(false).`,
        );
      }
      readers.set(name, argument);
    }
  }
}
