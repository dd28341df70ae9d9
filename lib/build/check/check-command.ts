// `classargs check`, declared with the library itself.
import { Command } from '../../declare/command';
import { JsonArgument, NamedArgument } from '../../declare/plain';
import { setExitCode } from '../../host/process';
import { asCommandError } from '../command-errors';
import { EntryOptions } from '../executable/entry-options';
import type { Finding } from './finding';

@(Command('check')
  .Description(
    "Check a program's examples, the calls and help in its Markdown, and its interface.\n\n" +
      'The entry is run as far as its call of main; the handler is not called. The exit code is 1 if there is a fault.',
  )
  .Example('%(PROG) src/main.ts --docs README.md --docs docs', 'Find stale calls and stale help.')
  .Example('%(PROG) src/main.ts --interface interface.json', 'Find what has broken since that file was written.'))
export class Check extends EntryOptions {
  @(NamedArgument.Placeholder('<file>').Description('A Markdown file to check, or a folder of them.').Complete('file'))
  docs: string[] = [];

  @(NamedArgument.Type(String)
    .Placeholder('<file>')
    .Description('Compare the program with what --update has written to this file.')
    .Complete('file'))
  interface?: string;

  @NamedArgument.Description('Rewrite the help blocks and the interface file.')
  update = false;

  @JsonArgument json = false;

  async run(): Promise<{ checked: number; findings: readonly Finding[] }> {
    // The parsers of Markdown and of patterns would slow down the start of every other command.
    const { runCheck, reportText } = require('./run-check') as typeof import('./run-check');
    try {
      const report = await runCheck(this);
      if (!this.json) process.stdout.write(reportText(report));
      if (report.faults > 0) setExitCode(1);
      return { checked: report.lines + report.helpBlocks, findings: report.findings };
    } catch (error) {
      throw asCommandError(error);
    }
  }
}
