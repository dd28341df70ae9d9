// Finds the fenced blocks of a Markdown page, and the comment that may stand before each.
import MarkdownIt, { type Token } from 'markdown-it';
import { closest } from '../../../text/closest';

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

/** A comment that was meant for this check, and that has no effect. */
export interface IdleComment {
  readonly line: number;
  readonly reason: string;
}

export interface Blocks {
  readonly blocks: readonly Block[];
  readonly idleComments: readonly IdleComment[];
}

const parser = new MarkdownIt({ html: true }).disable('inline');

/** The second form is MDX's. Other comments may stand between a marker and its block. */
const MARKER = /(?:<!--|\{\/\*)\s*classargs[:\s]\s*([a-z]+)([^>]*?)(?:-->|\*\/\})(?:\s*<!--[^>]*-->)*\s*$/;

const COMMENT = /^\s*<!--[^>]*-->\s*$/;

/** MkDocs indents what stands in a note or a tab, and MDX what stands in a component. To CommonMark, that is code. */
const OPENS_INDENTED_PART = /^\s*(?:(?:!!!|\?\?\?\+?|===)\s|<\/?[A-Z])/;

/** `firstLine` is where the text stands in its page. */
export function blocksIn(text: string, firstLine = 0): Blocks {
  const blocks: Block[] = [];
  const idleComments: IdleComment[] = [];
  let pending: { marker: Marker; line: number } | undefined;
  let previous: Token | undefined;

  function dropPending(): void {
    if (pending?.marker.kind === 'help')
      idleComments.push({ line: pending.line, reason: 'No fenced block follows this comment. Add an empty one.' });
    pending = undefined;
  }

  function readComment({ content, map }: Token): void {
    const match = content.includes('classargs') ? MARKER.exec(content) : null;
    if (match || !COMMENT.test(content)) dropPending();
    if (!match) return;
    const [, word = '', rest = ''] = match;
    const line = firstLine + (map?.[0] ?? 0) + content.slice(0, match.index).split('\n').length - 1;
    const meant = closest(word, ['help', 'skip']);
    if (word === 'skip') pending = { marker: { kind: word }, line };
    else if (word === 'help') pending = { marker: { kind: word, path: rest.split(/\s+/).filter(Boolean) }, line };
    else if (meant)
      idleComments.push({ line, reason: `This comment does nothing. Did you mean 'classargs ${meant}'?` });
  }

  for (const token of parser.parse(text, {}).filter(({ nesting }) => nesting === 0)) {
    if (token.type === 'fence') {
      blocks.push(blockOf(token, pending?.marker, firstLine));
      pending = undefined;
    } else if (token.type === 'code_block') {
      dropPending();
      const isPart = OPENS_INDENTED_PART.test(previous?.content ?? '');
      const inner = isPart ? blocksIn(token.content, firstLine + (token.map?.[0] ?? 0)) : undefined;
      blocks.push(...(inner?.blocks ?? []));
      idleComments.push(...(inner?.idleComments ?? []));
    } else readComment(token);
    previous = token;
  }
  dropPending();
  return { blocks, idleComments };
}

function blockOf({ info, content, markup, map }: Token, marker: Marker | undefined, firstLine: number): Block {
  const [openingLine = 0, end = 0] = (map ?? []).map((line) => firstLine + line);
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
