// Finds where a module relies on its own file or folder. Under `--package` those keep their names, but are not shipped.
import type { AnyNode } from 'acorn';
import { nameOfCallee, pathOf, type Value } from './path-values';

export type OwnPlaceUse =
  /** `needer` is a function or an option that fails unless `path` exists. */
  | { readonly kind: 'existing'; readonly path: string; readonly needer: string }
  /** The module asks whether its own name ends in `.ts`, to tell the source from a build. */
  | { readonly kind: 'ending' };

const NEEDS_EXISTING = /^(?:realpath|l?stat|chdir)(?:Sync)?$/;

/** Looks at this node alone, and not at those inside it. `file` is the module's path. */
export function ownPlaceUseAt(
  node: AnyNode,
  file: string,
  evaluate: (node: AnyNode) => Value | undefined,
): OwnPlaceUse | undefined {
  function pathAt(operand: AnyNode | undefined): string | undefined {
    const value = operand && evaluate(operand);
    return value?.kind === 'located' && !value.isPartial ? pathOf(value.text) : undefined;
  }

  function needing(operand: AnyNode | undefined, needer: string): OwnPlaceUse | undefined {
    const path = pathAt(operand);
    return path !== undefined && file.startsWith(path) ? { kind: 'existing', path, needer } : undefined;
  }

  if (node.type === 'Property' && nameOfCallee(node.key) === 'cwd') return needing(node.value, 'cwd');
  if (node.type !== 'CallExpression') return undefined;
  const receiver = node.callee.type === 'MemberExpression' ? node.callee.object : undefined;
  const isNative = receiver !== undefined && nameOfCallee(node.callee) === 'native';
  const name = nameOfCallee(isNative ? receiver : node.callee);
  const [first] = node.arguments;
  if (NEEDS_EXISTING.test(name)) return needing(first, name);
  const isEndingPattern = receiver?.type === 'Literal' && receiver.regex?.pattern.includes('ts');
  const asked = name === 'endsWith' ? receiver : name === 'extname' || isEndingPattern ? first : undefined;
  return pathAt(asked) === file ? { kind: 'ending' } : undefined;
}
