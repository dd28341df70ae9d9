// The completer's own command line, declared with this library.
import type { Command as CommandModel } from '../model/model';
import type { ShellName } from '../../completion/shells';
import { argumentDecorators } from '../declare/arguments';
import { Command } from '../declare/command';
import { decorate } from '../declare/decorate';
import { MutuallyExclusive } from '../declare/groups';
import { Default, subCommandsDecorator } from '../declare/members';
import { buildRoot } from '../model/command';
import { isTypable } from '../model/names';
import { settingsFrom } from '../model/settings';

export interface InitArguments extends Record<ShellName, boolean> {
  completerPath?: string;
  commandName?: string;
  static: boolean;
}

export interface CompleteArguments extends Partial<Record<ShellName, boolean>> {
  reply: boolean;
  words: string[];
}

/** `embedded`: the completer is the program's own `completion` command. */
export function completerModel(program: CommandModel, embedded: boolean): CommandModel {
  const { NamedArgument, TrailingArguments } = argumentDecorators(false);

  class ShellFlags {
    bash = false;
    zsh = false;
    tcsh = false;
    fish = false;
  }
  const shellFlags = (group: ReturnType<typeof MutuallyExclusive>) =>
    ({
      bash: [group, NamedArgument.Description('For bash.')],
      zsh: [group, NamedArgument.Description('For zsh.')],
      tcsh: [group, NamedArgument.Description('For tcsh.')],
      fish: [group, NamedArgument.Description('For fish.')],
    }) as const;

  class Init extends ShellFlags implements InitArguments {
    completerPath?: string;
    commandName?: string;
    static = false;
  }
  decorate(
    Init,
    {
      ...shellFlags(MutuallyExclusive().Required()),
      completerPath: NamedArgument('completerPath', 'completer-path')
        .Type(String)
        .Placeholder('<path>')
        .Description('The completer that the script calls.')
        .DefaultDescription('this one')
        .Validation(
          (path) => isTypable(path.replaceAll(' ', '_')) || 'a path cannot be empty or have control characters',
        ),
      commandName: NamedArgument('commandName', 'command-name')
        .Type(String)
        .Placeholder('<name>')
        .Description('The command to complete.')
        .DefaultDescription(commandNameOf(program))
        .Complete([]),
      static: NamedArgument.Description(
        'Put names and fixed values into the script, so that TAB starts no process.',
      ).ConflictsWith('tcsh'),
    },
    Command('init').Description('Print the script that sets up TAB completion.'),
  );

  class Complete extends ShellFlags implements CompleteArguments {
    reply = false;
    words: string[] = [];
  }
  decorate(
    Complete,
    {
      ...shellFlags(MutuallyExclusive()),
      reply: NamedArgument.Hidden(),
      words: TrailingArguments.Description("The line, without the program's name."),
    },
    Command('complete').Description('Print the candidates for the last word, one per line.'),
  );

  class Completer {
    command?: Init | Complete;
  }
  const name = commandNameOf(program);
  decorate(
    Completer,
    { command: subCommandsDecorator(false)(Init, Default(Complete)) },
    (embedded ? Command(`${name} completion`) : Command()).Description(`TAB completion for ${name}.`),
  );
  const { env, stdout, stderr, stylingMode, styling, helpWidth, errorExitCode } = program.settings;
  return buildRoot(Completer, settingsFrom({ env, stdout, stderr, stylingMode, styling, helpWidth, errorExitCode }));
}

/** A program without a name of its own is named after its script, which here may be `app-completer`. */
export function commandNameOf(program: CommandModel): string {
  return program.spec.names?.[0] ?? program.name.replace(/[-_.]completer$/, '');
}
