import { Command, CommandError, NamedArgument, PositionalArgument, Parent } from 'classargs/reflected';
import { Globals } from '../globals';
import { type Entry, knownProjects } from '../journal';
import type { Services } from '../services';

/** Start the clock. */
@Command('start')
export class Start {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;

  /** What you work on. */
  @(PositionalArgument.Prompt('Which project?').Complete(knownProjects)) project = '';

  /** What you do, in Markdown. */
  @(PositionalArgument.Optional().Complete([])) note: string[] = [];

  /** When you began, if not now. */
  @NamedArgument.Placeholder('<time>') at?: Date;

  run(): Entry {
    const { journal, now } = this.services;
    const running = journal.running();
    if (running)
      throw new CommandError(`${running.project} is still running. Stop it first.`, {
        code: 'still-running',
        details: running,
      });
    const entry = { project: this.project, note: this.note.join(' '), start: (this.at ?? now()).toISOString() };
    journal.entries.push(entry);
    if (!this.globals.json) console.log(`Started ${this.project}.`);
    return entry;
  }
}
