// Compares a block with the help that it should hold, and works out the edit that mends it.
import { quoted } from '../../../text/printable';
import type { LineEdit } from '../text-files';
import type { Block } from './blocks';

export interface StaleHelp {
  /** The first line of the page that is wrong, counted from 0. */
  readonly line: number;
  readonly reason: string;
  /** Undefined where the block holds more than help, which an edit would lose. */
  readonly edits: readonly LineEdit[] | undefined;
}

/** A block after `<!-- classargs help -->`. */
export interface HelpBlock extends Block {
  /** Its first line is a call such as `$ tool --help`, which belongs to the author. */
  readonly startsWithCall: boolean;
  /** The blocks of the page that follow it. */
  readonly later: readonly Block[];
}

/** Undefined if the block holds the help. `pageLines` are all the lines of its page. */
export function staleHelpIn(block: HelpBlock, help: string, pageLines: readonly string[]): StaleHelp | undefined {
  const { openingLine, closingLine } = block;
  const unclosed = { line: openingLine, reason: 'Its block seems never to be closed.', edits: undefined };
  if (closingLine === undefined) return unclosed;
  const skipped = block.startsWithCall ? 1 : 0;
  const [present, wanted] = [linesOf(block.content).slice(skipped), linesOf(help)];
  const at = [...wanted, undefined].findIndex((line, index) => line !== present[index]);
  if (at < 0) return undefined;
  const start = openingLine + 1 + skipped;
  if (mayLackItsEnd(block)) return unclosed;
  const call = present.findIndex((line) => line.startsWith('$ ') && !wanted.includes(line));
  if (call >= 0) return { line: start + call, reason: 'Give this further call a block of its own.', edits: undefined };
  const expected = wanted[at];
  const reason =
    expected === undefined
      ? 'The help ends before this line.'
      : expected === ''
        ? 'The help has an empty line here.'
        : `The help has ${quoted(expected)} here.`;
  const margin = marginOf(block, pageLines);
  const content = { start, end: closingLine, lines: wanted.map((line) => (margin + line).trimEnd()) };
  return { line: start + at, reason, edits: [content, ...longerFences(block, closingLine, wanted, pageLines)] };
}

/**
 * Without its closing fence, a block swallows the page up to the next fence without a language. Each fence after that has
 * the wrong role, until one with a language lands inside a block, or the last block stays open.
 */
function mayLackItsEnd(block: HelpBlock): boolean {
  const hasOpening = ({ content, fence }: Block): boolean =>
    new RegExp(`^ {0,3}${fence}${fence.charAt(0)}*[ \\t]*\\w`, 'm').test(content);
  const end = block.later.findIndex(({ language }) => language !== '');
  const affected = [block, ...(end < 0 ? block.later : block.later.slice(0, end))];
  return affected.some((each) => each.closingLine === undefined || hasOpening(each));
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
