// How one argument is written in help.
import type { Argument, Command } from '../model/model';
import { findName, spell } from '../model/names';
import { escapeControls } from './echo';

/** The spellings by which `command` knows the argument, short ones first. A nearer argument may have taken some. */
export function namesIn(command: Command, argument: Argument): string[] {
  if (argument.spec.kind !== 'named') return [argument.label];
  return argument.names
    .filter((name) => name.listed)
    .sort((a, b) => Number(a.long) - Number(b.long))
    .map((name) => spell(name, command.settings))
    .filter((spelling) => findName(command.names, spelling)?.argument === argument);
}

/** The entry in a list of arguments: `-j, --jobs <jobs>`. */
export function listSyntax(command: Command, argument: Argument): string {
  if (argument.spec.kind !== 'named') return usageSyntax(command, argument, !argument.required);
  const { longNamePrefix } = command.settings;
  const names = namesIn(command, argument).map((name) => {
    // The negation is worth showing where it is the only form that changes anything.
    const text = name.slice(longNamePrefix.length);
    const negation = argument.initial === true ? findName(command.names, `${longNamePrefix}no-${text}`) : undefined;
    return negation?.listed && negation.argument === argument ? `${longNamePrefix}[no-]${text}` : name;
  });
  return names.join(', ') + valueSyntax(command, argument);
}

export function usageSyntax(command: Command, argument: Argument, optional: boolean): string {
  const bracket = (text: string): string => (optional ? `[${text}]` : text);
  if (argument.spec.kind === 'named') return bracket(argument.label + valueSyntax(command, argument));
  const words = repeated(argument, argument.spec.placeholder ?? `<${argument.label}>`);
  return bracket(argument.kind === 'trailing' ? `${command.settings.endOfNamedArgs} ${words}` : words);
}

function valueSyntax({ settings }: Command, argument: Argument): string {
  if (argument.flag) return '';
  const { spec, presence, shape } = argument;
  const name = argument.names.find(({ long }) => long)?.text ?? 'value';
  const inner = inlineChoices(argument) ?? (shape === 'map' ? 'value' : name);
  const value = spec.placeholder ?? (shape === 'map' ? `<key${argument.keySign}${inner}>` : `<${inner}>`);
  if (!spec.attachedOnly)
    return presence === 'optional' ? ` [${repeated(argument, value)}]` : ` ${repeated(argument, value)}`;
  return presence === 'optional'
    ? `[${settings.assignChar}${spec.placeholder ?? value.slice(1, -1)}]`
    : settings.assignChar + value;
}

/** A few short choices say more than a placeholder. */
function inlineChoices({ converter }: Argument): string | undefined {
  const text = [...(converter.choices?.keys() ?? [])].map(escapeControls).join('|');
  return text !== '' && text.length <= 20 && !text.includes(' ') ? text : undefined;
}

function repeated({ several, min, max, separator, spec }: Argument, value: string): string {
  if (spec.placeholder?.includes(' ') || spec.placeholder?.includes('...')) return value;
  if (separator !== undefined && separator.trim() !== '') return `${value}[${separator}...]`;
  if (!several) return value;
  return min === max && max <= 3 ? Array<string>(max).fill(value).join(' ') : `${value}...`;
}
