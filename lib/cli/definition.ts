// What a program tells `classargs/testing` and `classargs check` of itself. They may come from different copies of this package.
import type { Config } from '../contract/config';
import type { Program } from '../contract/program';
import type { Command } from '../model/model';

export const DEFINITION = /* @__PURE__ */ Symbol.for('classargs.definition');

export interface Definition<Args> {
  readonly root: Command;
  /** The version of classargs, on which the shape of `root` depends. */
  readonly version: string;
  /** Calls `CLI` again, as a new process would, with these changes to the settings. */
  readonly remake: (changes: Config) => Program<Args>;
}
