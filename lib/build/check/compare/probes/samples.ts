// The texts that probes give to an argument.
import { itemAt } from '../../../../contract/lists';
import { runNow } from '../../../../contract/task';
import { type Argument, type Command, converterAt, lineage } from '../../../../model/model';
import type { CurrentUse } from '../../../../parse/steps/current-use';
import { convertValues } from '../../../../parse/steps/convert';
import { hasNamePrefix } from '../../../../parse/scan/word';
import type { StoredArgument, StoredCheck, StoredType, StoredValue } from '../../interface/format';
import { inStableOrder, isTagged, valueFrom } from '../../interface/stored-values';
import { EXISTING_FILE, IMAGINED_PATHS } from '../../replica/imagined-files';
import { storedArgumentOf } from '../../replica/replica';
import type { Counterparts } from '../counterparts';
import { patternSamples } from './pattern-samples';

const WORDS = ['one', 'two', 'three', 'four'];
const NUMBERS = ['1', '2', '3', '4'];

/** A longer text is shown in a finding only if no shorter one does as well. */
const READABLE_LENGTH = 100;

/** One or two texts for each type, and for each way in which two types differ. */
const OF_EVERY_TYPE = [
  ...[
    ...WORDS,
    ...NUMBERS,
    'true',
    'false',
    '1s',
    '2s',
    '2020-01-02',
    '2020-01-03',
    'https://example.com/',
    ...IMAGINED_PATHS,
  ],
  ...['0', '-1', '1.5', '1e3', '0x10', '9007199254740993', '1kB', 'yes', 'no', 'One', 'key=one', ''],
];

export class Samples {
  readonly #counterparts: Counterparts;
  readonly #known = new Map<Argument, (readonly string[])[]>();

  constructor(counterparts: Counterparts) {
    this.#counterparts = counterparts;
  }

  /** Many texts that the old argument accepts, those first that the new one accepts too. `at` counts a tuple's words. */
  textsFor(argument: Argument, command: Command, at = 0): readonly string[] {
    const lists = this.#known.get(argument) ?? [];
    this.#known.set(argument, lists);
    return (lists[argument.elements ? at : 0] ??= this.#findTexts(argument, command, argument.elements ? at : 0));
  }

  /** Ordinary values. They differ from each other, and by `offset`, where the type allows. */
  valuesFor(argument: Argument, command: Command, count = Math.max(argument.min, 1), offset = 0): string[] {
    return Array.from({ length: count }, (_, at) => {
      const texts = this.textsFor(argument, command, at % (argument.elements?.length ?? 1));
      const ordinary = texts
        .slice(0, WORDS.length)
        .filter((text, index) => index === 0 || isOrdinary(text, argument, command));
      return ordinary[(offset + at) % ordinary.length] ?? '';
    });
  }

  #findTexts(argument: Argument, command: Command, at: number): string[] {
    const counterpart = this.#counterparts.argument(argument, command);
    const [stored, storedNow] = [storedArgumentOf(argument), counterpart && storedArgumentOf(counterpart)];
    const known = knownTexts(stored, at);
    const ofBoth = [stored, ...(storedNow ? [storedNow] : [])].flatMap((each) => tellingTexts(each, at));
    const placeholder = `<${argument.label.replace(/^\W+/, '')}>`;
    const first = needsPlaceholder(argument, at) ? [...known, placeholder] : (stored.types[at]?.choices ?? known);
    const candidates = [...first, ...OF_EVERY_TYPE, ...ofBoth, ...this.valuesInRules(argument, command)];
    const entries = (texts: string[], { keySign }: Argument): string[] =>
      texts.map((text, index) => `key${index || ''}${keySign}${text}`);
    const accepted = [...new Set(argument.shape === 'map' ? entries(candidates, argument) : candidates)].filter(
      (text) => accepts(argument, text, at, command),
    );
    const faultsOf = (text: string): boolean[] => [
      known.length > 0 && !known.includes(text),
      counterpart !== undefined && !accepts(counterpart, text, at, command),
      !isOrdinary(text, argument, command),
      text.length > READABLE_LENGTH,
      // A value that is lost would not show.
      typeof argument.initial !== 'object' && text === textOf(argument.initial, itemAt(stored.types, at).name),
    ];
    const ranks = new Map(accepted.map((text) => [text, faultsOf(text).map(Number).join('')]));
    return accepted.sort((one, other) => inStableOrder(ranks.get(one) ?? '', ranks.get(other) ?? ''));
  }

  /** The texts of the values that a rule, old or new, names for the argument. */
  valuesInRules(argument: Argument, command: Command): string[] {
    const both = [argument, this.#counterparts.argument(argument, command)];
    const { name, choices = [], choiceValues = [] } = itemAt(storedArgumentOf(argument).types, 0);
    return [command, this.#counterparts.lastCommand(command)]
      .flatMap(lineage)
      .flatMap(({ rules }) => [...rules.requiresValues.values(), ...rules.forbidsValues.values()].flat())
      .filter((setting) => setting.argument && both.includes(setting.argument) && typeof setting.value !== 'object')
      .map(({ value }) => choices[choiceValues.indexOf(value as StoredValue)] ?? textOf(value, name));
  }
}

const isOrdinary = (text: string, { separator }: Argument, { settings }: Command): boolean =>
  text !== '' &&
  (text === '-' || !hasNamePrefix(text, settings)) &&
  !(separator !== undefined && text.includes(separator));

/** Only the author's code, or a real file, could tell which texts it accepts. */
const needsPlaceholder = (argument: Argument, at: number): boolean =>
  storedArgumentOf(argument).types[at]?.name === 'own' || argument.spec.configFile !== undefined;

/** Whether the old program surely accepted this text, although the author's code or a file has a say. */
export function isSurelyAccepted(argument: Argument, text: string, at: number): boolean {
  const stored = storedArgumentOf(argument);
  const index = argument.elements ? at : 0;
  const hasOwnSay = needsPlaceholder(argument, index) || stored.ownSteps?.includes('validation');
  return !text.startsWith(EXISTING_FILE) && (!hasOwnSay || knownTexts(stored, index).includes(text));
}

/** For an argument on which the author's code has a say: its choices, and the text of its default. */
function knownTexts({ types, default: value, ownSteps, required }: StoredArgument, at: number): string[] {
  const { name, choices = [], listsResults } = itemAt(types, at);
  if (name !== 'own' && !ownSteps?.includes('validation')) return [];
  const isPlain =
    name !== 'own' && !required && (typeof value === 'number' || typeof value === 'string') && Boolean(value);
  const ofDefault = isTagged(value) && value.kind === 'text' ? [value.text] : isPlain ? [textOf(value, name)] : [];
  return [...ofDefault, ...(name === 'own' && !listsResults ? choices : [])];
}

const textOf = (value: unknown, type: StoredType['name']): string =>
  `${String(value)}${type === 'duration' ? 'ms' : ''}`;

/** The texts at the edges of what the argument accepts. */
function tellingTexts({ types, checks = [], separator }: StoredArgument, at: number): string[] {
  const { name, choices = [], literals = [] } = types[at] ?? itemAt(types, 0);
  const listed = [...choices, ...literals].flatMap((word) => [word, word.toUpperCase(), word.toLowerCase()]);
  const joined = separator === undefined ? [] : [`one${separator}two`, `1${separator}2`];
  return [...listed, ...checks.flatMap((check) => edgesOf(check, name)), ...joined];
}

function edgesOf(check: StoredCheck, type: StoredType['name']): string[] {
  if (check.kind === 'range') return [check.min, check.max].flatMap(numbersAround).map((each) => textOf(each, type));
  // A pattern may name a word only to refuse it.
  if (check.kind === 'pattern')
    return [...patternSamples(check.source, check.flags), ...(check.source.match(/\w{2,}/g) ?? [])];
  return (check.extensions ?? []).map((extension) => EXISTING_FILE + extension);
}

function numbersAround(stored: StoredValue): (number | bigint)[] {
  const bound = valueFrom(stored) as number | bigint;
  if (typeof bound === 'bigint') return [bound, bound - 1n, bound + 1n];
  return Number.isFinite(bound)
    ? [bound, Math.floor(bound), Math.ceil(bound), bound - 1, bound + 1, bound - 0.5, bound + 0.5]
    : [];
}

/** Whether the text passes the argument's type and our validators. */
function accepts(argument: Argument, text: string, at: number, { settings }: Command): boolean {
  const single = { ...argument, elements: undefined, converter: converterAt(argument, at) };
  const use = { argument: single, run: { signal: undefined }, param: { name: '', values: [text], config: settings } };
  try {
    runNow(convertValues(use as unknown as CurrentUse, [text]));
    return true;
  } catch {
    return false;
  }
}
