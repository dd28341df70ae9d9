// An action's first parameter is typed as the field's value, but on an optional field it is undefined at first.
// The types cannot refuse that, because an action that ignores or guards the parameter is right.
import { type CheckedFile, childrenOf, type Node, sourceOf } from '../compiler/compiler';

/** The warning for a decorator whose action uses that parameter and nowhere guards it. */
export function actionProblem(checked: CheckedFile, field: Node, decorator: Node): string | undefined {
  const mayBeUndefined = (node: Node | undefined): boolean => {
    const type = node && checked.checker.getTypeAtLocation(node);
    const { Union, Undefined } = checked.enums.TypeFlags;
    return (
      type !== undefined &&
      (type.flags & Union ? checked.membersOf(type) : [type]).some(({ flags }) => flags & Undefined)
    );
  };
  const isUnset = field.initializer ? isNothing(field.initializer) : mayBeUndefined(field.name);
  if (!isUnset) return undefined;
  for (let call = decorator.expression; call; call = call.expression) {
    const action = ['Action', 'ActionNoValue'].includes(call.expression?.name?.text ?? '')
      ? call.arguments?.[0]
      : undefined;
    const parameter = action?.parameters?.[0];
    const name = parameter?.name?.text;
    if (!action?.body || !name || parameter.initializer || mayBeUndefined(parameter.name)) continue;
    const uses = usesOf(checked, name, action.body);
    if (uses.length > 0 && !uses.some((use) => isGuard(checked, use))) {
      return `its action gets no value for '${name}' at the first use. Give the field an initializer, or write (${name} ?? ...).`;
    }
  }
  return undefined;
}

const isNothing = (node: Node): boolean => ['undefined', 'null'].includes(sourceOf(node));

/** The identifiers of this name, apart from those that name a property. */
function usesOf(checked: CheckedFile, name: string, node: Node): Node[] {
  const { Identifier, PropertyAccessExpression, PropertyAssignment } = checked.enums.SyntaxKind;
  if (node.kind === Identifier) return node.text === name ? [node] : [];
  const hasPropertyName = node.kind === PropertyAccessExpression || node.kind === PropertyAssignment;
  return childrenOf(node)
    .filter((child) => !(hasPropertyName && child === node.name))
    .flatMap((child) => usesOf(checked, name, child));
}

/** Whether this use of the parameter tests it, as `current ?? []`, `current?.length` and `if (current)` do. */
function isGuard({ enums: { SyntaxKind } }: CheckedFile, use: Node): boolean {
  const { parent } = use;
  if (!parent) return false;
  const [first, second, third] = childrenOf(parent);
  if (second?.kind === SyntaxKind.QuestionDotToken) return first === use;
  switch (parent.kind) {
    case SyntaxKind.ConditionalExpression:
    case SyntaxKind.IfStatement:
      return first === use;
    case SyntaxKind.TypeOfExpression:
      return true;
    case SyntaxKind.PrefixUnaryExpression:
      return parent.operator === SyntaxKind.ExclamationToken;
    case SyntaxKind.CallExpression:
      return parent.expression?.name?.text === 'isArray';
    case SyntaxKind.BinaryExpression: {
      const operator = second ? sourceOf(second) : '';
      if (['??', '||', '&&', '??=', '||='].includes(operator)) return first === use;
      return ['==', '===', '!=', '!=='].includes(operator) && [first, third].some((side) => side && isNothing(side));
    }
    default:
      return false;
  }
}
