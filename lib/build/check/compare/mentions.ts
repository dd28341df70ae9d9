// How findings name commands, arguments, types and values.
import { type Argument, type Command, commandAt, pathOf } from '../../../model/model';
import { quoted } from '../../../text/printable';
import type { StoredType, StoredValue } from '../interface/format';
import { valueText } from '../interface/stored-values';
import { storedArgumentOf } from '../replica/replica';

/** `'remote add'`, or the program's name for the root. */
export const commandMention = (command: Command): string => quoted(pathOf(command).join(' ') || command.name);

export const labelOf = ({ kind, label }: Argument): string =>
  kind === 'named' || kind === 'key' ? label : `<${label}>`;

/** `'copy --level'`. `below` is the argument's command, or one below that. */
export function argumentMention(argument: Argument, below: Command): string {
  const mention = quoted([...pathOf(commandAt(below, argument.depth)), labelOf(argument)].join(' '));
  return argument.kind === 'key' ? `The config key ${mention}` : mention;
}

/** `'--a' and '--b'`. */
export const labelList = (all: readonly Argument[], conjunction = 'and'): string =>
  all.map((argument) => quoted(labelOf(argument))).join(` ${conjunction} `);

const TYPE_NAMES: Partial<Record<StoredType['name'], string>> = {
  integer: 'Integer',
  date: 'Date',
  url: 'URL',
  duration: 'Duration',
  size: 'ByteSize',
  'input-file': 'InputFile',
  'output-file': 'OutputFile',
  'output-file-with-parents': 'OutputFile',
};

/** The argument's type, much as its author writes it: `InputFile[]`. */
export function typeText(argument: Argument): string {
  const { types, isTuple, collection } = storedArgumentOf(argument);
  const names = types.map(({ name, definedAs }) => definedAs ?? TYPE_NAMES[name] ?? name).join(', ');
  const item = isTuple ? `[${names}]` : names;
  if (!collection) return item;
  return {
    list: `${item}[]`,
    lists: `${item}[][]`,
    set: `Set<${item}>`,
    map: `Map<string, ${item}>`,
    record: `Record<string, ${item}>`,
  }[collection];
}

/** A duration is shown with its unit. */
export function valueTextFor(argument: Argument, value: StoredValue | undefined): string {
  const isDuration = typeof value === 'number' && storedArgumentOf(argument).types[0]?.name === 'duration';
  return isDuration ? `${value}ms` : valueText(value);
}
