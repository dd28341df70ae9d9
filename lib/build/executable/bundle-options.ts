import type { OptionalPart } from '../../contract/left-out';
import type { Replacement } from '../annotate/rewrite';
import type { CheckedFile } from '../compiler/compiler';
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
  /** The bundle will not ship, so its warnings are not printed. */
  readonly isQuiet?: boolean;
  /** Further changes to each of the program's own files that may have a class or an example. */
  readonly changesInClasses?: (checked: CheckedFile) => Replacement[];
}
