// Finds why a field's type is `any` although its author did not write that.
import { type CheckedFile, childrenOf, declarationsAt, type Node, sourceOf } from '../compiler/compiler';

/** The advice for the first name behind the field's type that the compiler cannot find; undefined if it finds all. */
export function unknownNameProblem(checked: CheckedFile, field: Node): string | undefined {
  const written = field.type ?? field.initializer;
  const name = written && firstUnknownName(checked, written, new Set());
  if (!name) return undefined;
  const file = name.getSourceFile();
  const where = file === field.getSourceFile() ? '' : ` in ${file.fileName}`;
  return (
    `its type depends on the name ${sourceOf(name)}${where}, which TypeScript cannot find. ` +
    'Check its import, and that the imported file exports it and has no syntax error.'
  );
}

function firstUnknownName(checked: CheckedFile, node: Node, seen: Set<Node>): Node | undefined {
  const { SyntaxKind, TypeFlags } = checked.enums;
  if (seen.has(node)) return undefined;
  seen.add(node);
  let below = childrenOf(node);
  if (node.kind === SyntaxKind.Identifier) {
    const declarations = declarationsAt(checked, node);
    const isAny = ((checked.checker.getTypeAtLocation(node)?.flags ?? 0) & TypeFlags.Any) !== 0;
    if (declarations.length === 0 && isAny) return node;
    below = declarations.flatMap(({ kind, type }) => (kind === SyntaxKind.TypeAliasDeclaration && type) || []);
  }
  for (const each of below) {
    const found = firstUnknownName(checked, each, seen);
    if (found) return found;
  }
  return undefined;
}
