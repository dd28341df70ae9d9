// The parts that a bundle can leave out by a define. A bundler drops a part only if the test of its define stands right
// at the part's `require`, so that test is written out there.
import { refuse } from './errors';

declare const CLASSARGS_COMPLETER: boolean | undefined;
declare const CLASSARGS_FILES: boolean | undefined;
declare const CLASSARGS_METADATA: boolean | undefined;

export type OptionalPart = 'completer' | 'files' | 'metadata';

/** It is put together, since Rollup's replace plugin would replace the whole name even in a string. */
export const defineOf = (part: OptionalPart): string => `CLASSARGS_${part.toUpperCase()}`;

export function isLeftOut(part: OptionalPart): boolean {
  if (part === 'completer') return typeof CLASSARGS_COMPLETER !== 'undefined' && !CLASSARGS_COMPLETER;
  if (part === 'files') return typeof CLASSARGS_FILES !== 'undefined' && !CLASSARGS_FILES;
  return typeof CLASSARGS_METADATA !== 'undefined' && !CLASSARGS_METADATA;
}

/** `feature` is what needs the part. */
export function refuseLeftOut(part: OptionalPart, place: string, feature: string): never {
  refuse(
    place,
    `${feature} needs the part '${part}', which this build has left out. ` +
      `Do without it, or build without the define ${defineOf(part)}=false, which is --without ${part}.`,
  );
}
