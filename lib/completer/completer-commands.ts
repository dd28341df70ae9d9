// The completer's own command line, declared with this library.
import type { Command as CommandModel } from '../model/model';
import { SHELL_NAMES, type ShellName } from '../../completion/shells';
import { Command } from '../declare/command';
import type { CommandChain } from '../declare/types/command-types';
import { decorate } from '../declare/decorate';
import { MutuallyExclusive } from '../declare/groups';
import type { RuleGroup } from '../declare/types/member-types';
import { Default, subCommandsDecorator } from '../declare/members';
import { NamedArgument, TrailingArguments } from '../declare/plain';
import type { Class } from '../declare/records/specs';
import { paths } from '../host/files';
import { standalonePath } from '../host/launch';
import { buildRoot } from '../model/command';
import { isTypable } from '../model/arguments/names';
import { settingsFrom } from '../model/settings';

type ShellFlags = Partial<Record<ShellName, boolean>>;

export interface ScriptArguments extends ShellFlags {
  completerPath?: string;
  commandName?: string;
  static?: boolean;
  dryRun?: boolean;
}

export interface CompleteArguments extends ShellFlags {
  reply?: boolean;
  words?: string[];
}

type Decorators = Record<string, unknown>;

const commandOf = (members: Decorators, command: CommandChain): Class => decorate(class {}, members as object, command);

/** `embedded`: the completer is the program's own `completion` command. */
export function completerModel(program: CommandModel, embedded: boolean): CommandModel {
  const flag = NamedArgument.Type(Boolean);
  const shellFlags = (group: RuleGroup): Decorators =>
    Object.fromEntries(SHELL_NAMES.map((name) => [name, [group, flag.Description(`For ${name}.`)]]));
  const name = commandNameOf(program);
  const commandName = NamedArgument('commandName', 'command-name')
    .Type(String)
    .Placeholder('<name>')
    .Description('The command to complete.')
    .DefaultDescription(name)
    .Complete([]);
  const completerPath = NamedArgument('completerPath', 'completer-path')
    .Type(String)
    .Placeholder('<path>')
    .Description('The completer that the script calls.')
    .DefaultDescription('the one that is typed')
    .Validation((path) => isTypable(path.replaceAll(' ', '_')) || 'a path cannot be empty or have control characters');
  const tables = flag.Description('Put names and fixed values into the script, so that TAB starts no process.');
  const dryRun = flag.Description('Only say which files would change.');

  const subcommands = subCommandsDecorator(false)(
    commandOf(
      { ...shellFlags(MutuallyExclusive()), completerPath, commandName, dryRun },
      Command('install').Description('Set up TAB completion for the shell in SHELL.'),
    ),
    commandOf(
      { ...shellFlags(MutuallyExclusive()), commandName, dryRun },
      Command('uninstall').Description('Take that back.'),
    ),
    commandOf(
      {
        ...shellFlags(MutuallyExclusive().Required()),
        completerPath,
        commandName,
        static: tables.ConflictsWith('tcsh'),
      },
      Command('init').Description('Print the script that sets up TAB completion.'),
    ),
    ...SHELL_NAMES.map((shell) =>
      commandOf(
        { completerPath, commandName, ...(shell !== 'tcsh' && { static: tables }) },
        Command(shell).Category('Short forms').Description(`The same as init --${shell}.`),
      ),
    ),
    Default(
      commandOf(
        {
          ...shellFlags(MutuallyExclusive()),
          reply: flag.Hidden(),
          words: TrailingArguments.Description("The line, without the program's name."),
        },
        Command('complete').Description('Print the candidates for the last word, one per line.'),
      ),
    ),
  );
  const Completer = commandOf(
    { command: subcommands },
    (embedded ? Command(`${name} completion`) : Command()).Description(`TAB completion for ${name}.`),
  );
  const { env, stdout, stderr, stylingMode, styling, helpWidth, errorExitCode } = program.settings;
  return buildRoot(Completer, settingsFrom({ env, stdout, stderr, stylingMode, styling, helpWidth, errorExitCode }));
}

/**
 * A program without a declared name is named after its file. The file of a separate completer is `app-completer`, for
 * the command `app`.
 */
export function commandNameOf(program: CommandModel): string {
  const executable = standalonePath();
  const fileName = executable === undefined ? program.name : paths().basename(executable, '.exe');
  return program.spec.names?.[0] ?? fileName.replace(/[-_.]completer$/, '');
}
