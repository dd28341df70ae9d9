// What the files of one run know of each other, so that none destroys another.
import type { Run } from '../../contract/type-definition';
import { FileIndex } from '../../host/io/file-index';
import type { PathOrDescriptor } from '../../host/io/identity';

export interface RunFiles {
  /** The inputs of which no read has begun. */
  readonly unread: FileIndex<object>;
  /** For the path and the identity of each ordinary file that is an output, the path or descriptor that writes it. */
  readonly written: Map<string, PathOrDescriptor>;
  hasRead: boolean;
  hasReadStdin: boolean;
  /** How many reads are waiting for their next chunk. */
  waitingReads: number;
}

const byRun = /* @__PURE__ */ new WeakMap<Run, RunFiles>();

/** Outside a parse, each file is alone. */
export function filesOf(run: Run | undefined): RunFiles {
  const files = (run && byRun.get(run)) ?? {
    unread: new FileIndex(),
    written: new Map(),
    hasRead: false,
    hasReadStdin: false,
    waitingReads: 0,
  };
  if (run) byRun.set(run, files);
  return files;
}
