// What `Include(Class, { prefix })` does to that class's declarations.
import { refuse } from '../../contract/errors';
import type { GroupSpec, MemberSpec } from '../../declare/records/specs';
import { isTypable, kebabCase } from '../arguments/names';

export function checkedPrefix(place: string, prefix: unknown): string {
  if (!isTypable(prefix) || /^-|-$/.test(prefix)) {
    refuse(place, "the prefix of Include() must be a word without spaces or outer dashes, such as 'from'.");
  }
  return prefix;
}

export function checkPrefixable(place: string, spec: MemberSpec): void {
  const isNamed = (spec.kind === 'named' && !spec.configFile) || spec.kind === 'key';
  if (isNamed || spec.kind === 'include' || spec.kind === 'parent') return;
  refuse(
    place,
    'a positional, SubCommands or ConfigFile cannot stand under a prefix. Move it to the command, or drop the prefix.',
  );
}

const copies = new WeakMap<GroupSpec, Map<string, GroupSpec>>();

/**
 * Each prefixed copy of a class needs groups of its own. Groups are told apart by the identity of their specs, so the
 * spec is copied once for each prefix.
 */
export function groupUnder(prefixes: readonly string[], group: GroupSpec): GroupSpec {
  const prefix = prefixes.join('-');
  const known = copies.get(group) ?? new Map<string, GroupSpec>();
  const copy = known.get(prefix) ?? {
    ...group,
    ...(group.title !== undefined && { title: `${group.title} (${prefixes.map(kebabCase).join('-')})` }),
  };
  copies.set(group, known.set(prefix, copy));
  return copy;
}
