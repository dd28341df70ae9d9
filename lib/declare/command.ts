import type { UnknownPolicy } from '../contract/config';
import type { Text, Verdict } from '../contract/steps';
import { appended, chains, listed } from './chain';
import type { CommandDecorator } from './types/command-types';
import { isClassDecoration } from './records/decoration';
import { recordCommand } from './records/records';
import type { CommandSpec } from './records/specs';

const chain = chains<CommandSpec>(
  {
    Description: (_, description: Text) => ({ description }),
    ShortDescription: (_, shortDescription: Text) => ({ shortDescription }),
    Usage: (_, usage: Text) => ({ usage }),
    Epilog: (_, epilog: Text) => ({ epilog }),
    Example: (spec, line: string, text?: Text) => ({ examples: appended(spec.examples, { line, text }) }),
    Version: (_, version: Text, ...names: (string | readonly string[])[]) => ({ version, versionNames: listed(names) }),
    Category: (_, category: string) => ({ category }),
    UnknownArguments: (_, unknownArguments: UnknownPolicy) => ({ unknownArguments }),
    BypassRequired: () => ({ bypassRequired: true }),
    Hidden: () => ({ hidden: true }),
    Deprecated: (_, deprecated: Text = '') => ({ deprecated }),
    AllFields: () => ({ allFields: true }),
    Validation: (spec, check: (instance: object) => Verdict) => ({ validations: appended(spec.validations, check) }),
  },
  isClassDecoration,
  recordCommand,
);

/**
 * Names a command, and starts a chain of modifiers that describe the command. Any further names are aliases. Without a
 * name, a subcommand is named after its class, which a bundler may rename.
 *
 * A chain with two or more calls needs parentheses around it. Your code needs no `;` before the decorator.
 * @example
 * ```ts
 * ;@(Command('remove', 'rm').Description('Remove a note.'))
 * class Remove {}
 * ```
 */
export const Command = chain({}, (_, ...names: (string | readonly string[])[]) => ({
  names: listed(names),
})) as CommandDecorator;
