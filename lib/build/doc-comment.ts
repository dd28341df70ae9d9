import type { Node } from './compiler';

/** The text of the doc comment before a declaration, up to its first tag. Paragraphs and list items keep their breaks. */
export function docCommentOf(declaration: Node): string | undefined {
  const trivia = declaration.getSourceFile().text.slice(declaration.pos, declaration.getStart());
  const comment = trivia.match(/\/\/.*|\/\*[^]*?\*\//g)?.findLast((each) => each.startsWith('/**'));
  const text = comment
    ?.slice(3, -2)
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*\*?[ \t]*|[ \t]+$/gm, '')
    .split(/^@\w/m, 1)[0]!
    .replace(/\{@link\w*\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target: string, label: string) => label || target)
    .replace(/(?<!\n)\n(?!\n|[-*] |\d+\. )/g, ' ')
    .trim();
  return text || undefined;
}
