import { Command } from 'classargs/reflected';
import { hoursText, minutesOf } from '../durations';
import type { Services } from '../services';

/** Show what is running. */
@Command('status')
export class Status {
  constructor(private readonly services: Services) {}

  run(): void {
    const { journal, now, print } = this.services;
    const entry = journal.running();
    print(entry ? `${entry.project} has run for ${hoursText(minutesOf(entry, now()))}.` : 'Nothing is running.');
  }
}
