// What the checker knows of the fields that are arguments without a decorator of their own: those of a plain or an
// `AllFields` class, and those that a subclass declares anew.
import {
  alternativesOf,
  childrenOf,
  Inconvertible,
  isDeclarationFile,
  markOfChain,
  type Node,
  sourceOf,
  type Type,
  type Unit,
} from './compiler';
import { docCommentOf } from './doc-comment';
import { valueSource } from './value-source';

/** Where an annotation's findings go. */
export interface Findings {
  readonly warn: (field: Node, problem: string) => void;
  /** The types that this node names have gone into the annotation. */
  readonly read: (node: Node | undefined) => void;
}

export const isClassNode = ({ enums: { SyntaxKind } }: Unit, node: Node): boolean =>
  node.kind === SyntaxKind.ClassDeclaration || node.kind === SyntaxKind.ClassExpression;

export function classBehind(unit: Unit, expression: Node): Node | undefined {
  if (isClassNode(unit, expression)) return expression;
  const symbol = unit.checker.getTypeAtLocation(expression)?.getSymbol();
  return symbol && unit.declarationsOf(symbol).find((node) => isClassNode(unit, node));
}

/** The class and its bases, the class first. */
function classChain(unit: Unit, declaration: Node | undefined): Node[] {
  if (!declaration || isDeclarationFile(declaration.getSourceFile())) return [];
  const clause = childrenOf(declaration).find(
    (child) => child.kind === unit.enums.SyntaxKind.HeritageClause && sourceOf(child).startsWith('extends'),
  );
  const base = clause && childrenOf(clause)[0]?.expression;
  const next = base && classBehind(unit, base);
  return [declaration, ...(next === declaration ? [] : classChain(unit, next))];
}

const decoratorsOf = (unit: Unit, node: Node): Node[] =>
  childrenOf(node).filter(({ kind }) => kind === unit.enums.SyntaxKind.Decorator);

function declaredBy(unit: Unit, node: Node): unknown {
  return decoratorsOf(unit, node)
    .map((decorator) => markOfChain(unit, decorator, '~declares')?.value)
    .find(Boolean);
}

/** The source of a reflection's `fields`; undefined where there is nothing to say. */
export function fieldsSource(unit: Unit, declaration: Node, findings: Findings): string | undefined {
  const { SyntaxKind } = unit.enums;
  const chain = classChain(unit, declaration);
  const members = chain.flatMap(childrenOf);
  const fields = members.filter(
    (member) =>
      member.kind === SyntaxKind.PropertyDeclaration &&
      !childrenOf(member).some(({ kind }) => kind === SyntaxKind.StaticKeyword),
  );
  const commands = chain.flatMap((each) => (declaredBy(unit, each) ? decoratorsOf(unit, each) : []));
  // A stored chain may hide its AllFields.
  const mayBeAll =
    commands.length > 0
      ? commands.some((each) => /AllFields|^@\(?(?!Command\b)/.test(sourceOf(each).replace(/^@\(/, '@')))
      : !members.some((member) => declaredBy(unit, member));
  const properties = fields.flatMap((field) => {
    const name = field.name?.text;
    const namesakes = fields.filter((other) => other.name?.text === name);
    const base = namesakes.find((other) => decoratorsOf(unit, other).length > 0);
    if (
      name === undefined ||
      name.startsWith('#') ||
      namesakes[0] !== field ||
      base === field ||
      !(base ? declaredBy(unit, base) : mayBeAll)
    )
      return [];
    const description = docCommentOf(unit, field);
    const type = narrowTypeOf(unit, field, base, findings);
    const facts = [
      ...(description === undefined ? [] : [`description: ${JSON.stringify(description)}`]),
      ...(type ? [`type: ${type}`] : []),
    ];
    return facts.length > 0 ? `[${JSON.stringify(name)}]: { ${facts.join(', ')} }` : [];
  });
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : undefined;
}

/** The field's type, where it is narrower than what its initializer or its base's decorator would store. */
function narrowTypeOf(unit: Unit, field: Node, base: Node | undefined, findings: Findings): string | undefined {
  const { checker, enums } = unit;
  const [type, baseType] = [field, base].map((each) => each?.name && checker.getTypeAtLocation(each.name));
  if (!type) return undefined;
  findings.read(field.type ?? field.initializer);
  const spelt = (of: Type): string =>
    alternativesOf(unit, of)
      .map((each) => checker.typeToString(each))
      .sort()
      .join();
  const { StringLiteral, NumberLiteral, EnumLiteral } = enums.TypeFlags;
  const all = alternativesOf(unit, type);
  // `readonly x = 'a'` has a literal type that its author did not choose.
  const isChosen = field.type !== undefined || all.some(({ flags }) => flags & EnumLiteral);
  const isNarrow = baseType
    ? spelt(type) !== spelt(baseType)
    : all.some(({ flags }) => flags & (StringLiteral | NumberLiteral));
  if (!isChosen || !isNarrow) return undefined;
  const problem = `its type, ${checker.typeToString(type)}, is narrower than what is stored in it. Give it a decorator of its own, with .AllowedValues(...) or .Type(...).`;
  try {
    if (!base || declaredBy(unit, base) === 'untyped') return valueSource(unit, field, type);
  } catch (error) {
    if (!(error instanceof Inconvertible)) throw error;
  }
  if (!base || declaredBy(unit, base) !== 'subcommands') findings.warn(field, problem);
  return undefined;
}
