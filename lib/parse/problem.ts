// What can go wrong in a parse, as plain data. `messages/` puts it into words.
import type { NonEmpty } from '../contract/lists';
import type { Argument, Command, FieldValue, Group, SubCommand } from '../model/model';
import type { FileFault, TextPosition } from './files/file-fault';
import type { ValueKind, ValuePath } from './config/keyed-values';
import type { ResponseFault } from './files/response-files';
import type { Converter, TypeName } from '../values/converter';
import type { SchemaIssue } from '../values/schemas';
import type { Origin } from './bind/origin';
import type { Use } from './scan/use';
import type { Input } from './bind/value-source';
import type { BadName } from './scan/word';

/** A word that the scanner could not read. */
export type ScanFault =
  | BadName
  | { readonly kind: 'surplus'; readonly ended: boolean; readonly after: Use | undefined }
  /** `hasNext` is false at the end of the line. Otherwise a name stands where the value should be. */
  | { readonly kind: 'missing-value'; readonly use: Use; readonly hasNext: boolean }
  | { readonly kind: 'unexpected-value'; readonly use: Use };

/** Where on the line something was read. */
export interface WordPosition {
  readonly command: Command;
  /** The index of the word. */
  readonly at: number;
}

export type ScanProblem = ScanFault & WordPosition;

export type ValueProblem =
  /** `text` is the raw value that a step was working on when it threw. */
  | {
      readonly kind: 'invalid-value';
      readonly argument: Argument;
      readonly origin: Origin;
      readonly text: string | undefined;
      readonly converter: Converter;
      readonly thrown: unknown;
    }
  /** `count` includes the values that `Merge` has added from the sources in `merged`. */
  | {
      readonly kind: 'value-count';
      readonly argument: Argument;
      readonly origin: Origin;
      readonly count: number;
      readonly merged: readonly ValueShare[];
    };

/** How many values one source has given. */
export interface ValueShare {
  readonly origin: Origin;
  readonly count: number;
}

export type RuleProblem =
  | { readonly kind: 'missing-arguments'; readonly missing: NonEmpty<Argument> }
  | { readonly kind: 'missing-member'; readonly group: Group }
  | { readonly kind: 'missing-command'; readonly command: Command }
  | { readonly kind: 'missing-dependency'; readonly argument: Argument; readonly absent: readonly Argument[] }
  | { readonly kind: 'conflict'; readonly argument: Argument; readonly rival: Argument }
  | {
      readonly kind: 'required-value' | 'forbidden-value';
      readonly argument: Argument;
      readonly values: readonly FieldValue[];
    }
  /** `refusal` is what a command's `Validation` returned or threw. */
  | {
      readonly kind: 'invalid-command';
      readonly command: Command;
      readonly refusal: unknown;
      readonly wasThrown: boolean;
    };

/** What a config file's value should have been. */
export type Wanted = TypeName | 'lists' | 'section';

export type KeyFault =
  | { readonly kind: 'unknown-key'; readonly known: readonly string[] }
  | { readonly kind: 'ambiguous-key'; readonly meanings: readonly Argument[] }
  | { readonly kind: 'same-key'; readonly earlier: string }
  | { readonly kind: 'nested-config' }
  /** The value is `false`, and the argument has no `--no-` form. */
  | { readonly kind: 'no-negation' }
  /** `within` leads from the key's value to the item at fault. In code, a `null` that is found may be `undefined`. */
  | {
      readonly kind: 'wrong-type';
      readonly wanted: Wanted;
      readonly found: ValueKind;
      readonly within?: ValuePath;
      readonly isCode?: boolean | undefined;
    }
  | { readonly kind: 'lost-spelling'; readonly found: ValueKind; readonly within: ValuePath }
  | { readonly kind: 'inexact-number'; readonly within: ValuePath }
  /** The schema of a `ConfigKey` has refused `value`. */
  | { readonly kind: 'refused'; readonly value: unknown; readonly issues: readonly SchemaIssue[] };

export type FileProblem = ResponseFault | ConfigFileProblem | KeyProblem;

interface ConfigFileProblem {
  readonly kind: 'config-file';
  readonly argument: Argument;
  /** Undefined if an explorer has failed in a search, and has not said where. */
  readonly path: string | undefined;
  readonly fault: FileFault;
  readonly at: TextPosition | undefined;
}

export interface KeyProblem {
  readonly kind: 'config-key';
  readonly argument: Argument | undefined;
  readonly path: string;
  /** The keys above `key`, each with a dot after it. */
  readonly section: string;
  readonly key: string;
  readonly fault: KeyFault;
}

export type Problem = ScanProblem | ValueProblem | RuleProblem | FileProblem;

export type Warning =
  | ScanProblem
  /**
   * A default subcommand took its own or a sibling's name as a value. The word at `enteredAt` had selected that default.
   */
  | ({ readonly kind: 'sibling'; readonly sibling: SubCommand; readonly enteredAt: number } & WordPosition)
  | KeyProblem
  /** A default path leads into a folder that the user cannot enter. */
  | ConfigFileProblem
  /** The explorer has given no config for the file that the user named. */
  | { readonly kind: 'no-settings'; readonly argument: Argument; readonly path: string }
  | { readonly kind: 'former-name'; readonly input: Input }
  | { readonly kind: 'deprecated-command'; readonly command: Command }
  | { readonly kind: 'deprecated-argument'; readonly argument: Argument; readonly origin: Origin };

/** Carries a problem out of the binding and the checks, to the end of the parse. */
export class ProblemFound extends Error {
  constructor(readonly problem: Problem) {
    super(problem.kind);
  }
}
