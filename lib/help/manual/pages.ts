// What the two manuals have in common.
import type { CommandTree } from '../../contract/command-tree';
import { escapeControls, stripAnsi } from '../../text/printable';
import { type Entry, isVerbatim } from '../sections';

/** The commands that get a page, parents first. */
export function visibleCommands(root: CommandTree): CommandTree[] {
  return [root, ...root.subcommands.filter(({ hidden }) => !hidden).flatMap(visibleCommands)];
}

/** An author's text as paragraphs of lines, without colours or control characters. */
export function paragraphsOf(text: string): string[][] {
  const lines = stripAnsi(text)
    .split(/\r?\n/)
    .map((line) => escapeControls(line.replaceAll('\t', '    ')).trimEnd());
  return lines
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.split('\n').filter(Boolean))
    .filter(({ length }) => length > 0);
}

export const oneLine = (text: string): string =>
  paragraphsOf(text)
    .flat()
    .map((line) => line.trim())
    .join(' ');

export const entryText = ({ text, notes }: Entry): string =>
  [text, ...notes.map((note) => `[${note}]`)].join(' ').trim();

/** The lines of a paragraph in runs: of prose, and of indented lines, which stay as they are written. */
export function runsOf(lines: readonly string[]): { readonly verbatim: boolean; readonly lines: string[] }[] {
  const runs: { verbatim: boolean; lines: string[] }[] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.verbatim === isVerbatim(line)) last.lines.push(line);
    else runs.push({ verbatim: isVerbatim(line), lines: [line] });
  }
  return runs;
}
