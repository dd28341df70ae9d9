// Writes one command as a man(7) page.
import type { CommandTree } from '../../contract/command-tree';
import { breakableParts } from '../../text/line-breaks';
import { escapeControls } from '../../text/printable';
import { deprecationNotice, type Entry, sectionsOf } from '../sections';
import { entryText, oneLine, paragraphsOf, runsOf } from './pages';
import type { ManualWording } from './wording';

/** The name must be safe as a file's, whatever the commands are called. */
export const manPageName = (path: readonly string[]): string => path.join('-').replace(/^\.|[\s/\\:*?"<>|]/g, '_');

export function manPageOf(say: ManualWording, command: CommandTree, date: Date): string {
  const { path, examples } = command;
  const name = manPageName(path);
  const source = [path[0], command.version].join(' ');
  const related = [
    ...(path.length > 1 ? [path.slice(0, -1)] : []),
    ...command.subcommands.filter(({ hidden }) => !hidden).map((subcommand) => subcommand.path),
  ];
  const description = [command.description, ...deprecationNotice(say, command)];
  const summary = oneLine(command.shortDescription) || path.join(' ');
  const lines = [
    ...(/[^ -~]/.test(say.manName + name + summary) ? ['.\\" -*- coding: utf-8 -*-'] : []),
    `.TH ${argument(name.toUpperCase())} 1 ${date.toISOString().slice(0, 10)} ${argument(source)} ${argument(say.manVolume)}`,
    // Hyphenation and justification would break names such as --dry-run.
    '.nh',
    '.ad l',
    // apropos reads this section, and knows no escapes for letters or breaks.
    `.SH "${escapeAscii(oneLine(say.manName))}"`,
    `${escapeAscii(name)} \\- ${clausesOf(summary).map(escapeAscii).join('\n')}`,
    ...section(say.manSynopsis, prose(command.usage, '.PP')),
    ...section(say.manDescription, prose(description.join('\n\n'), '.PP')),
    ...sectionsOf(say, command, false).flatMap(({ title, text, entries }) =>
      section(title.toUpperCase(), [...prose(text, '.PP'), ...entries.flatMap(entryLines)]),
    ),
    ...section(
      say.titleExamples.toUpperCase(),
      examples.flatMap(({ line, text }, at) => [
        ...(at > 0 ? ['.PP'] : []),
        ...['.nf', ...paragraphsOf(line).flat().map(bold), '.fi'],
        ...(text.trim() ? ['.RS', ...prose(text, '.PP'), '.RE'] : []),
      ]),
    ),
    ...section(say.manNotes, prose(command.epilog, '.PP')),
    ...section(
      say.manSeeAlso,
      related.map((each, at) => `${bold(manPageName(each))}(1)${at < related.length - 1 ? ',' : ''}`),
    ),
  ];
  return `${lines.join('\n')}\n`;
}

/** The entry's described values are a list inside it. */
function entryLines(entry: Entry): string[] {
  const values = (entry.values ?? []).flatMap(({ value, description }) => item(value || "''", description));
  return [...item(entry.term, entryText(entry)), ...(values.length > 0 ? ['.RS', ...values, '.RE'] : [])];
}

const item = (term: string, text: string): string[] => ['.TP', bold(term), ...orBlank(prose(text, '.IP'))];
const section = (title: string, body: readonly string[]): string[] =>
  body.length > 0 ? [`.SH ${argument(title)}`, ...body] : [];
const orBlank = (lines: readonly string[]): readonly string[] => (lines.length > 0 ? lines : ['\\&']);
const bold = (text: string): string => `\\fB${escape(text)}\\fR`;
const argument = (text: string): string => `"${escape(oneLine(text))}"`;

/** The author's line breaks stay, and indented lines are not filled. */
function prose(text: string, paragraphMacro: string): string[] {
  return paragraphsOf(text).flatMap((lines, number) => [
    ...(number > 0 ? [paragraphMacro] : []),
    ...runsOf(lines).flatMap((run) =>
      run.verbatim
        ? ['.nf', ...run.lines.map(escape), '.fi']
        : run.lines.flatMap((line, at) => (at > 0 ? ['.br', breakable(line)] : [breakable(line)])),
    ),
  ]);
}

/** mandoc breaks Chinese and Japanese text only at a space, so each clause gets a line of its own. */
const clausesOf = (line: string): string[] => line.split(/(?<=[、。，；！？]) *(?=[\p{L}\p{N}\p{Ps}\p{Pi}])/u);

/** groff may also break such text at each `\:`. */
const breakable = (line: string): string =>
  clausesOf(line)
    .map((clause) => breakableParts(clause).map(escape).join('\\:'))
    .join('\n');

const NAMED: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** The result starts no request, and has no character that roff would read as something else. */
const escapeAscii = (text: string): string =>
  escapeControls(text)
    .replace(/[\\\-'"`^~]/g, (char) => NAMED[char] ?? char)
    .replace(/^\./, '\\&.');

/** The result is ASCII too. */
function escape(text: string): string {
  const code = (char: string): string =>
    `\\[u${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
  return escapeAscii(text).replace(/[^ -~]/gu, code);
}
