// Finds why a field's type is `any` although its author did not write that.
import { type CheckedFile, childrenOf, declarationsAt, type Node, sourceOf } from '../compiler/compiler';
import { nodesBehind } from './alternatives';

/** The advice for the first name behind the field's type that the compiler cannot find; undefined if it finds all. */
export function unknownNameProblem(checked: CheckedFile, field: Node): string | undefined {
  const written = field.type ?? field.initializer;
  const name = written && firstUnknownName(checked, written);
  if (!name) return undefined;
  const file = name.getSourceFile();
  const where = file === field.getSourceFile() ? '' : ` in ${file.fileName}`;
  return (
    `its type depends on the name ${sourceOf(name)}${where}, which TypeScript cannot find. ` +
    'Check its import, and that the imported file exports it and has no syntax error.'
  );
}

function firstUnknownName(checked: CheckedFile, written: Node): Node | undefined {
  const { SyntaxKind, TypeFlags } = checked.enums;
  const next = (node: Node): Node[] =>
    node.kind === SyntaxKind.Identifier
      ? declarationsAt(checked, node).flatMap(
          ({ kind, type }) => (kind === SyntaxKind.TypeAliasDeclaration && type) || [],
        )
      : childrenOf(node);
  const isUnknown = (node: Node): boolean =>
    node.kind === SyntaxKind.Identifier &&
    declarationsAt(checked, node).length === 0 &&
    ((checked.checker.getTypeAtLocation(node)?.flags ?? 0) & TypeFlags.Any) !== 0;
  return nodesBehind(written, next).find(isUnknown);
}
