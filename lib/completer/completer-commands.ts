// The completer's own command line, declared with this library.
import { translated } from '../contract/messages';
import { completerTexts } from '../locales/en/completion';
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

/** The completer prints as the program does, but reads its own line by the default rules. */
const SHARED_SETTINGS = [
  'env',
  'stdout',
  'stderr',
  'stylingMode',
  'styling',
  'helpWidth',
  'helpOnError',
  'errorExitCode',
  'messages',
] as const;

type Decorators = Record<string, unknown>;

const commandOf = (members: Decorators, command: CommandChain): Class => decorate(class {}, members as object, command);

/** `embedded`: the completer is the program's own `completion` command. */
export function completerModel(program: CommandModel, embedded: boolean): CommandModel {
  const say = translated(completerTexts, program.settings.messages);
  const flag = NamedArgument.Type(Boolean);
  const shellFlags = (group: RuleGroup): Decorators =>
    Object.fromEntries(SHELL_NAMES.map((name) => [name, [group, flag.Description(say.aboutShell({ shell: name }))]]));
  const name = commandNameOf(program);
  const commandName = NamedArgument('commandName', 'command-name')
    .Type(String)
    .Placeholder(`<${say.placeholderName}>`)
    .Description(say.aboutCommandName)
    .DefaultDescription(name)
    .Complete([]);
  const completerPath = NamedArgument('completerPath', 'completer-path')
    .Type(String)
    .Placeholder(`<${say.placeholderPath}>`)
    .Description(say.aboutCompleterPath)
    .DefaultDescription(say.completerPathDefault)
    .Validation((path) => isTypable(path.replaceAll(' ', '_')) || say.completerPathInvalid);
  const tables = flag.Description(say.aboutStatic);
  const dryRun = flag.Description(say.aboutDryRun);

  const subcommands = subCommandsDecorator(false)(
    commandOf(
      { ...shellFlags(MutuallyExclusive()), completerPath, commandName, dryRun },
      Command('install').Description(say.aboutInstall),
    ),
    commandOf(
      { ...shellFlags(MutuallyExclusive()), commandName, dryRun },
      Command('uninstall').Description(say.aboutUninstall),
    ),
    commandOf(
      {
        ...shellFlags(MutuallyExclusive().Required()),
        completerPath,
        commandName,
        static: tables.ConflictsWith('tcsh'),
      },
      Command('init').Description(say.aboutInit),
    ),
    ...SHELL_NAMES.map((shell) =>
      commandOf(
        { completerPath, commandName, ...(shell !== 'tcsh' && { static: tables }) },
        Command(shell).Category(say.titleShortForms).Description(say.aboutShortForm({ shell })),
      ),
    ),
    Default(
      commandOf(
        {
          ...shellFlags(MutuallyExclusive()),
          reply: flag.Hidden(),
          words: TrailingArguments.Description(say.aboutWords),
        },
        Command('complete').Description(say.aboutComplete),
      ),
    ),
  );
  const Completer = commandOf(
    { command: subcommands },
    (embedded ? Command(`${name} completion`) : Command()).Description(say.aboutCompleter({ program: name })),
  );
  const shared = Object.fromEntries(SHARED_SETTINGS.map((key) => [key, program.settings[key]]));
  return buildRoot(Completer, settingsFrom(shared));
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
