// How one argument is written in help.
import { type Argument, type Command, commandAt, type FieldValue, lineage, pathOf } from '../model/model';
import { entriesOf, findName, spell } from '../model/arguments/names';
import { escapeControls } from '../text/printable';
import { type Converter, formatted, scalarName } from '../values/converter';
import { spellingOf } from '../values/types';
import { lacks } from '../model/preview';
import { mapItems } from '../model/arguments/items';
import { type HelpWording, helpWording } from './wording';

/**
 * The argument's listed names that are valid at `command`, short names first. A subcommand's argument may have taken
 * some of an inherited argument's names.
 */
export function namesIn(command: Command, argument: Argument): string[] {
  if (argument.spec.kind !== 'named') return [argument.label];
  return argument.names
    .filter((name) => name.listed)
    .sort((a, b) => Number(a.long) - Number(b.long))
    .map((name) => spell(name, command.settings))
    .filter((spelling) => findName(command.names, spelling)?.argument === argument);
}

/** A `ConfigKey` with the sections that lead to it in the nearest config file: `serve.routes`. */
export function keyInFile(command: Command, { depth, prefixes, field }: Argument): string {
  const owner = commandAt(command, depth);
  const fileDepth = lineage(owner).findLastIndex(({ configFiles }) => configFiles.length > 0);
  return [...pathOf(owner).slice(fileDepth), ...prefixes, field].join('.');
}

/** The entry in a list of arguments: `-j, --jobs <jobs>`. */
export function listSyntax(command: Command, argument: Argument): string {
  if (argument.spec.kind !== 'named') return usageSyntax(command, argument, !argument.required);
  const syntax = namesIn(command, argument).join(', ') + valueSyntax(command, argument);
  // The `--no-` form is shown for `Negatable`, and for a flag that starts as true, where no other form changes
  // anything.
  const negation = argument.initial === true || argument.spec.negation ? negationOf(command, argument) : undefined;
  return negation ? `${syntax}, ${negation}` : syntax;
}

function negationOf({ names }: Command, argument: Argument): string | undefined {
  const forms = entriesOf(names).filter((entry) => entry.negated && entry.argument === argument);
  return (forms.find(({ listed }) => listed) ?? forms.find(({ long }) => !long))?.spelling;
}

/** The positionals in their order, and then what follows `--`. */
export function unnamedArguments({ positions, trailing }: Command): Argument[] {
  return [...positions.list.map(({ argument }) => argument), ...(trailing ? [trailing] : [])];
}

/** Empty for a preview that cannot tell how many words a positional takes. */
export function positionalSyntax(command: Command): string {
  const shown = unnamedArguments(command).filter(({ spec }) => !spec.hidden);
  if (shown.some((argument) => lacks(argument, 'shape'))) return '';
  return shown.map((argument) => usageSyntax(command, argument, !argument.required)).join(' ');
}

/** Whether the value is that of a field which nobody has given. A field with a default is unset by its `--no-` form. */
export function asksForUnset({ argument, value }: FieldValue): boolean {
  const negation = argument?.initial === undefined ? undefined : argument.spec.negation;
  return value === undefined && !(negation && negation.value === undefined);
}

/** How a user would give a field this value: `--no-cache`, `--mode=fast`. */
export function valueSpelling(command: Command, fieldValue: FieldValue): string {
  const { argument, field, value } = fieldValue;
  const text = argument?.spec.secret
    ? '***'
    : (valueText(argument ? withFormats(argument, value) : value, argument?.converter) ?? '');
  if (!argument) return `${field}=${text}`;
  const { label, isSwitch, spec } = argument;
  const isNegation = isSwitch ? value === false : spec.negation !== undefined && value === spec.negation.value;
  if ((isSwitch && value === true) || (spec.noValue?.forced && spec.noValue.value === value)) return label;
  if (asksForUnset(fieldValue)) return helpWording(command.settings.messages).argumentUnset({ name: label });
  return (isNegation ? negationOf(command, argument) : undefined) ?? label + command.settings.assignChar + text;
}

/** The field's value, with the text that a defined type's `format` gives in place of each of its values. */
export function withFormats(argument: Argument, value: unknown): unknown {
  const isDefined = (argument.elements ?? [argument.converter]).some(({ definition }) => definition);
  return isDefined ? mapItems(argument, value, (item, converter) => formatted(item, converter) ?? item) : value;
}

/** A value as it would be typed; undefined for one that has no such form. */
export function valueText(value: unknown, converter: Converter | undefined): string | undefined {
  const show = (item: unknown): string | undefined => valueText(item, converter);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (value instanceof Map)
    return show([...(value as Map<unknown, unknown>)].map(([key, item]) => `${String(key)}=${show(item) ?? ''}`));
  if (Array.isArray(value) || value instanceof Set)
    return [...(value as Iterable<unknown>)].flatMap((item) => show(item) ?? []).join(', ');
  const { toString } = Object(value) as { toString?: unknown };
  if (typeof value === 'function' || !toString || toString === Object.prototype.toString) return undefined;
  const text = spellingOf(value, converter) ?? String(value);
  return text.trim() === text ? escapeControls(text) : `'${escapeControls(text)}'`;
}

export function usageSyntax(command: Command, argument: Argument, optional: boolean): string {
  const bracket = (text: string): string => (optional ? inBrackets(text) : text);
  if (argument.spec.kind === 'named') return bracket(argument.label + valueSyntax(command, argument));
  const words = repeated(
    helpWording(command.settings.messages),
    argument,
    placeholderOf(argument) ?? (/^[<[]/.test(argument.label) ? argument.label : `<${argument.label}>`),
  );
  return bracket(argument.kind === 'trailing' ? `${command.settings.endOfNamedArgs} ${words}` : words);
}

/** Stands after a name of which help cannot tell whether it takes a value. */
export const UNKNOWN_VALUE = '[...]';

/** A placeholder may have brought its own. */
const inBrackets = (text: string): string => (/^\[[^[\]]*\]$/.test(text) ? text : `[${text}]`);

/** A bare lower-case word would look like a word to type. */
function placeholderOf({ spec: { placeholder } }: Argument): string | undefined {
  return placeholder && /^\p{Ll}[\p{L}\d_-]*$/u.test(placeholder) ? `<${placeholder}>` : placeholder;
}

function valueSyntax({ settings }: Command, argument: Argument): string {
  if (argument.flag) return lacks(argument, 'presence') ? ` ${UNKNOWN_VALUE}` : '';
  const { spec, presence, shape } = argument;
  const say = helpWording(settings.messages);
  const name = argument.names.find(({ long }) => long)?.text ?? say.placeholderValue;
  const inner = inlineChoices(argument.converter) ?? (shape === 'map' ? say.placeholderValue : name);
  const value =
    placeholderOf(argument) ?? (shape === 'map' ? `<${say.placeholderKey}${argument.keySign}${inner}>` : `<${inner}>`);
  if (!spec.attachedOnly)
    return presence === 'optional'
      ? ` ${inBrackets(repeated(say, argument, value))}`
      : ` ${repeated(say, argument, value)}`;
  return presence === 'optional'
    ? `[${settings.assignChar}${spec.placeholder ?? value.slice(1, -1)}]`
    : settings.assignChar + value;
}

/** A few short choices say more than a placeholder. */
function inlineChoices(converter: Converter): string | undefined {
  const text = [...(converter.choices?.keys() ?? [])].map(escapeControls).join('|');
  return text !== '' && text.length <= 20 && !text.includes(' ') ? text : undefined;
}

function repeated(
  say: HelpWording,
  { several, min, max, separator, spec, elements, kind }: Argument,
  value: string,
): string {
  if (elements && spec.placeholder && spec.placeholder.includes(separator ?? ' ')) return value;
  if (spec.placeholder?.includes(' ') || spec.placeholder?.includes('...')) return value;
  if (elements) {
    const wordFor = (each: Converter): string =>
      kind === 'named' && !spec.placeholder
        ? `<${inlineChoices(each) ?? say.placeholderType({ type: scalarName(each) }).replaceAll(' ', '-')}>`
        : value;
    return elements.map(wordFor).join(separator ?? ' ');
  }
  if (separator !== undefined && separator.trim() !== '') return `${value}[${separator}...]`;
  if (!several) return value;
  return min === max && max <= 3 ? Array<string>(max).fill(value).join(' ') : `${value}...`;
}
