// Under `--package`, each of the package's own modules is told that it is still at the place of its source.
import type { Replacement } from '../../annotate/rewrite';
import { type CheckedFile, childrenOf, type Node, sourceOf } from '../../compiler/compiler';
import type { LocationName } from '../lookups/location-uses';

/**
 * `source` is the module's path from the executable's folder. `used` has the names that the module uses without
 * declaring them. What `others` have replaced stays as they have it.
 */
export function locationChanges(
  { file, enums: { SyntaxKind } }: CheckedFile,
  source: string,
  used: readonly LocationName[],
  others: readonly Replacement[],
): Replacement[] {
  // executable-globals.ts has this function.
  const meta = `__classargsMetaOf(${JSON.stringify(source)})`;

  function changesIn(node: Node): Replacement[] {
    if (node.kind !== SyntaxKind.MetaProperty || !sourceOf(node).startsWith('import'))
      return childrenOf(node).flatMap(changesIn);
    const isReplaced = others.some(({ start, end }) => start <= node.getStart() && node.end <= end);
    return isReplaced ? [] : [{ start: node.getStart(), end: node.end, code: meta }];
  }

  const variables = used.flatMap((name) => (name === 'import.meta' ? [] : `var ${name} = ${meta}.${name.slice(2)}; `));
  const start = file.statements[0]?.getStart() ?? 0;
  return [{ start, end: start, code: variables.join('') }, ...changesIn(file)];
}
