// The streams and writes that a handler has left unfinished. The run waits for them after its last hook.
import type { Run } from './type-definition';

/** Resolves once the output holds nothing unwritten, and rejects if content is lost. `hasFailed` says whether the run has. */
export type SettleOutput = (hasFailed: boolean) => Promise<void>;

export const openOutputs = /* @__PURE__ */ new WeakMap<Run, Set<SettleOutput>>();

/** The run of `main` whose hooks and handler are under way. It also waits for the files that they make with `at`. */
export const mainRun: { current?: Run | undefined } = {};
