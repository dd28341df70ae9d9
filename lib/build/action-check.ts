// An action's first parameter is typed as the field's value, but on an optional field it is undefined at first.
// The types cannot refuse that, because an action that ignores or guards the parameter is right.
import { type Node, sourceOf, type Unit } from './compiler';

/** The warning for a decorator whose action seems to use that parameter unguarded. */
export function actionProblem(unit: Unit, field: Node, decorator: Node): string | undefined {
  const mayBeUndefined = (node: Node | undefined): boolean => {
    const type = node && unit.checker.getTypeAtLocation(node);
    const { Union, Undefined } = unit.enums.TypeFlags;
    return (
      type !== undefined && (type.flags & Union ? unit.membersOf(type) : [type]).some(({ flags }) => flags & Undefined)
    );
  };
  const isUnset = !field.initializer || ['undefined', 'null'].includes(sourceOf(field.initializer));
  if (!isUnset || !(field.initializer || mayBeUndefined(field.name))) return undefined;
  for (let call = decorator.expression; call; call = call.expression) {
    const action = /^Action(?:NoValue)?$/.test(call.expression?.name?.text ?? '') ? call.arguments?.[0] : undefined;
    const parameter = action?.parameters?.[0];
    const name = parameter?.name?.text;
    if (!action?.body || !name || parameter.initializer || mayBeUndefined(parameter.name)) continue;
    const body = sourceOf(action.body);
    const use = `(?<![\\w$])(?<![^.]\\.)${name.replaceAll('$', '\\$')}(?![\\w$])`;
    const guard = `${use}\\s*(?:\\?|\\|\\||&&|[!=]==?\\s*(?:undefined|null))|(?:!|typeof\\s+|if\\s*\\(\\s*|isArray\\()${use}`;
    if (new RegExp(use).test(body) && !new RegExp(guard).test(body)) {
      return `its action gets no value for '${name}' at the first use. Give the field an initializer, or write (${name} ?? ...).`;
    }
  }
  return undefined;
}
