import {
  alternativesOf,
  childrenOf,
  declarationsAt,
  type Node,
  type Type,
  type CheckedFile,
} from '../compiler/compiler';

/**
 * The alternatives of a field's type in the order that the author wrote them, which is the order for help.
 * The checker keeps a union's members in an order of its own, and another in each version.
 */
export function inWrittenOrder(checked: CheckedFile, field: Node, type: Type): Type[] {
  const { checker, enums } = checked;
  const written: string[] = [];
  const seen = new Set<Node>();
  const alternatives = alternativesOf(checked, type);

  function visit(node: Node): void {
    if (seen.has(node)) return;
    seen.add(node);
    // The body of a function whose return type is written has no part in any type.
    const children = childrenOf(node).filter((child) => !(node.type && child === node.body));
    const declarations = children.length === 0 ? declarationsAt(checked, node) : [];
    // Through an alias to its type, and through `typeof LIST` to the list.
    const behind = declarations.flatMap(
      (each) => (each.kind === enums.SyntaxKind.TypeAliasDeclaration ? each.type : each.initializer) ?? [],
    );
    [...behind, ...children].forEach(visit);
    // The node's own type comes after its parts, so it adds only the members that the parts did not name.
    const own = checker.getTypeAtLocation(node);
    if (own) written.push(...alternativesOf(checked, own).map((each) => checker.typeToString(each)));
  }

  if (field.type && alternatives.length > 1) visit(field.type);
  const rank = (each: Type): number => written.indexOf(checker.typeToString(each)) + 1 || Infinity;
  return alternatives.toSorted((a, b) => rank(a) - rank(b) || 0);
}
