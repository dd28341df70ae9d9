import { Command, CommandError, NamedArgument } from 'classargs/reflected';
import { hoursText, minutesOf } from '../durations';
import type { Services } from '../services';

/** Stop the clock. */
@Command('stop')
export class Stop {
  constructor(private readonly services: Services) {}

  /** When you ended, if not now. */
  @NamedArgument.Placeholder('<time>') at?: Date;

  run(): void {
    const { journal, now, print } = this.services;
    const [entry, end] = [journal.running(), this.at ?? now()];
    if (!entry) throw new CommandError('Nothing is running.');
    if (end < new Date(entry.start)) throw new CommandError(`${entry.project} started later, at ${entry.start}.`);
    entry.end = end.toISOString();
    print(`Stopped ${entry.project} after ${hoursText(minutesOf(entry, end))}.`);
  }
}
