// The public names that `classargs` and `classargs/reflected` have in common.
export { CLI, type ParseOptions, type Program } from './cli';
export type { Config, OutputStream, Settings, Styling } from './config';
// Callable, Start and Unknown are here so that the compiler can name the type of a chain that a user exports.
export type { ArgumentChain, Callable, ColorMode, Start } from './declare/argument-types';
export { Command } from './declare/command';
export type { CommandChain } from './declare/command-types';
export { decorate } from './declare/decorate';
export type { Unknown } from './declare/field-check';
export { ArgumentGroup, MutuallyExclusive, RequiredTogether } from './declare/groups';
export type { RuleGroup, TitledGroup } from './declare/member-types';
export { ConfigFile, Default, Include } from './declare/members';
export type { Candidate, CompletionContext, CompletionSource, Param, Validator, Verdict } from './declare/steps';
export { DefinitionError, UsageError, type UsageErrorCode } from './errors';
export type { ArgumentDescription, CommandDescription, CommandTree, GroupDescription } from './output/description';
export type { Source } from './parse/filling';
export type { ParseResult, ParseSuccess } from './parse/result';
export { Integer, MapOf } from './values/types';
export { existingDirectory, existingFile, inRange, matches, writableFile } from './values/validators';
