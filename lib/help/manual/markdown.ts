// Writes one command as a part of a Markdown document.
import type { CommandTree } from '../../contract/command-tree';
import { deprecationNotice, type Entry, sectionsOf } from '../sections';
import { entryText, oneLine, paragraphsOf, runsOf } from './pages';
import type { ManualWording } from './wording';

export function markdownOf(say: ManualWording, command: CommandTree): string {
  const isRoot = command.path.length === 1;
  const heading = (text: string): string => `${isRoot ? '##' : '###'} ${escape(oneLine(text))}`;
  const blocks = [
    `${isRoot ? '#' : '##'} ${escape(command.path.join(' '))}`,
    ...prose(command.description || command.shortDescription),
    ...deprecationNotice(say, command).flatMap(prose),
    ...(isRoot && command.version !== null ? prose(say.manualVersion({ version: command.version })) : []),
    codeBlock(command.usage),
    ...sectionsOf(say, command, false).flatMap(({ title, text, entries }) => [
      heading(title),
      ...prose(text),
      entries.map(entryItem).join('\n'),
    ]),
    ...(command.examples.length > 0 ? [heading(say.titleExamples)] : []),
    ...command.examples.flatMap(({ line, text }) => [...prose(text), codeBlock(line)]),
    ...prose(command.epilog),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** The entry's described values are a list inside it. */
function entryItem(entry: Entry): string {
  const values = (entry.values ?? []).map(({ value, description }) => listItem(value || "''", prose(description)));
  return [listItem(entry.term, prose(entryText(entry))), ...values.map((item) => item.replace(/^(?=.)/gm, '  '))].join(
    '\n',
  );
}

function listItem(term: string, paragraphs: readonly string[]): string {
  const ticks = fenceFor(term, 1);
  const code = ticks.length > 1 ? `${ticks} ${oneLine(term)} ${ticks}` : `\`${oneLine(term)}\``;
  // A code block must start its line.
  const text = paragraphs.join('\n\n').replace(/^(?=```)/, '\n\n');
  return `- ${code}${text ? `: ${text.replace(/\n(?!\n)/g, '\n  ')}` : ''}`;
}

function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return [`${fence}text`, ...paragraphsOf(text).flat(), fence].join('\n');
}

/** More backquotes than the text has in a row. */
function fenceFor(text: string, fewest: number): string {
  return '`'.repeat(Math.max(fewest, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

/** A backslash at the end of a line keeps the author's line break. */
const prose = (text: string): string[] =>
  paragraphsOf(text)
    .flatMap(runsOf)
    .map(({ verbatim, lines }) => (verbatim ? codeBlock(lines.join('\n')) : lines.map(escape).join('\\\n')));

function escape(line: string): string {
  const entities: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };
  return line
    .replace(/[\\`*_[\]|~#$<>&]/g, (char) => entities[char] ?? `\\${char}`)
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}
