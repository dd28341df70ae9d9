// The other files whose change may change an annotation. A watching build must then make it anew.
import { isClassNode } from './class-fields';
import { childrenOf, declarationsAt, type Node, resolved, type SourceFile, type Unit } from './compiler';

const isLibrary = ({ fileName }: SourceFile): boolean =>
  /[\\/]node_modules[\\/]|[\\/]dist[\\/]types[\\/]lib[\\/]/.test(fileName);

/** Follows every name in the nodes to its declaration, and on through what that names. */
export function typeSourcesOf(unit: Unit, nodes: readonly Node[]): string[] {
  const { checker, enums } = unit;
  const files = new Set<string>();
  const seen = new Set<Node>();

  function visit(node: Node): void {
    if (node.kind !== enums.SyntaxKind.Identifier) {
      for (const child of childrenOf(node)) if (child !== node.body) visit(child);
      return;
    }
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol) return;
    if (symbol.flags & enums.SymbolFlags.Alias) unit.declarationsOf(symbol).forEach(noteImport);
    for (const declaration of unit.declarationsOf(resolved(unit, symbol))) {
      if (seen.has(declaration) || isLibrary(declaration.getSourceFile())) continue;
      seen.add(declaration);
      files.add(declaration.getSourceFile().fileName);
      if (!isClassNode(unit, declaration) && declaration !== declaration.getSourceFile()) visit(declaration);
    }
  }

  /** The file that an import names may only pass the name on. */
  function noteImport(node: Node | undefined): void {
    if (node && !node.moduleSpecifier) return noteImport(node.parent);
    for (const module of node?.moduleSpecifier ? declarationsAt(unit, node.moduleSpecifier) : []) {
      if (!isLibrary(module.getSourceFile())) files.add(module.getSourceFile().fileName);
    }
  }

  nodes.forEach(visit);
  files.delete(unit.file.fileName);
  return [...files];
}
