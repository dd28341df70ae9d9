// The other files whose change may change an annotation. A watching build must then make it anew.
import { isClassNode } from './class-fields';
import {
  childrenOf,
  declarationsAt,
  type Node,
  resolved,
  type SourceFile,
  type CheckedFile,
} from '../compiler/compiler';
import { isClassargsFile } from './own-files';

const isLibrary = (file: SourceFile): boolean => /[\\/]node_modules[\\/]/.test(file.fileName) || isClassargsFile(file);

/** Follows every name in the nodes to its declaration, and on through what that names. */
export function typeSourcesOf(checked: CheckedFile, nodes: readonly Node[]): string[] {
  const { checker, enums } = checked;
  const files = new Set<string>();
  const seen = new Set<Node>();

  function visit(node: Node): void {
    if (node.kind !== enums.SyntaxKind.Identifier) {
      for (const child of childrenOf(node)) if (child !== node.body) visit(child);
      return;
    }
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol) return;
    if (symbol.flags & enums.SymbolFlags.Alias) checked.declarationsOf(symbol).forEach(noteImport);
    for (const declaration of checked.declarationsOf(resolved(checked, symbol))) {
      if (seen.has(declaration) || isLibrary(declaration.getSourceFile())) continue;
      seen.add(declaration);
      files.add(declaration.getSourceFile().fileName);
      if (!isClassNode(checked, declaration) && declaration !== declaration.getSourceFile()) visit(declaration);
    }
  }

  /** The imported file counts too, even if it only re-exports the name. */
  function noteImport(node: Node | undefined): void {
    if (node && !node.moduleSpecifier) return noteImport(node.parent);
    for (const module of node?.moduleSpecifier ? declarationsAt(checked, node.moduleSpecifier) : []) {
      if (!isLibrary(module.getSourceFile())) files.add(module.getSourceFile().fileName);
    }
  }

  nodes.forEach(visit);
  files.delete(checked.file.fileName);
  return [...files];
}
