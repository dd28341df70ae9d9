// How messages refer to arguments, values and commands.
import { type Argument, type Command, converterAt, type SubCommand } from '../model/model';
import type { Origin } from '../parse/bind/origin';
import { sentenceList, shortList, typeOrLiterals } from '../text/phrases';
import { escapeControls, quoted } from '../text/printable';
import { scalarName } from '../values/converter';
import type { Hint } from './explanation';
import type { ErrorWording } from './wording';

/** A name that the author has declared, which needs no escaping. */
export const named = (name: string): string => `'${name}'`;

/** `'--jobs'`, or `'--jobs' (from environment variable TOOL_JOBS)`. */
export const mention = (say: ErrorWording, { label }: Argument, origin?: Origin): string =>
  withOrigin(say, named(label), origin);

/** Adds where `subject` came from, unless the user has typed it. */
export function withOrigin(say: ErrorWording, subject: string, origin: Origin | undefined): string {
  const outer = origin && origin.source !== 'argv' ? sourceOf(say, origin) : undefined;
  const source = origin?.impliedBy ? say.sourceImplied({ name: named(origin.impliedBy.label), source: outer }) : outer;
  return source === undefined ? subject : say.withSource({ subject, source });
}

export function sourceOf(say: ErrorWording, origin: Origin): string {
  if (origin.source === 'config') return say.sourceKey({ key: quoted(origin.key), file: fileName(origin.path) });
  return origin.source === 'env' ? say.sourceVariable({ variable: origin.variable }) : say.sourceLine;
}

/** An explorer may give settings without saying which file has them. */
export const fileName = (path: string): string | undefined => (path === '' ? undefined : quoted(path));

export const mentionAll = (say: ErrorWording, all: readonly Argument[], conjunction: 'and' | 'or'): string =>
  sentenceList(
    say,
    all.map(({ label }) => named(label)),
    conjunction,
  );

/** The allowed values, if only some are, or a type with its literals. */
export function choiceList(say: ErrorWording, argument: Argument, converter = converterAt(argument, 0)): Hint {
  if (converter.literals)
    return say.hintChoices({ choices: typeOrLiterals(say, scalarName(converter), converter.literals) });
  if (!converter.choices || argument.flag) return undefined;
  return say.hintChoices({ choices: shortList(say, [...converter.choices.keys()].map(escapeControls), 40).join(',') });
}

export const visibleSubcommands = (command: Command): SubCommand[] =>
  command.subcommands?.list.filter(({ spec }) => !spec.hidden) ?? [];

export function commandList(say: ErrorWording, command: Command): Hint {
  const names = visibleSubcommands(command).map(({ name }) => name);
  return names.length > 0 ? say.hintCommands({ names: shortList(say, names, 20).join(', ') }) : undefined;
}
