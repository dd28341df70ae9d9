// What else an annotation depends on: the other files whose change may change it, and the results of `run()` methods.
import { type Depth, isClassNode } from './class-fields';
import {
  childrenOf,
  declarationsAt,
  type Name,
  type Node,
  resolved,
  type SourceFile,
  type CheckedFile,
} from '../compiler/compiler';
import { isClassargsFile } from './own-files';
import { isInPackages } from './quick-look';

export interface TypeSources {
  /** The project's other files that it depends on. */
  readonly sources: readonly string[];
  /** The files with a `run()` whose inferred return type it may depend on. */
  readonly usedRunResults: readonly string[];
}

const isLibrary = (file: SourceFile): boolean => isInPackages(file.fileName) || isClassargsFile(file);

/** Follows every name in the nodes to its declaration, and on through what that names. */
export function typeSourcesOf(checked: CheckedFile, reads: readonly (readonly [Node, Depth])[]): TypeSources {
  const { checker, enums } = checked;
  const { SyntaxKind } = enums;
  const files = new Set<string>();
  const usedRunResults = new Set<string>();
  const seen: Record<Depth, Set<Node>> = { name: new Set(), type: new Set(), members: new Set() };
  const passesTypeOn = new Set([
    SyntaxKind.TypeAliasDeclaration,
    SyntaxKind.TypeReference,
    SyntaxKind.ImportType,
    SyntaxKind.QualifiedName,
    SyntaxKind.UnionType,
    SyntaxKind.ArrayType,
    SyntaxKind.ParenthesizedType,
    SyntaxKind.NewExpression,
  ]);

  function visit(node: Node, depth: Depth): void {
    if (node.kind === SyntaxKind.Identifier) return visitName(node, depth);
    if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.ThisType) return visitThis(node, depth);
    if (node.kind === SyntaxKind.Decorator) return;
    if (node.body && !node.type && node.name?.text === 'run') usedRunResults.add(node.getSourceFile().fileName);
    const isComputed = !passesTypeOn.has(node.kind) || node.typeArguments !== undefined;
    const below = depth === 'type' && isComputed ? 'members' : depth;
    // A body decides a function's type only where that is not written.
    for (const child of childrenOf(node)) if (!(node.type && child === node.body)) visit(child, below);
  }

  /** In `a.b`, the declaration of `b` is all of `a` that matters. */
  const isOwnerOfMember = (node: Node): boolean =>
    (node.parent?.kind === SyntaxKind.PropertyAccessExpression || node.parent?.kind === SyntaxKind.QualifiedName) &&
    node.parent.getStart() === node.getStart();

  function visitThis(node: Node, depth: Depth): void {
    let owner = node.parent;
    while (owner && !isClassNode(checked, owner)) owner = owner.parent;
    if (owner && !isOwnerOfMember(node)) visitDeclaration(owner, depth);
  }

  function visitName(node: Node, depth: Depth): void {
    const symbol =
      node.parent?.kind === SyntaxKind.ShorthandPropertyAssignment
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
    if (!symbol) return;
    const declarations = checked.declarationsOf(resolved(checked, symbol));
    if (symbol.flags & enums.SymbolFlags.Alias) noteImports(symbol, declarations);
    for (const declaration of declarations) {
      const isWhole = isClassNode(checked, declaration) || declaration === declaration.getSourceFile();
      visitDeclaration(declaration, isWhole && isOwnerOfMember(node) ? 'name' : depth);
    }
  }

  function visitDeclaration(declaration: Node, depth: Depth): void {
    const file = declaration.getSourceFile();
    if (seen[depth].has(declaration) || isLibrary(file)) return;
    seen[depth].add(declaration);
    files.add(file.fileName);
    if ((isClassNode(checked, declaration) || declaration === file) && depth !== 'members') return;
    // The `a` of `const { a } = b` gets its type from `b`.
    let whole = declaration;
    while (whole.kind === SyntaxKind.BindingElement && whole.parent?.parent) whole = whole.parent.parent;
    visit(whole, depth);
  }

  /** An imported file that does not declare the name itself has it from one of the files that it names, and so on. */
  function noteImports(alias: Name, declarations: readonly Node[]): void {
    for (const module of checked.declarationsOf(alias).flatMap(modulesOf)) {
      if (declarations.some((each) => each.getSourceFile() === module)) continue;
      for (const file of handingOn(checked, module)) files.add(file.fileName);
    }
  }

  function modulesOf(node: Node | undefined): SourceFile[] {
    return node && !node.moduleSpecifier ? modulesOf(node.parent) : ownModulesNamedBy(checked, node);
  }

  for (const [node, depth] of reads) visit(node, depth);
  files.delete(checked.file.fileName);
  return { sources: [...files], usedRunResults: [...usedRunResults] };
}

function ownModulesNamedBy(checked: CheckedFile, statement: Node | undefined): SourceFile[] {
  const declarations = statement?.moduleSpecifier ? declarationsAt(checked, statement.moduleSpecifier) : [];
  return declarations.map((each) => each.getSourceFile()).filter((file) => !isLibrary(file));
}

/** Each command may import the same index file, and each step through one is a question to the compiler. */
const handedOnFrom = new WeakMap<object, Map<SourceFile, SourceFile[]>>();

/** The module, and all through which it may hand on a name. */
function handingOn(checked: CheckedFile, module: SourceFile): Set<SourceFile> {
  const { ExportDeclaration } = checked.enums.SyntaxKind;
  const known = handedOnFrom.get(checked.checker) ?? new Map<SourceFile, SourceFile[]>();
  handedOnFrom.set(checked.checker, known);
  const found = new Set([module]);
  for (const file of found) {
    if (!known.has(file)) {
      const exports = file.statements.filter(({ kind }) => kind === ExportDeclaration);
      // `export { a }` may name an import.
      const statements = exports.some((each) => !each.moduleSpecifier) ? file.statements : exports;
      known.set(
        file,
        statements.flatMap((statement) => ownModulesNamedBy(checked, statement)),
      );
    }
    for (const next of known.get(file) ?? []) found.add(next);
  }
  return found;
}
