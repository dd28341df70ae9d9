// What `classargs build` changes in a program's entry file, which in a bundle is a module like any other.
import { childrenOf, type Node, sourceOf, type CheckedFile } from '../compiler/compiler';

/** Code that takes the place of the text between two offsets. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

export const mayNeedEntryChanges = (text: string): boolean => /\.\s*main\b(?!\s*\()|^[ \t]*await\b/m.test(text);

export const entryChanges = (checked: CheckedFile): Replacement[] => [
  ...mainModuleAnswers(checked),
  ...withoutLastAwait(checked),
];

/**
 * Nothing in the entry follows an `await` that is its last statement, such as `await cli.main()`. Without it, a module
 * that the handler loads can import the entry, and the two do not wait for each other.
 */
function withoutLastAwait({ file, enums: { SyntaxKind } }: CheckedFile): Replacement[] {
  const last = file.statements.at(-1);
  if (last?.kind !== SyntaxKind.ExpressionStatement || last.expression?.kind !== SyntaxKind.AwaitExpression) return [];
  return [{ start: last.getStart(), end: last.getStart() + 'await'.length, code: 'void ' }];
}

/** The answers to `import.meta.main`, and to `require.main === module` with any of its operators. */
function mainModuleAnswers({ file, enums: { SyntaxKind } }: CheckedFile): Replacement[] {
  const wrappers = [SyntaxKind.ParenthesizedExpression, SyntaxKind.AsExpression, SyntaxKind.NonNullExpression];
  const unwrapped = (node: Node): Node =>
    wrappers.includes(node.kind) && node.expression ? unwrapped(node.expression) : node;
  const isMainOf = (owner: string, { kind, name, expression }: Node): boolean =>
    kind === SyntaxKind.PropertyAccessExpression &&
    name?.text === 'main' &&
    expression !== undefined &&
    sourceOf(unwrapped(expression)) === owner;

  function answerTo(node: Node): boolean | undefined {
    if (isMainOf('import.meta', node)) return true;
    const [left, operator, right] = node.kind === SyntaxKind.BinaryExpression ? childrenOf(node).map(unwrapped) : [];
    if (!left || !operator || !right) return undefined;
    const compares = (main: Node, module: Node): boolean => isMainOf('require', main) && sourceOf(module) === 'module';
    if (!compares(left, right) && !compares(right, left)) return undefined;
    return { '==': true, '===': true, '!=': false, '!==': false }[sourceOf(operator)];
  }

  function answersIn(node: Node): Replacement[] {
    const answer = answerTo(node);
    return answer === undefined
      ? childrenOf(node).flatMap(answersIn)
      : [{ start: node.getStart(), end: node.end, code: String(answer) }];
  }

  return answersIn(file);
}
