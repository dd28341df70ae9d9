// Finds the fenced blocks of a Markdown page, and the comment that may stand before each.
import MarkdownIt, { type Token } from 'markdown-it';

export type Marker =
  | { readonly kind: 'skip' }
  /** `path` has the subcommands whose help the block holds. */
  | { readonly kind: 'help'; readonly path: readonly string[] };

/** Lines are counted from 0. */
export interface Block {
  /** In lower case; empty if it has none. */
  readonly language: string;
  /** Without the indentation or the marks of the lists and quotes that hold the block. */
  readonly content: string;
  readonly fence: string;
  readonly openingLine: number;
  /** Undefined if the block is never closed. */
  readonly closingLine: number | undefined;
  readonly marker: Marker | undefined;
}

export interface Blocks {
  readonly blocks: readonly Block[];
  /** The lines of the comments that ask for help, but that no block follows. */
  readonly strayHelpMarkers: readonly number[];
}

const parser = new MarkdownIt({ html: true }).disable('inline');

/** The second form is MDX's. Other comments may stand between a marker and its block. */
const MARKER = /(?:<!--|\{\/\*)\s*classargs\s+(skip|help)(?=\s|-->|\*\/)([^>]*?)(?:-->|\*\/\})(?:\s*<!--[^>]*-->)*\s*$/;

export function blocksIn(text: string): Blocks {
  const blocks: Block[] = [];
  const strayHelpMarkers: number[] = [];
  let pending: { marker: Marker; line: number } | undefined;
  function replacePending(next?: typeof pending): void {
    if (pending?.marker.kind === 'help') strayHelpMarkers.push(pending.line);
    pending = next;
  }
  for (const token of parser.parse(text, {})) {
    if (token.type === 'fence') {
      blocks.push(blockOf(token, pending?.marker));
      pending = undefined;
    } else if (token.nesting === 0) {
      const marked = token.type === 'code_block' ? undefined : markerIn(token);
      if (marked || !/^\s*<!--[^>]*-->\s*$/.test(token.content)) replacePending(marked);
    }
  }
  replacePending();
  return { blocks, strayHelpMarkers };
}

function markerIn({ content, map }: Token): { marker: Marker; line: number } | undefined {
  const match = content.includes('classargs') ? MARKER.exec(content) : null;
  if (!match) return undefined;
  const [, kind, rest = ''] = match;
  const line = (map?.[0] ?? 0) + content.slice(0, match.index).split('\n').length - 1;
  return { marker: kind === 'skip' ? { kind } : { kind: 'help', path: rest.split(/\s+/).filter(Boolean) }, line };
}

function blockOf({ info, content, markup, map }: Token, marker: Marker | undefined): Block {
  const [openingLine = 0, end = 0] = map ?? [];
  const contentLines = content === '' ? 0 : content.replace(/\n$/, '').split('\n').length;
  return {
    // `sh title="x"`, `sh{2}` and `{.sh}` all name sh.
    language: /[\w+-]+/.exec(info)?.[0].toLowerCase() ?? '',
    content,
    fence: markup,
    openingLine,
    closingLine: end - openingLine - contentLines === 2 ? end - 1 : undefined,
    marker,
  };
}
