import { Command, CommandError, NamedArgument, PositionalArgument } from 'classargs/reflected';
import { knownProjects } from '../journal';
import type { Services } from '../services';

/** Start the clock. */
@Command('start')
export class Start {
  constructor(private readonly services: Services) {}

  /** What you work on. */
  @(PositionalArgument.Prompt('Which project?').Complete(knownProjects)) project = '';

  /** What you do, in Markdown. */
  @(PositionalArgument.Optional().Complete([])) note: string[] = [];

  /** When you began, if not now. */
  @NamedArgument.Placeholder('<time>') at?: Date;

  run(): void {
    const { journal, now, print } = this.services;
    const running = journal.running();
    if (running) throw new CommandError(`${running.project} is still running. Stop it first.`);
    journal.entries.push({ project: this.project, note: this.note.join(' '), start: (this.at ?? now()).toISOString() });
    print(`Started ${this.project}.`);
  }
}
