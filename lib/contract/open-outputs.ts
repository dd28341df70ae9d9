// The output streams that a handler has left open. The run waits for them after its last hook.
import type { Run } from './type-definition';

/** Resolves once the stream holds nothing unwritten, and rejects if content is lost. `hasFailed` says whether the run has. */
export type SettleOutput = (hasFailed: boolean) => Promise<void>;

export const openOutputs = /* @__PURE__ */ new WeakMap<Run, Set<SettleOutput>>();
