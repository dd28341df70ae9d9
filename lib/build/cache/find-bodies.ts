// Takes a file's outline from its syntax tree.
import { isClassNode } from '../annotate/class-fields';
import { mayHaveDecorators, withoutMark } from '../annotate/quick-look';
import { childrenOf, type Node, type ParsedFile } from '../compiler/compiler';
import type { Body } from './outline';

/** A file without these has no body of either kind, and its tree need not be fetched. */
export const mayHaveBodies = (text: string): boolean =>
  // In a file that is no module, an `import.meta` in a body would make it one.
  /\brun\b|\)\s*:/.test(text) && /^\s*(?:import|export)\b/m.test(text);

export function bodiesIn(parsed: ParsedFile): Body[] {
  const { SyntaxKind } = parsed.enums;
  const { text } = parsed.file;
  const markLength = text.length - withoutMark(text).length;

  function bodyOf(node: Node): Body | undefined {
    const { body, parent } = node;
    const isRun = node.name?.text === 'run' && parent !== undefined && isClassNode(parsed, parent);
    if (!body || !(node.type || isRun)) return undefined;
    const isExpression = body.kind !== SyntaxKind.Block;
    const brace = isExpression ? 0 : 1;
    const [start, end] = [body.getStart() + brace, body.end - brace];
    // The commands that are declared in it may have bodies of their own.
    if (mayHaveDecorators(text.slice(start, end))) return undefined;
    return { start: start - markLength, end: end - markLength, isExpression, isInferred: !node.type };
  }

  function visit(node: Node): Body[] {
    // The warning for an action reads its body, and that for a readonly field repeats the initializer.
    if (node.kind === SyntaxKind.Decorator) return [];
    if (node.kind === SyntaxKind.PropertyDeclaration && !node.initializer?.body) return [];
    const body = bodyOf(node);
    return body ? [body] : childrenOf(node).flatMap(visit);
  }

  return visit(parsed.file);
}
