// Lays out the help screen.
import type { CommandDescription, DescribedValue } from '../contract/command-tree';
import { escapeControls, stripAnsi } from '../text/printable';
import { displayWidth } from '../text/width';
import { fill, wrap } from '../text/wrap';
import type { Screen } from './screen';
import { deprecationNotice, type Entry, isVerbatim, type Section, sectionsOf } from './sections';
import { helpWording } from './wording';

/** With fewer columns left than this, text goes under its term and not beside it. */
const MIN_TEXT_WIDTH = 28;
const MAX_TERM_WIDTH = 34;

export function helpText(command: CommandDescription, screen: Screen, verbose: boolean): string {
  const { width, paint } = screen;
  const say = helpWording(screen.messages);
  const sections = sectionsOf(say, command, verbose).map(alignLongNames);
  const termWidths = sections.flatMap(({ entries }) => entries.map(({ term }) => displayWidth(term)));
  const column = termWidths.reduce((widest, each) => (each <= MAX_TERM_WIDTH ? Math.max(widest, each) : widest), 4) + 4;
  const heading = (title: string): string[] => wrap(say.heading({ title }), width).map((line) => paint.heading(line));
  const paragraph = (text: string): string[] => proseLines(text, width);
  const examples = command.examples.flatMap(({ line, text }) => [
    ...line.split('\n').map((each) => `  ${paint.command(each)}`),
    ...indented(text, 6, width),
  ]);
  const blocks = [
    usageLines(command.usage, screen),
    paragraph(command.description || command.shortDescription),
    deprecationNotice(say, command).flatMap((notice) => wrap(notice, width).map((line) => paint.warning(line))),
    ...sections.map((section) => [
      ...heading(section.title),
      ...indented(section.text, 2, width),
      ...section.entries.flatMap((entry) => entryLines(entry, section.kind, column, screen)),
    ]),
    examples.length > 0 ? [...heading(say.titleExamples), ...examples] : [],
    paragraph(command.epilog),
  ];
  const text = blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
  return screen.color ? text : stripAnsi(text);
}

export function usageLines(usage: string, { width, paint, messages }: Screen): string[] {
  const label = helpWording(messages).usageLabel;
  const margin = displayWidth(label);
  const lines = usage.split('\n').flatMap((line) => fill(usagePieces(line), Math.max(width - margin - 1, 1), 'syntax'));
  return lines.map((line, at) => `${at === 0 ? paint.heading(label) : ' '.repeat(margin)} ${line}`.trimEnd());
}

/** Splits at the spaces outside brackets. */
function usagePieces(line: string): string[] {
  const pieces: string[] = [];
  let depth = 0;
  for (const word of line.trim().split(' ')) {
    if (depth > 0) pieces[pieces.length - 1] += ` ${word}`;
    else pieces.push(word);
    depth += word.split(/[[(]/).length - word.split(/[\])]/).length;
  }
  return pieces;
}

/** An author's indented lines stay as they are written, because they may be a table or a diagram. */
function proseLines(text: string, width: number): string[] {
  return text
    ? text.split(/\r?\n/).flatMap((line) => wrap(line, isVerbatim(line) ? Infinity : Math.max(width, 1)))
    : [];
}

const indent = (lines: readonly string[], size: number): string[] =>
  lines.map((line) => (' '.repeat(size) + line).trimEnd());

const indented = (text: string, size: number, width: number): string[] => indent(proseLines(text, width - size), size);

/** Puts `--long` under the long name of `-s, --short`. */
function alignLongNames(section: Section): Section {
  if (!section.entries.some(({ term }) => /^-[^-], --/.test(term))) return section;
  return {
    ...section,
    entries: section.entries.map((entry) =>
      entry.term.startsWith('--') ? { ...entry, term: `    ${entry.term}` } : entry,
    ),
  };
}

function entryLines(entry: Entry, kind: Section['kind'], column: number, screen: Screen): string[] {
  const { width, paint } = screen;
  const beside = width - column >= MIN_TEXT_WIDTH;
  const term = beside ? entry.term : entry.term.trimStart();
  const margin = beside ? column : 6;
  const paintTerm = (line: string): string =>
    line.replace(/[^\s,]\S*?(?=,?\s|$)/g, (word) =>
      (kind === 'commands' && !/^[<[]/.test(word) ? paint.command : /^[<[\w]/.test(word) ? paint.value : paint.name)(
        word,
      ),
    );
  const terms = indent(wrap(term, Math.max(width - 2, 1)), 2).map(paintTerm);
  const texts = textLines(entry, Math.max(width - margin, 1), screen);
  const gap = column - 2 - displayWidth(term);
  const first = beside && gap >= 2 && texts.length > 0 ? [[terms.pop(), texts.shift()].join(' '.repeat(gap))] : [];
  return [...terms, ...first, ...indent(texts, margin)];
}

/** Notes follow the text's last line, each kept whole where a line can hold it. */
function textLines({ text, notes, values = [] }: Entry, width: number, screen: Screen): string[] {
  const { paint } = screen;
  const lines = proseLines(text, width);
  for (const note of notes) {
    const whole = `[${note}]`;
    const noteLines = wrap(whole, width);
    const last = lines.at(-1);
    const fits = last !== undefined && noteLines.length === 1 && displayWidth(last) + 1 + displayWidth(whole) <= width;
    if (fits) lines[lines.length - 1] += ` ${paint.note(whole)}`;
    else lines.push(...noteLines.map((line) => paint.note(line)));
  }
  return [...lines, ...values.flatMap((each) => valueLines(each, width, screen))];
}

/** An item of a list: `- fast: Skip the checks.` */
function valueLines({ value, description }: DescribedValue, width: number, { paint, messages }: Screen): string[] {
  const title = paint.value(escapeControls(value || "''"));
  // A full-width colon has its own space.
  const text = description
    ? helpWording(messages)
        .heading({ title })
        .replace(/[^\uff1a]$/, '$& ') + description
    : title;
  return indented(text, 2, width).map((line, at) => (at === 0 ? `-${line.slice(1)}` : line));
}
