// The type of the values that a field is meant to hold.
import { alternativesOf, type CheckedFile, childrenOf, type Node, sourceOf, type Type } from '../compiler/compiler';

export interface FieldType {
  readonly type: Type;
  /** Set if the type has been widened. */
  readonly warning?: string;
}

/** `readonly port = 80` has the type `80`, which its author did not choose. It is widened, as it is without `readonly`. */
export function fieldTypeOf(checked: CheckedFile, field: Node): FieldType | undefined {
  const { checker, enums } = checked;
  const { name, initializer } = field;
  const type = name && checker.getTypeAtLocation(name);
  const isReadonly = childrenOf(field).some(({ kind }) => kind === enums.SyntaxKind.ReadonlyKeyword);
  if (!type || !isReadonly || field.type || !initializer || !givesLiterals(checked, initializer))
    return type && { type };
  const wide = checker.getBaseTypeOfLiteralType(type) ?? type;
  const [narrowText, wideText] = [type, wide].map((each) => checker.typeToString(each));
  if (narrowText === wideText) return { type };
  const fix = `readonly ${sourceOf(name)}: ${wideText} = ${sourceOf(initializer)}`;
  return {
    type: wide,
    warning: `readonly makes its type ${narrowText}, but it gets any ${wideText}. Write ${fix}`,
  };
}

/** Whether the expression is one literal value, or a condition that picks among such. A union from elsewhere was chosen. */
function givesLiterals(checked: CheckedFile, expression: Node): boolean {
  const { SyntaxKind } = checked.enums;
  if (expression.kind === SyntaxKind.ParenthesizedExpression && expression.expression)
    return givesLiterals(checked, expression.expression);
  if (expression.kind === SyntaxKind.ConditionalExpression)
    return [expression.whenTrue, expression.whenFalse].every((branch) => branch && givesLiterals(checked, branch));
  const type = checked.checker.getTypeAtLocation(expression);
  return type !== undefined && alternativesOf(checked, type).length <= 1;
}

/** The types of what a list, tuple, set, map or record holds; none for any other type. */
export function elementTypesOf({ checker, enums }: CheckedFile, type: Type): readonly Type[] {
  if (!(type.flags & enums.TypeFlags.Object)) return [];
  if (checker.isArrayType(type) || checker.isTupleType(type)) return checker.getTypeArguments(type);
  if (/^(?:Readonly)?(?:Set|Map)$/.test(type.getSymbol()?.name ?? '')) return checker.getTypeArguments(type).slice(-1);
  return checker.getIndexInfosOfType(type).flatMap((index) => index.valueType ?? index.type ?? []);
}
