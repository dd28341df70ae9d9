// The declarations that a user's compiler can reach from an entry, as one text without comments or paths.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/files';

/** `entries` are the names of `.d.ts` files in `dist`. */
export function publicDeclarations(entries: readonly string[], dist = join(ROOT, 'dist')): string {
  const paths = entries.map((entry) => join(dist, `${entry}.d.ts`));
  const program = ts.createProgram(paths, { noLib: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node) => join(node.getSourceFile().fileName).startsWith(dist);
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** The statements of this package that declare the symbol. An overloaded function has several. */
  const statementsOf = (symbol: ts.Symbol | undefined): ts.Node[] =>
    ((symbol && resolved(symbol).declarations) ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => isOwn(node) && node.parent && ts.isSourceFile(node.parent));

  const reached = new Set<ts.Symbol>();
  function follow(node: ts.Node) {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && statementsOf(symbol).length > 0) reached.add(resolved(symbol));
    ts.forEachChild(node, follow);
  }

  const sections = entries.map((entry, at) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(paths[at])!)!);
    const fresh = exported.filter((symbol) => !reached.has(resolved(symbol)));
    for (const symbol of fresh) reached.add(resolved(symbol));
    return section(`Exported by ${entry}`, fresh);
  });
  const exportedCount = reached.size;
  for (const symbol of reached) statementsOf(symbol).forEach(follow);
  return [...sections, section('Not exported, but part of the types above', [...reached].slice(exportedCount))].join(
    '\n',
  );

  function section(title: string, symbols: readonly ts.Symbol[]) {
    const texts = symbols.map((symbol) => {
      const { name } = symbol;
      const alias = resolved(symbol).name === name ? '' : `// As ${name}:\n`;
      return { name, text: alias + statementsOf(symbol).map(printed).join('\n') };
    });
    texts.sort((a, b) => compare(a.name, b.name) || compare(a.text, b.text));
    return `// ${title}\n\n${texts.map(({ text }) => `${text}\n`).join('\n')}`;
  }
}

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Leaves out what may change while the type stays the same: modifiers, import paths and the order of a union. */
function printed(statement: ts.Node): string {
  const textOf = (node: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, node, statement.getSourceFile());
  function visit(original: ts.Node): ts.Node | undefined {
    if (original.kind === ts.SyntaxKind.ExportKeyword || original.kind === ts.SyntaxKind.DeclareKeyword)
      return undefined;
    const node = ts.visitEachChild(original, visit, undefined);
    if (ts.isUnionTypeNode(node))
      return ts.factory.createUnionTypeNode([...node.types].sort((a, b) => compare(textOf(a), textOf(b))));
    if (!ts.isImportTypeNode(node) || !node.qualifier || !/^["']\./.test(textOf(node.argument))) return node;
    return node.isTypeOf
      ? ts.factory.createTypeQueryNode(node.qualifier, node.typeArguments)
      : ts.factory.createTypeReferenceNode(node.qualifier, node.typeArguments);
  }
  return textOf(visit(statement)!);
}
