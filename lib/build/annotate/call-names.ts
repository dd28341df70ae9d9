// The names under which a file can call `CLI`, `Include` and the other functions that are given a command's class.
import { type CheckedFile, childrenOf, type Name, type Node, resolved } from '../compiler/compiler';
import { TAKES_CLASSES } from './quick-look';

export function annotatedCallsIn(checked: CheckedFile): string[] {
  const { checker, enums, file } = checked;
  const names = new Set(TAKES_CLASSES);
  const modules = new Set<Name>();

  function follow(symbol: Name): void {
    const target = resolved(checked, symbol);
    if (TAKES_CLASSES.includes(target.name)) names.add(symbol.name);
    if (!(target.flags & enums.SymbolFlags.ValueModule) || modules.has(target)) return;
    modules.add(target);
    for (const member of checker.getExportsOfModule(target)) follow(member);
  }

  function visit(node: Node): void {
    const symbol = node.name && checker.getSymbolAtLocation(node.name);
    if (symbol) follow(symbol);
    childrenOf(node).forEach(visit);
  }

  // A file has to be read only where it imports a name that is not one of ours as it stands.
  const isOursUnrenamed = ({ moduleSpecifier, pos, end }: Node): boolean =>
    /^(?:node:|classargs\b)/.test(moduleSpecifier?.text ?? '') && !/\bas\b/.test(file.text.slice(pos, end));
  file.statements
    .filter((statement) => statement.kind === enums.SyntaxKind.ImportDeclaration && !isOursUnrenamed(statement))
    .forEach(visit);
  return [...names];
}
