import { Command, CommandError, NamedArgument, Parent } from 'classargs/reflected';
import { hoursText, minutesOf } from '../durations';
import { Globals } from '../globals';
import type { Entry } from '../journal';
import type { Services } from '../services';

/** Stop the clock. */
@Command('stop')
export class Stop {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;

  /** When you ended, if not now. */
  @NamedArgument.Placeholder('<time>') at?: Date;

  run(): Entry {
    const { journal, now } = this.services;
    const [entry, end] = [journal.running(), this.at ?? now()];
    if (!entry) throw new CommandError('Nothing is running.');
    if (end < new Date(entry.start)) throw new CommandError(`${entry.project} started later, at ${entry.start}.`);
    entry.end = end.toISOString();
    if (!this.globals.json) console.log(`Stopped ${entry.project} after ${hoursText(minutesOf(entry, end))}.`);
    return entry;
  }
}
