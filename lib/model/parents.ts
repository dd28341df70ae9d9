// Finds what each `Parent` field gets.
import { refuse } from '../contract/errors';
import type { ParentSpec } from '../declare/specs';
import { isClass, unwrapped } from '../declare/store';
import { classNameOf, declaredClassOf } from './instances';
import type { Declared } from './declared';
import type { Command, ParentLink } from './model';

export function parentLinkOf(
  declared: Declared<ParentSpec>,
  own: readonly object[],
  above: Command | undefined,
): ParentLink {
  const { instanceIndex, field, place, spec } = declared;
  const isLate = typeof spec.wanted === 'function' && !isClass(spec.wanted);
  const wanted = declaredClassOf(isLate ? (spec.wanted as () => unknown)() : spec.wanted)?.class;
  if (!wanted) refuse(place, 'Parent() needs a class. In an import circle, write Parent(() => Class).');
  const isWanted = (sample: object): boolean => sample instanceof unwrapped(wanted);
  for (let command = above; command; command = command.parent) {
    const found = command.samples.findIndex(isWanted);
    if (found >= 0) return { instanceIndex, field, place, target: { depth: command.depth, instanceIndex: found } };
  }
  // To an included class, the command that includes it is above it too.
  const beside = instanceIndex > 0 ? own.findIndex((sample, at) => at !== instanceIndex && isWanted(sample)) : -1;
  if (beside >= 0)
    return { instanceIndex, field, place, target: { depth: above ? above.depth + 1 : 0, instanceIndex: beside } };
  const name = classNameOf(wanted);
  refuse(place, `no command above it is or includes a ${name}. Add @Include(${name}) to one of them.`);
}
