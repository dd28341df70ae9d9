// Finds what each `Parent` field gets.
import { refuse } from '../../contract/errors';
import { itemAt } from '../../contract/lists';
import type { ParentSpec } from '../../declare/records/specs';
import { isClass, unwrapped } from '../../declare/records/store';
import { classNameOf, declaredClassOf } from './instances';
import type { Declared, Members } from './declared';
import { type Command, lineage, type ParentLink } from '../model';

/** `members` are those of the field's own command, and `above` is that command's parent. */
export function parentLinkOf(declared: Declared<ParentSpec>, members: Members, above: Command | undefined): ParentLink {
  const { instanceIndex, field, place, spec } = declared;
  const isLate = typeof spec.wanted === 'function' && !isClass(spec.wanted);
  const wanted = declaredClassOf(isLate ? (spec.wanted as () => unknown)() : spec.wanted)?.class;
  if (!wanted) refuse(place, 'Parent() needs a class. In an import circle, write Parent(() => Class).');
  const target = candidatesFor(instanceIndex, members, above).find(({ sample }) => sample instanceof unwrapped(wanted));
  if (target) return { instanceIndex, field, place, target };
  const name = classNameOf(wanted);
  refuse(place, `no command above it is or includes a ${name}. Add @Include(${name}) to one of them.`);
}

type Candidate = ParentLink['target'] & { readonly sample: unknown };

/**
 * The instances that a `Parent` field may get, nearest first: the included instances that contain it, the commands above
 * with all that they include, and then, for an included class, the rest of its own command.
 */
function candidatesFor(index: number, { samples, inclusions }: Members, above: Command | undefined): Candidate[] {
  const includersOf = (at: number): number[] => {
    const includer = inclusions[at - 1]?.instanceIndex;
    return includer === undefined ? [] : [includer, ...includersOf(includer)];
  };
  const depth = above ? above.depth + 1 : 0;
  const own = samples.map((sample, instanceIndex) => ({ depth, instanceIndex, sample }));
  const within = (includer: number): Candidate[] =>
    own.filter(({ instanceIndex: at }) => at !== index && [at, ...includersOf(at)].includes(includer));
  return [
    ...includersOf(index).flatMap((includer) => (includer > 0 ? itemAt(own, includer) : [])),
    ...(above ? lineage(above).reverse() : []).flatMap((command) =>
      command.samples.map((sample, instanceIndex) => ({ depth: command.depth, instanceIndex, sample })),
    ),
    ...includersOf(index).flatMap(within),
  ];
}
