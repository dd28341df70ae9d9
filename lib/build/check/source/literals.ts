// Whether an expression is a literal or a constant of one, and so has the same value on every machine.
import { isClassargsFile } from '../../annotate/own-files';
import { type CheckedFile, childrenOf, declarationsAt, type Node, sourceOf } from '../../compiler/compiler';

/** The global names whose values are fixed. */
const FIXED_NAMES = ['undefined', 'Infinity', 'NaN'];

/** A collection or a URL has no literal form but its constructor. */
const CONSTRUCTORS = ['Set', 'Map', 'URL'];

/** Durations and sizes are written as `60 * 1000`, which is as fixed as its numbers are. */
const ARITHMETIC = ['+', '-', '*', '/', '**', '<<', '|'];

/** `above` has the constants that lead to the node, so that a circle ends. */
export function isLiteral(checked: CheckedFile, node: Node | undefined, above: readonly Node[] = []): boolean {
  if (!node || above.includes(node)) return false;
  const { SyntaxKind: Kind } = checked.enums;
  const is = (inner: Node | undefined): boolean => isLiteral(checked, inner, [...above, node]);
  switch (node.kind) {
    case Kind.StringLiteral:
    case Kind.NoSubstitutionTemplateLiteral:
    case Kind.NumericLiteral:
    case Kind.BigIntLiteral:
    case Kind.TrueKeyword:
    case Kind.FalseKeyword:
    case Kind.NullKeyword:
      return true;
    case Kind.PrefixUnaryExpression:
      return /^[+-]/.test(sourceOf(node)) && childrenOf(node).every(is);
    case Kind.BinaryExpression: {
      const [left, operator, right] = childrenOf(node);
      return operator !== undefined && ARITHMETIC.includes(sourceOf(operator)) && is(left) && is(right);
    }
    case Kind.TemplateExpression:
      return childrenOf(node).every((part) => part.kind === Kind.TemplateHead || is(part.expression));
    case Kind.ParenthesizedExpression:
    case Kind.AsExpression:
    case Kind.SatisfiesExpression:
    case Kind.TypeAssertionExpression:
    case Kind.NonNullExpression:
    case Kind.SpreadElement:
    case Kind.SpreadAssignment:
      return is(node.expression);
    case Kind.ArrayLiteralExpression:
    case Kind.ObjectLiteralExpression:
      return childrenOf(node).every(is);
    case Kind.PropertyAssignment:
      return node.name?.kind !== Kind.ComputedPropertyName && is(node.initializer);
    case Kind.NewExpression:
      return CONSTRUCTORS.includes(node.expression?.text ?? '') && (node.arguments ?? []).every(is);
    case Kind.CallExpression:
      return isFixedCall(checked, node.expression) && (node.arguments ?? []).every(is);
    case Kind.Identifier:
      return FIXED_NAMES.includes(node.text ?? '') || isConstant(checked, node, is);
    case Kind.PropertyAccessExpression:
      return isOurs(checked, node.name) || isMemberOfConstant(checked, node, is);
    case Kind.ElementAccessExpression:
      return childrenOf(node).every(is);
    default:
      return false;
  }
}

type LiteralTest = (node: Node | undefined) => boolean;

/** As `InputFile.stdin` and `OutputFile.at` are. */
const isOurs = (checked: CheckedFile, name: Node | undefined): boolean =>
  name !== undefined && declarationsAt(checked, name).some((node) => isClassargsFile(node.getSourceFile()));

const keepsItsArgument = (checked: CheckedFile, callee: Node | undefined): boolean =>
  callee !== undefined &&
  (sourceOf(callee) === 'Object.freeze' || (callee.name?.text === 'at' && isOurs(checked, callee.name)));

/** `Duration.parse` and `ByteSize.parse` depend on their text alone. */
const isFixedCall = (checked: CheckedFile, callee: Node | undefined): boolean =>
  keepsItsArgument(checked, callee) ||
  (callee?.name?.text === 'parse' && /^(?:Duration|ByteSize)\./.test(sourceOf(callee)) && isOurs(checked, callee.name));

function isConstant(checked: CheckedFile, name: Node | undefined, is: LiteralTest): boolean {
  const { SyntaxKind: Kind } = checked.enums;
  const [declaration] = name ? declarationsAt(checked, name) : [];
  if (declaration?.kind === Kind.EnumMember)
    return !declaration.initializer || !hasCall(checked, declaration.initializer);
  const isFixed =
    declaration?.kind === Kind.PropertyDeclaration
      ? [Kind.StaticKeyword, Kind.ReadonlyKeyword].every((kind) =>
          childrenOf(declaration).some((each) => each.kind === kind),
        )
      : declaration?.kind === Kind.VariableDeclaration && /^const\b/.test(sourceOf(declaration.parent ?? declaration));
  return isFixed && is(declaration?.initializer);
}

const hasCall = (checked: CheckedFile, node: Node): boolean =>
  node.kind === checked.enums.SyntaxKind.CallExpression || childrenOf(node).some((child) => hasCall(checked, child));

/** `Mode.Fast`, `defaults.PORT` of a module, or `DEFAULTS.port`, whose object may have computed members too. */
function isMemberOfConstant(checked: CheckedFile, access: Node, is: LiteralTest): boolean {
  if (isConstant(checked, access.name, is) || is(access.expression)) return true;
  const object = objectOfConstant(checked, access.expression);
  const member = object && memberNamed(checked, object, access.name?.text);
  return is(member);
}

/** The object literal that a constant, or a member of such an object, starts as. */
function objectOfConstant(checked: CheckedFile, node: Node | undefined): Node | undefined {
  const { SyntaxKind: Kind } = checked.enums;
  let value: Node | undefined;
  const note = (initializer: Node | undefined): boolean => Boolean((value = initializer));
  if (!node) return undefined;
  if (!isConstant(checked, node.name ?? node, note) && node.kind === Kind.PropertyAccessExpression) {
    const owner = objectOfConstant(checked, node.expression);
    value = owner && memberNamed(checked, owner, node.name?.text);
  }
  while (value && value.kind !== Kind.ObjectLiteralExpression) {
    const isFrozen = value.kind === Kind.CallExpression && keepsItsArgument(checked, value.expression);
    const isWrapped = [Kind.AsExpression, Kind.SatisfiesExpression, Kind.ParenthesizedExpression].includes(value.kind);
    value = isFrozen ? value.arguments?.[0] : isWrapped ? value.expression : undefined;
  }
  return value;
}

/** The member's initializer, unless a spread after it may replace it. */
function memberNamed({ enums: { SyntaxKind } }: CheckedFile, object: Node, name: string | undefined): Node | undefined {
  const last = childrenOf(object).findLast(
    (member) => member.kind === SyntaxKind.SpreadAssignment || member.name?.text === name,
  );
  return last?.kind === SyntaxKind.PropertyAssignment ? last.initializer : undefined;
}
