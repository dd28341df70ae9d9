import { childrenOf, type Node, type CheckedFile } from '../compiler/compiler';

/** The text of a declaration's doc comment, up to its first tag. It may stand before or after the decorators. */
export function docCommentOf({ enums }: CheckedFile, declaration: Node): string | undefined {
  const { text } = declaration.getSourceFile();
  const children = childrenOf(declaration);
  // A class's keyword is no child, so what follows a decorator is taken up to the next child.
  const afterDecorators = children.map((child, at) =>
    child.kind === enums.SyntaxKind.Decorator ? text.slice(child.end, children[at + 1]?.getStart() ?? child.end) : '',
  );
  const trivia = [text.slice(declaration.pos, declaration.getStart()), ...afterDecorators].join('\n');
  return textOfLastComment(trivia);
}

/**
 * The text of the doc comment between `from` and a member of an enum, a union or a list. One that ends the line of the
 * member before is not about this one.
 */
export function docCommentBefore(member: Node, from: number): string | undefined {
  const trivia = member.getSourceFile().text.slice(from, member.getStart());
  return textOfLastComment(trivia.replace(/^[ \t,]*\/\*\*.*\*\/[ \t,|]*\r?\n/, ''));
}

function textOfLastComment(trivia: string): string | undefined {
  const comment = trivia.match(/\/\/.*|\/\*[^]*?\*\//g)?.findLast((each) => each.startsWith('/**'));
  if (comment === undefined) return undefined;
  const lines = linesOf(comment);
  const tag = lines.findIndex((line) => /^@\w+(?:[\s{]|$)/.test(line));
  const joined = joinedLines(tag < 0 ? lines : lines.slice(0, tag))
    .replace(/\{@link\w*\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target: string, label: string) => label || target)
    .replace(/^\n+/, '')
    .trimEnd();
  return joined || undefined;
}

/** Without the comment's own marks and margin. */
function linesOf(comment: string): string[] {
  const [first = '', ...rest] = comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const hasStars = rest.every((line) => /^\s*(?:\*|$)/.test(line));
  const margin = Math.min(...rest.filter(Boolean).map((line) => line.search(/\S/)));
  return [
    first.trim(),
    ...rest.map((line) => (hasStars ? line.replace(/^\s*\* ?/, '') : line.slice(margin).replace(/^\* /, ''))),
  ];
}

/** Lines of prose run together. Paragraphs, list items, and indented or fenced code keep their breaks. */
function joinedLines(lines: readonly string[]): string {
  let text = '';
  let previous: 'break' | 'prose' | 'item' = 'break';
  let isFenced = false;
  for (const line of lines) {
    if (line.startsWith('```')) {
      isFenced = !isFenced;
      previous = 'break';
    } else if (
      line === '' ||
      isFenced ||
      (/^(?: {2}|\t)/.test(line) && (previous !== 'item' || /^\s*(?:[-*]|\d+\.) /.test(line)))
    ) {
      text += `\n${isFenced && line !== '' ? '  ' : ''}${line}`;
      previous = 'break';
    } else if (/^(?:[-*]|\d+\.) /.test(line)) {
      text += `\n${line}`;
      previous = 'item';
    } else {
      text += (previous === 'break' ? '\n' : ' ') + line.trim();
      if (previous === 'break') previous = 'prose';
    }
  }
  return text;
}
