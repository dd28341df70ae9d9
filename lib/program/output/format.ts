// The form in which a run prints: text, or JSON under a `JsonArgument`.
import type { Settings } from '../../contract/config';
import type { CommandError, UsageError } from '../../contract/errors';
import type { StreamName } from '../../host/process';
import type { Command } from '../../model/model';

/** Each function that returns text gives all that is to be printed, with its last line's ending. */
export interface Format {
  usageError(error: UsageError, command: Command): string;
  commandError(error: CommandError): string;
  /** For an unexpected error that cannot be thrown, since the process is about to die. */
  crash(stack: string): string;
  warnings(warnings: readonly string[]): string;
  help(command: Command, isBrief: boolean): string;
  version(version: string): string;
  /** For what the handler has returned. Empty where that is not printed. */
  result(value: unknown): string;
  hasColors(stream: StreamName): boolean;
}

/** Where and how a run prints. */
export interface Output {
  readonly settings: Settings;
  readonly format: Format;
}
