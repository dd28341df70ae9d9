import type { Argument } from '../../model/model';

/** Where a value came from. */
export type Origin = { readonly impliedBy?: Argument } & (
  | { readonly source: 'argv' }
  | { readonly source: 'env'; readonly variable: string }
  | { readonly source: 'config'; readonly key: string; readonly path: string }
);

export const COMMAND_LINE: Origin = { source: 'argv' };
