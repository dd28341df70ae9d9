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
  const { checker } = checked;
  const alternatives = alternativesOf(checked, type);
  // Through an alias to its type, and through `typeof LIST` to the list.
  const behind = ({ kind, type: aliased, initializer }: Node): Node | undefined =>
    kind === checked.enums.SyntaxKind.TypeAliasDeclaration ? aliased : initializer;
  const nodes =
    field.type && alternatives.length > 1 ? nodesBehind(field.type, (node) => partsOf(checked, node, behind)) : [];
  // A node's own type comes after its parts, so it adds only the members that the parts did not name.
  const written = nodes.flatMap((node) => {
    const own = checker.getTypeAtLocation(node);
    return own ? alternativesOf(checked, own).map((each) => checker.typeToString(each)) : [];
  });
  const rank = (each: Type): number => written.indexOf(checker.typeToString(each)) + 1 || Infinity;
  return alternatives.toSorted((a, b) => rank(a) - rank(b) || 0);
}

/** All that `next` leads to from the node, and then the node itself. */
export function nodesBehind(node: Node, next: (node: Node) => readonly Node[], seen = new Set<Node>()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  return [...next(node).flatMap((each) => nodesBehind(each, next, seen)), node];
}

/** A node's children, or for a name, what `behind` picks from its declarations. */
export function partsOf(checked: CheckedFile, node: Node, behind: (declaration: Node) => Node | undefined): Node[] {
  // The body of a function whose return type is written has no part in any type.
  const children = childrenOf(node).filter((child) => !(node.type && child === node.body));
  return children.length > 0 ? children : declarationsAt(checked, node).flatMap((each) => behind(each) ?? []);
}
