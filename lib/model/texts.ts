// The texts of arguments and commands, worked out when they are shown.
import type { Text } from '../contract/steps';
import type { Reflection } from '../declare/records/specs';
import { type Command, type CommandListing, lineage } from './model';

export const textOf = (text: Text | undefined): string => (typeof text === 'function' ? text() : (text ?? ''));

/** Puts a command's full path in place of `%(PROG)`. */
export const withProgram = (text: string, path: readonly string[]): string =>
  text.replaceAll('%(PROG)', () => path.join(' '));

/** What the chain says comes before the doc comment that the build plugin read. */
export function descriptionOf(spec: { readonly description?: Text; readonly reflection?: Reflection }): string {
  return textOf(spec.description ?? spec.reflection?.description);
}

/** A command's text in its parent's list. */
export function summaryOf({ spec }: CommandListing): string {
  return spec.shortDescription === undefined ? firstParagraph(descriptionOf(spec)) : textOf(spec.shortDescription);
}

export const firstParagraph = (text: string): string => text.replace(/\n\s*\n[^]*/, '');

/** The nearest version at or above the command. */
export function versionOf(command: Command): string | undefined {
  const owner = lineage(command).findLast(({ spec }) => spec.version !== undefined);
  return owner && textOf(owner.spec.version);
}

/** The subcommand that `completionCommand` adds. `about` is the catalogue's entry for its summary. */
export const COMPLETION = { name: 'completion', about: 'aboutCompletion' } as const;

/** The subcommand that `helpCommand` adds. */
export const HELP = { name: 'help', about: 'aboutHelpCommand' } as const;
