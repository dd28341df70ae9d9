// What the checker knows of the fields that are arguments without a decorator of their own: those of a plain or an
// `AllFields` class, and those that a subclass declares anew.
import {
  alternativesOf,
  childrenOf,
  Inconvertible,
  isDeclarationFile,
  markOfChain,
  type Node,
  type ParsedFile,
  type Type,
  type CheckedFile,
} from '../compiler/compiler';
import { docCommentOf } from './doc-comment';
import { fieldTypeOf } from './field-types';
import { valueDescriptionsSource } from './value-descriptions';
import { type ImportOf, valueSource } from './value-source';

/**
 * How much of a class matters where a node names it.
 * - `name`: only which class it is.
 * - `type`: the same, unless the node computes a type from it, as `Options['mode']` or a call does.
 * - `members`: all of it.
 */
export type Depth = 'name' | 'type' | 'members';

/** Where an annotation's findings go. */
export interface Findings {
  readonly importOf: ImportOf;
  readonly warn: (field: Node, problem: string) => void;
  /** Notes that the annotation depends on the types that this node names. */
  readonly read: (node: Node | undefined, depth: Depth) => void;
}

export const isClassNode = ({ enums: { SyntaxKind } }: ParsedFile, node: Node): boolean =>
  node.kind === SyntaxKind.ClassDeclaration || node.kind === SyntaxKind.ClassExpression;

export function classBehind(checked: CheckedFile, expression: Node): Node | undefined {
  if (isClassNode(checked, expression)) return expression;
  const symbol = checked.checker.getTypeAtLocation(expression)?.getSymbol();
  return symbol && checked.declarationsOf(symbol).find((node) => isClassNode(checked, node));
}

/** The class and its bases, the class first. */
function classChain(checked: CheckedFile, declaration: Node | undefined, findings: Findings): Node[] {
  if (!declaration || isDeclarationFile(declaration.getSourceFile())) return [];
  const clause = childrenOf(declaration).find(
    (child) =>
      child.kind === checked.enums.SyntaxKind.HeritageClause && child.token === checked.enums.SyntaxKind.ExtendsKeyword,
  );
  const base = clause && childrenOf(clause)[0]?.expression;
  findings.read(base, 'name');
  const next = base && classBehind(checked, base);
  return [declaration, ...(next === declaration ? [] : classChain(checked, next, findings))];
}

const decoratorsOf = (checked: CheckedFile, node: Node): Node[] =>
  childrenOf(node).filter(({ kind }) => kind === checked.enums.SyntaxKind.Decorator);

function declaredBy(checked: CheckedFile, node: Node): unknown {
  return decoratorsOf(checked, node)
    .map((decorator) => markOfChain(checked, decorator, '~declares')?.value)
    .find(Boolean);
}

/** Whether a chain calls `AllFields`, or starts from a stored chain, which may have done so. */
function mayHaveAllFields(chain: Node | undefined): boolean {
  if (!chain?.expression) return chain?.text !== 'Command';
  return chain.name?.text === 'AllFields' || mayHaveAllFields(chain.expression);
}

/** The source of a reflection's `fields`; undefined where there is nothing to say. */
export function fieldsSource(checked: CheckedFile, declaration: Node, findings: Findings): string | undefined {
  const { SyntaxKind } = checked.enums;
  const chain = classChain(checked, declaration, findings);
  const members = chain.flatMap(childrenOf);
  const fields = members.filter(
    (member) =>
      member.kind === SyntaxKind.PropertyDeclaration &&
      !childrenOf(member).some(({ kind }) => kind === SyntaxKind.StaticKeyword),
  );
  const commands = chain.flatMap((each) => (declaredBy(checked, each) ? decoratorsOf(checked, each) : []));
  const mayBeAll =
    commands.length > 0
      ? commands.some((each) => mayHaveAllFields(each.expression))
      : !members.some((member) => declaredBy(checked, member));
  const properties = fields.flatMap((field) => {
    const name = field.name?.text;
    const namesakes = fields.filter((other) => other.name?.text === name);
    const base = namesakes.find((other) => decoratorsOf(checked, other).length > 0);
    if (
      name === undefined ||
      name.startsWith('#') ||
      namesakes[0] !== field ||
      base === field ||
      !(base ? declaredBy(checked, base) : mayBeAll)
    )
      return [];
    const description = docCommentOf(checked, field);
    const type = narrowTypeOf(checked, field, base, findings);
    const whole = type && fieldTypeOf(checked, field)?.type;
    const valueDescriptions = whole && valueDescriptionsSource(checked, field, whole);
    const facts = [
      ...(description === undefined ? [] : [`description: ${JSON.stringify(description)}`]),
      ...(type ? [`type: ${type}`] : []),
      ...(valueDescriptions ? [`valueDescriptions: ${valueDescriptions}`] : []),
    ];
    return facts.length > 0 ? `[${JSON.stringify(name)}]: { ${facts.join(', ')} }` : [];
  });
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : undefined;
}

/** The field's type, where it is narrower than what its initializer or its base's decorator would store. */
function narrowTypeOf(
  checked: CheckedFile,
  field: Node,
  base: Node | undefined,
  findings: Findings,
): string | undefined {
  const { checker, enums } = checked;
  const [type, baseType] = [field, base].map((each) => each && fieldTypeOf(checked, each)?.type);
  if (!type) return undefined;
  for (const each of [field, base]) findings.read(each?.type ?? each?.initializer, 'type');
  const spelt = (of: Type): string =>
    alternativesOf(checked, of)
      .map((each) => checker.typeToString(each))
      .sort()
      .join();
  const { StringLiteral, NumberLiteral, EnumLiteral } = enums.TypeFlags;
  const all = alternativesOf(checked, type);
  // A literal type without an annotation was not chosen, unless it is an enum's.
  const isChosen = field.type !== undefined || all.some(({ flags }) => flags & EnumLiteral);
  const isNarrow = baseType
    ? spelt(type) !== spelt(baseType)
    : all.some(({ flags }) => flags & (StringLiteral | NumberLiteral));
  if (!isChosen || !isNarrow) return undefined;
  const problem = `its type, ${checker.typeToString(type)}, is narrower than what is stored in it. Give it a decorator of its own, with .AllowedValues(...) or .Type(...).`;
  try {
    if (!base || declaredBy(checked, base) === 'untyped') return valueSource(checked, field, type, findings.importOf);
  } catch (error) {
    if (!(error instanceof Inconvertible)) throw error;
  }
  if (!base || declaredBy(checked, base) !== 'subcommands') findings.warn(field, problem);
  return undefined;
}
