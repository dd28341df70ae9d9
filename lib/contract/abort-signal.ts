// Looked up, so that the declarations compile without DOM or Node types.
export type GlobalAbortSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : { readonly aborted: boolean; readonly reason: unknown };
