// The entry `classargs`.
export type { ArgumentDescription, CommandDescription, CommandTree, GroupDescription } from '../contract/command-tree';
export type { Candidate } from '../contract/candidate';
export type { Answer, Config, OutputStream, Question, Settings, Styling } from '../contract/config';
export { CommandError, DefinitionError, UsageError, type UsageErrorCode } from '../contract/errors';
export type { Messages } from '../contract/messages';
export type { ExecuteOptions, ParseOptions, Program } from '../contract/program';
export type { ParseResult, ParseSuccess, RunEnd, Source } from '../contract/result';
export type { CompletionContext, CompletionSource, Explorer, Param, Validator, Verdict } from '../contract/steps';
// Callable, Mistake, Start and Unknown are here so that the compiler can name the type of a chain that a user exports.
export type { ArgumentChain, Callable, ColorMode, Start } from '../declare/types/argument-types';
export { Command } from '../declare/command';
export type { CommandChain } from '../declare/types/command-types';
export { ConfigKey, type ConfigKeyChain } from '../declare/config-key';
export { decorate } from '../declare/decorate';
export type { Mistake, Unknown } from '../declare/types/field-check';
export { ArgumentGroup, MutuallyExclusive, RequiredTogether } from '../declare/groups';
export type { RuleGroup, TitledGroup } from '../declare/types/member-types';
export { AfterRun, BeforeRun, ConfigFile, Default, Include, Injected, Lazy, Parent } from '../declare/members';
export {
  ColorArgument,
  JsonArgument,
  NamedArgument,
  PositionalArgument,
  SubCommands,
  TrailingArguments,
} from '../declare/plain';
export type { InjectedClass, LazyCommand } from '../declare/records/specs';
export { CLI } from '../cli/cli';
export { Integer, MapOf, RecordOf, SetOf, TupleOf } from '../values/types';
export { existingDirectory, existingFile, inRange, matches, writableFile } from '../values/validators';
export { defineType } from '../values/define-type';
export type { DefinedType, Run, TypeDefinition } from '../contract/type-definition';
