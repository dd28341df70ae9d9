// Writes one command as a man(7) page.
import type { CommandTree } from '../../contract/command-tree';
import { breakableParts } from '../../text/line-breaks';
import { deprecationNotice, sectionsOf } from '../sections';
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
  const lines = [
    `.TH ${argument(name.toUpperCase())} 1 ${date.toISOString().slice(0, 10)} ${argument(source)} ${argument(say.manVolume)}`,
    // Hyphenation and justification would break names such as --dry-run.
    '.nh',
    '.ad l',
    ...section(say.manName, [`${escape(name)} \\- ${escape(oneLine(command.shortDescription) || path.join(' '))}`]),
    ...section(say.manSynopsis, prose(command.usage, '.PP')),
    ...section(say.manDescription, prose(description.join('\n\n'), '.PP')),
    ...sectionsOf(say, command, false).flatMap(({ title, text, entries }) =>
      section(title.toUpperCase(), [
        ...prose(text, '.PP'),
        ...entries.flatMap((entry) => ['.TP', bold(entry.term), ...orBlank(prose(entryText(entry), '.IP'))]),
      ]),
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

/**
 * groff may break Chinese and Japanese text at each `\:`. mandoc breaks it only at a space, so each clause also gets
 * a line of its own.
 */
function breakable(line: string): string {
  const clauses = line.split(/(?<=[、。，；！？]) *(?=[\p{L}\p{N}\p{Ps}\p{Pi}])/u);
  return clauses.map((clause) => breakableParts(clause).map(escape).join('\\:')).join('\n');
}

const NAMED: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** The result is ASCII, and starts no request. */
function escape(text: string): string {
  const code = (char: string): string =>
    `\\[u${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[\\\-'"`^~]|[^ -~]/gu, (char) => NAMED[char] ?? code(char)).replace(/^\./, '\\&.');
}
