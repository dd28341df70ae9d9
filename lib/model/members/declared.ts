// What a class and the classes that it includes declare, before that is checked and built into a command.
import type { Settings } from '../../contract/config';
import type { ArgumentSpec, GroupSpec, ParentSpec, SubCommandsSpec } from '../../declare/records/specs';
import type { Fields } from './instances';
import type { Command, FieldAddress, Hooks, Inclusion } from '../model';
import type { Gap } from '../preview';

export interface Declared<Spec> extends FieldAddress {
  readonly spec: Spec;
}

export interface DeclaredArgument extends Declared<ArgumentSpec> {
  readonly groups: readonly GroupSpec[];
  readonly prefixes: readonly string[];
  readonly method: boolean;
  readonly gaps: readonly Gap[];
  readonly initial: unknown;
  readonly designType: unknown;
}

export interface Members {
  readonly arguments: DeclaredArgument[];
  readonly subcommands: Declared<SubCommandsSpec>[];
  readonly parents: Declared<ParentSpec>[];
  readonly inclusions: Inclusion[];
  readonly samples: Fields[];
  readonly hooks: Hooks[];
  readonly validations: Command['validations'][number][];
}

export function noMembers(): Members {
  return { arguments: [], subcommands: [], parents: [], inclusions: [], samples: [], hooks: [], validations: [] };
}

/** What an argument needs to know of the command that it is built for. */
export interface ArgumentContext {
  readonly settings: Settings;
  /** The subcommands that lead to the command. */
  readonly path: readonly string[];
  /** Whether an argument other than `by` has this long name there. */
  readonly isTaken: (text: string, by: DeclaredArgument) => boolean;
}
