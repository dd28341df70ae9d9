// The converters and validators of a replica. Ours are the real ones, except that none looks at a file.
import type { Check, Param } from '../../../contract/steps';
import type { ArgumentSpec, Literal } from '../../../declare/records/specs';
import { authorsConverter, type Converter } from '../../../values/converter';
import { Integer, notAChoice, resolveType } from '../../../values/types';
import { DISCREET, inRange, matches } from '../../../values/validators';
import { quantities } from '../../built-parts';
import type { StoredCheck, StoredType } from '../interface/format';
import { madeFrom, UnknownValue, valueFrom } from '../interface/stored-values';
import { fitsImaginedFiles } from './imagined-files';
import { hasWildcard } from './wildcards';

/**
 * For `examples`, whatever the file system or the author's code might accept passes. For `comparing`, a path must fit
 * the imagined files, and a list of results counts as the list of words.
 */
export type Purpose = 'examples' | 'comparing';

const REAL_TYPES: Partial<Record<StoredType['name'], unknown>> = {
  string: String,
  number: Number,
  integer: Integer,
  bigint: BigInt,
  boolean: Boolean,
  date: Date,
  url: URL,
  duration: quantities().Duration,
  size: quantities().ByteSize,
};

export function replicaConverter(type: StoredType, purpose: Purpose): Converter {
  const listed = withChoices(baseConverter(type, purpose), type, purpose);
  const { literals } = type;
  const convert: Converter['convert'] = (text, use) => {
    if (hasWildcard(text)) return madeFrom(text);
    return literals?.includes(text) ? text : listed.convert(text, use);
  };
  const isPath = type.isPath || type.name.includes('-file');
  const definition = isPath ? { name: 'path', parse: String, complete: 'file' as const } : listed.definition;
  return { ...listed, convert, literals, definition };
}

function baseConverter({ name }: StoredType, purpose: Purpose): Converter {
  if (name === 'choice') return { type: 'custom', convert: (text) => text };
  if (name === 'own') return authorsConverter(madeFrom);
  const real = resolveType(REAL_TYPES[name])?.converter;
  if (real) return real;
  // The rest are types of files. To a config file, their values are text.
  const convert = (path: string): unknown => {
    if (purpose === 'comparing' && !fitsImaginedFiles(path, name)) throw new Error('The path does not fit.');
    return madeFrom(path);
  };
  return { type: 'string', convert };
}

function withChoices(base: Converter, type: StoredType, purpose: Purpose): Converter {
  const { name, choiceValues, listsResults } = type;
  if (!type.choices || (listsResults && purpose === 'examples')) return base;
  const choices = new Map(type.choices.map((word, at) => [word, valueFrom(choiceValues?.[at] ?? word) as Literal]));
  const values = new Set<unknown>(choices.values());

  function convertWord(text: string, use?: Parameters<Converter['convert']>[1]): unknown {
    const value = choices.get(text) ?? notAChoice();
    return name === 'choice' ? value : base.convert(text, use);
  }

  /** Any spelling of a listed value will do, such as `0x10` for 16. */
  function convertValue(text: string, use?: Parameters<Converter['convert']>[1]): unknown {
    try {
      const value = base.convert(text, use);
      return values.has(value) ? value : notAChoice();
    } catch {
      return notAChoice();
    }
  }

  const judgesValues = choiceValues && name !== 'choice' && name !== 'own';
  return { ...base, choices, convert: judgesValues ? convertValue : convertWord };
}

export function replicaChecks(
  checks: readonly StoredCheck[],
  purpose: Purpose,
): Pick<ArgumentSpec, 'preValidations' | 'validations'> {
  const checksFor = (onText: boolean): Check<unknown>[] =>
    checks
      .filter((check) => ('onText' in check && check.onText === true) === onText)
      .map((check) => passingUnknownValues(realCheck(check, purpose)));
  return { preValidations: checksFor(true), validations: checksFor(false) };
}

function realCheck(check: StoredCheck, purpose: Purpose): Check<never> {
  if (check.kind === 'range') return inRange(valueFrom(check.min) as number, valueFrom(check.max) as number);
  if (check.kind === 'pattern') return matches(new RegExp(check.source, check.flags));
  const fits = (path: string): boolean =>
    purpose === 'examples' || fitsImaginedFiles(path, check.kind, check.extensions);
  return Object.assign(fits, { [DISCREET]: true });
}

/** The result keeps the check's marks, which messages read. */
function passingUnknownValues(check: Check<never>): Check<unknown> {
  const isUnknown = (value: unknown): boolean =>
    value instanceof UnknownValue || Array.isArray(value) || (typeof value === 'string' && hasWildcard(value));
  const passing = (value: unknown, param: Param): ReturnType<Check<never>> =>
    isUnknown(value) || check(value as never, param);
  return Object.assign(passing, check);
}
