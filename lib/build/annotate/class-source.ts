// Finds, for each class in a field's union, an expression that gives it at run time.
import { inWrittenOrder } from './alternatives';
import {
  childrenOf,
  Inconvertible,
  isDeclarationFile,
  type Name,
  type Node,
  resolved,
  sourceOf,
  type Type,
  type CheckedFile,
} from '../compiler/compiler';
import { unknownNameProblem } from './unknown-names';

export interface ClassReference {
  readonly source: string;
  readonly declaration: Node;
}

/** `importOf` gives the expression for a module's namespace. */
export function classReferences(
  checked: CheckedFile,
  field: Node,
  type: Type,
  importOf: (specifier: string) => string,
): ClassReference[] {
  const { checker, enums, file } = checked;

  function exportedAs(symbol: Name, module: Node): string | undefined {
    const moduleSymbol = checker.getSymbolAtLocation(module);
    return (
      moduleSymbol && checker.getExportsOfModule(moduleSymbol).find((each) => resolved(checked, each) === symbol)?.name
    );
  }

  function reference(member: Type): ClassReference {
    const symbol = member.getSymbol();
    const declaration =
      symbol && symbol.flags & enums.SymbolFlags.Class ? checked.declarationsOf(symbol)[0] : undefined;
    if (!symbol || !declaration) {
      throw new Inconvertible(
        unknownNameProblem(checked, field) ??
          `a bare SubCommands needs a union of classes, but ${checker.typeToString(member)} is no class.`,
      );
    }
    if (needsArguments(checked, declaration)) {
      throw new Inconvertible(
        `the constructor of ${symbol.name} takes arguments. List the classes: SubCommands(Injected(${symbol.name}), ...).`,
      );
    }
    const home = declaration.getSourceFile();
    if (home.fileName === file.fileName && declaration.name && encloses(declaration.parent, field)) {
      return { source: sourceOf(declaration.name), declaration };
    }
    // The field may know the class only through `import type`, or through an alias from a third file.
    const imports = childrenOf(file).flatMap(({ kind, moduleSpecifier }) =>
      kind === enums.SyntaxKind.ImportDeclaration && moduleSpecifier?.text
        ? { module: moduleSpecifier, specifier: moduleSpecifier.text }
        : [],
    );
    for (const { module, specifier } of isDeclarationFile(home)
      ? imports
      : [{ module: home, specifier: home.fileName }]) {
      const name = exportedAs(symbol, module);
      if (name !== undefined) return { source: `${importOf(specifier)}[${JSON.stringify(name)}]`, declaration };
    }
    throw new Inconvertible(
      `its subcommand ${symbol.name} cannot be reached from here. Export that class, or list it in SubCommands(...).`,
    );
  }

  return inWrittenOrder(checked, field, type).map(reference);
}

function needsArguments({ enums: { SyntaxKind } }: CheckedFile, declaration: Node): boolean {
  const first = childrenOf(declaration).find(({ kind }) => kind === SyntaxKind.Constructor)?.parameters?.[0];
  const isOptionalMark = ({ kind }: Node): boolean =>
    kind === SyntaxKind.QuestionToken || kind === SyntaxKind.DotDotDotToken;
  return first !== undefined && !first.initializer && !childrenOf(first).some(isOptionalMark);
}

function encloses(outer: Node | undefined, node: Node | undefined): boolean {
  return node !== undefined && (node === outer || encloses(outer, node.parent));
}
