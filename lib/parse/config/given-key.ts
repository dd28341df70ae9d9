// A config file that has been read, and one of its keys.
import type { UnknownKeyPolicy } from '../../contract/command-tree';
import type { Translation } from '../../contract/messages';
import type { Argument } from '../../model/model';
import type { Entries } from './keyed-values';
import type { SpellingTest } from './spellings';
import type { Origin } from '../bind/origin';
import type { KeyFault } from '../problem';

export interface ReadFile {
  readonly path: string;
  readonly entries: Entries;
  readonly unknownKeys: UnknownKeyPolicy | undefined;
  /** Where its relative paths start from; undefined if they stay as they are. */
  readonly folder: string | undefined;
  readonly reader: 'json' | 'parse' | 'explorer';
  /** It is a program, whose values may be the results of conditions. */
  readonly isCode?: boolean;
  readonly keepsSpelling: SpellingTest;
}

/** A key that gives an argument its value. */
export interface GivenKey {
  readonly argument: Argument;
  readonly origin: Origin & { readonly source: 'config' };
  readonly file: ReadFile;
  /** Without the keys above it. */
  readonly key: string;
  readonly messages: Translation;
  readonly fail: (fault: KeyFault) => never;
}

/** An explorer does not tell how a whole number was written, and one this large may have lost digits. */
export const isRounded = ({ reader }: ReadFile, value: unknown): boolean =>
  reader === 'explorer' && Number.isInteger(value) && !Number.isSafeInteger(value);
