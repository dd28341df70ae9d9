// `classargs init`, declared with the library itself.
import { basename } from 'node:path';
import { applyChanges } from '../../completer/setup/file-changes';
import { CommandError, UsageError } from '../../contract/errors';
import { Command } from '../../declare/command';
import { PositionalArgument } from '../../declare/plain';
import { escapeControls } from '../../text/printable';
import { checkInstalledIn, nextCommands } from './installation';
import { commandNameOf, nameProblem, validNameFrom } from './names';
import { planFor } from './plan';

@(Command('init')
  .Description(
    'Make this folder into a small working tool.\n\n' +
      'It gets two commands, TAB completion, a test, and the scripts dev, test and build. ' +
      'Nothing is installed, and nothing that you have written is replaced.',
  )
  .Example('%(PROG) greet', "Make a tool whose command is 'greet'."))
export class Init {
  @(PositionalArgument.Optional()
    .Type(String)
    .Validation(nameProblem)
    .Description("The tool's name.")
    .DefaultDescription("the folder's")
    .Complete([]))
  name?: string;

  run(): void {
    const folder = process.cwd();
    const name = this.name ?? validNameFrom(basename(folder));
    try {
      checkInstalledIn(folder);
      const changes = planFor(name);
      applyChanges(changes);
      for (const { path, before } of changes)
        console.log(`${before === undefined ? 'Wrote' : 'Changed'} ${escapeControls(path)}`);
      if (changes.length === 0) console.log('This folder is set up already.');
      console.log(`\n${nextCommands(commandNameOf(name))}`);
    } catch (error) {
      // The line is not at fault, so its usage would not help.
      throw error instanceof UsageError ? new CommandError(error.message) : error;
    }
  }
}
