import type { OptionalPart } from '../../contract/left-out';
import type { OwnPackage } from './package/own-package';

export interface BundleOptions {
  /** Both are absolute, and the entry's links have been followed. */
  readonly entry: string;
  readonly outfile: string;
  readonly external: readonly string[];
  readonly without: readonly OptionalPart[];
  readonly minify: boolean;
  readonly sourcemap: boolean;
  readonly tsconfig: string | undefined;
  /** Set under `--package`. */
  readonly ownPackage: OwnPackage | undefined;
}
