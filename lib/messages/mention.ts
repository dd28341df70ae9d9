// How messages refer to arguments, values and commands.
import { type Argument, type Command, converterAt, type SubCommand } from '../model/model';
import type { Origin } from '../parse/bind/origin';
import { sentenceList, shortList } from '../text/phrases';
import { escapeControls, quoted } from '../text/printable';

/** `'--jobs'`, or `'--jobs' (from environment variable TOOL_JOBS)`. */
export function mention(argument: Argument, origin?: Origin): string {
  const facts = [
    origin?.impliedBy && `implied by '${origin.impliedBy.label}'`,
    origin && origin.source !== 'argv' && fromSource(origin),
  ].filter(Boolean);
  return `'${argument.label}'${facts.length > 0 ? ` (${facts.join(' ')})` : ''}`;
}

export function fromSource(origin: Origin): string {
  if (origin.source === 'config') return `from key ${quoted(origin.key)} in config ${fileName(origin.path)}`;
  return origin.source === 'env' ? `from environment variable ${origin.variable}` : 'from the command line';
}

/** The words after "config". An explorer may give settings without saying which file has them. */
export const fileName = (path: string): string => (path === '' ? 'of an unnamed file' : `file ${quoted(path)}`);

export const mentionAll = (all: readonly Argument[], conjunction: 'and' | 'or'): string =>
  sentenceList(
    all.map((argument) => mention(argument)),
    conjunction,
  );

/** A line with the allowed values, if only some are. */
export function choiceList(argument: Argument, converter = converterAt(argument, 0)): string {
  if (!converter.choices || argument.flag) return '';
  return `\nValid argument values are: ${shortList([...converter.choices.keys()], 40)
    .map(escapeControls)
    .join(',')}`;
}

export const visibleSubcommands = (command: Command): SubCommand[] =>
  command.subcommands?.list.filter(({ spec }) => !spec.hidden) ?? [];

export function commandList(command: Command): string {
  const names = visibleSubcommands(command).map(({ name }) => name);
  return names.length > 0 ? `\nAvailable commands: ${shortList(names, 20).join(', ')}` : '';
}
