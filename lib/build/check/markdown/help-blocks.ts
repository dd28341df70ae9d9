// Compares a block with the help that it should hold, and works out the edit that mends it.
import { quoted } from '../../../text/printable';
import type { LineEdit } from '../text-files';
import type { Block } from './blocks';

export interface StaleHelp {
  /** The first line of the page that is wrong, counted from 0. */
  readonly line: number;
  readonly reason: string;
  /** Undefined for a block that is never closed, and so may have swallowed the rest of the page. */
  readonly edits: readonly LineEdit[] | undefined;
}

/** A first line such as `$ tool --help` belongs to the author. */
export const promptLineOf = ({ content }: Block): string | undefined => /^\$ .*/.exec(content)?.[0];

/** Undefined if the block holds the help. `pageLines` are all the lines of its page. */
export function staleHelpIn(block: Block, help: string, pageLines: readonly string[]): StaleHelp | undefined {
  const { openingLine, closingLine } = block;
  if (closingLine === undefined) return { line: openingLine, reason: 'Its block is never closed.', edits: undefined };
  const skipped = promptLineOf(block) === undefined ? 0 : 1;
  const [present, wanted] = [linesOf(block.content).slice(skipped), linesOf(help)];
  const at = [...wanted, undefined].findIndex((line, index) => line !== present[index]);
  if (at < 0) return undefined;
  const start = openingLine + 1 + skipped;
  const expected = wanted[at];
  const reason =
    expected === undefined
      ? 'It ends before this line.'
      : expected === ''
        ? 'It has an empty line here.'
        : `It has ${quoted(expected)} here.`;
  const margin = marginOf(block, pageLines);
  const content = { start, end: closingLine, lines: wanted.map((line) => (margin + line).trimEnd()) };
  return { line: start + at, reason, edits: [content, ...longerFences(block, closingLine, wanted, pageLines)] };
}

/** Editors and formatters drop the spaces at the ends of lines, and the empty lines at the end. */
const linesOf = (text: string): string[] =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());

/** What must stand before each line of the block, for the lists and quotes that hold it. */
function marginOf({ openingLine, fence }: Block, pageLines: readonly string[]): string {
  const opening = pageLines[openingLine] ?? '';
  // A quote's mark swallows one space after it.
  return opening
    .slice(0, opening.indexOf(fence))
    .replace(/[^\s>]/g, ' ')
    .replace(/>$/, '> ');
}

/** A description may itself have a line of backticks, which would close the block. */
function longerFences(
  block: Block,
  closingLine: number,
  help: readonly string[],
  pageLines: readonly string[],
): LineEdit[] {
  const char = block.fence.charAt(0);
  const runs = help.map((line) => new RegExp(`^ {0,3}(${char}*)$`).exec(line)?.[1]?.length ?? 0);
  const longest = runs.reduce((most, run) => Math.max(most, run), 0);
  if (longest < block.fence.length) return [];
  return [block.openingLine, closingLine].map((start) => {
    const line = (pageLines[start] ?? '').replace(new RegExp(`${char}{3,}`), char.repeat(longest + 1));
    return { start, end: start + 1, lines: [line] };
  });
}
