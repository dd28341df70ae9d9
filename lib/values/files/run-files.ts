// What the files of one run know of each other, so that none destroys another.
import type { Run } from '../../contract/type-definition';
import { statsOf } from '../../host/io/descriptors';

export interface RunFiles {
  /** For each input whose reading has not ended, its path or descriptor. */
  readonly unread: Map<object, string | number>;
  /** The ordinary files that have been given their content. */
  readonly written: Set<string>;
  hasReadStdin: boolean;
}

const byRun = /* @__PURE__ */ new WeakMap<Run, RunFiles>();

/** Outside a parse, each file is alone. */
export function filesOf(run: Run | undefined): RunFiles {
  const files = (run && byRun.get(run)) ?? { unread: new Map(), written: new Set(), hasReadStdin: false };
  if (run) byRun.set(run, files);
  return files;
}

/** Whether this path or descriptor is an ordinary file with content that an input of the run has yet to read. */
export function isUnreadInput(run: Run | undefined, file: string | number): boolean {
  const output = statsOf(file);
  if (!output?.isFile() || output.size === 0 || output.ino === 0) return false;
  const isSame = (input: string | number): boolean => {
    const stats = statsOf(input);
    return stats?.dev === output.dev && stats.ino === output.ino && stats.size === output.size;
  };
  return [...filesOf(run).unread.values()].some(isSame);
}
