// Finds, for each class in a field's union, an expression that gives it at run time.
import { childrenOf, Inconvertible, type Name, type Node, resolved, type Type, type Unit } from './compiler';
import { inWrittenOrder } from './written-order';

/** `addImport` returns the local name of what it imports. */
export function classesSource(
  unit: Unit,
  field: Node,
  type: Type,
  addImport: (name: string, from: string) => string,
): string {
  const { checker, enums, file } = unit;

  function exportedAs(symbol: Name, module: Node): string | undefined {
    const moduleSymbol = checker.getSymbolAtLocation(module);
    return (
      moduleSymbol && checker.getExportsOfModule(moduleSymbol).find((each) => resolved(unit, each) === symbol)?.name
    );
  }

  function reference(member: Type): string {
    const symbol = member.getSymbol();
    if (!symbol || !(symbol.flags & enums.SymbolFlags.Class)) {
      throw new Inconvertible(
        `a bare SubCommands needs a union of classes, but ${checker.typeToString(member)} is no class.`,
      );
    }
    const declaration = unit.declarationsOf(symbol)[0]!;
    const home = declaration.getSourceFile();
    if (home.fileName === file.fileName && declaration.name && encloses(declaration.parent, field))
      return declaration.name.text!;
    // The field may know the class only through `import type`, or through an alias from a third file.
    const imports = childrenOf(file).filter(({ kind }) => kind === enums.SyntaxKind.ImportDeclaration);
    const modules = imports.map(({ moduleSpecifier }) => [moduleSpecifier!, moduleSpecifier!.text!] as const);
    for (const [module, specifier] of /\.d\.[cm]?ts$/.test(home.fileName)
      ? modules
      : [[home, home.fileName] as const]) {
      const name = exportedAs(symbol, module);
      if (name !== undefined) return addImport(name, specifier);
    }
    throw new Inconvertible(
      `its subcommand ${symbol.name} cannot be reached from here. Export that class, or list it in SubCommands(...).`,
    );
  }

  return `classes: () => [${inWrittenOrder(unit, field, type).map(reference).join(', ')}]`;
}

function encloses(outer: Node | undefined, node: Node | undefined): boolean {
  return node !== undefined && (node === outer || encloses(outer, node.parent));
}
