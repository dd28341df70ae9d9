// What `classargs build` changes in a program's entry file, which in a bundle is a module like any other.
import { childrenOf, type Node, sourceOf, type CheckedFile } from '../compiler/compiler';
import type { Replacement } from '../annotate/rewrite';

/** The object of executable-globals.ts that takes over the entry's last `await`. */
export const LAST_AWAIT = '__classargsLastAwait';

export const mayNeedEntryChanges = (text: string): boolean => /\.\s*main\b(?!\s*\()|\bawait\b/.test(text);

export const entryChanges = (checked: CheckedFile): Replacement[] => [
  ...mainModuleAnswers(checked),
  ...withoutLastAwait(checked),
];

/**
 * An `await` that is the entry's last statement, such as `await cli.main()`, moves to the module that imports the entry.
 * A module that the handler loads can then import the entry, and the two do not wait for each other. The `await` stays
 * in an entry with `using`, whose resources would otherwise be closed before the handler runs.
 */
function withoutLastAwait({ file, enums: { SyntaxKind } }: CheckedFile): Replacement[] {
  const last = file.statements.at(-1);
  if (last?.kind !== SyntaxKind.ExpressionStatement || last.expression?.kind !== SyntaxKind.AwaitExpression) return [];
  const isUsing = (node: Node): boolean =>
    node.kind === SyntaxKind.VariableStatement && /^(?:await|using)\b/.test(sourceOf(node));
  if (file.statements.some(isUsing)) return [];
  return [{ start: last.getStart(), end: last.getStart() + 'await'.length, code: `${LAST_AWAIT}.value = ` }];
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
