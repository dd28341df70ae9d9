import { Command, Parent } from 'classargs/reflected';
import { hoursText, minutesOf } from '../durations';
import { Globals } from '../globals';
import type { Entry } from '../journal';
import type { Services } from '../services';

/** Show what is running. */
@Command('status')
export class Status {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;

  run(): Entry | null {
    const { journal, now } = this.services;
    const entry = journal.running();
    if (!this.globals.json)
      console.log(
        entry ? `${entry.project} has run for ${hoursText(minutesOf(entry, now()))}.` : 'Nothing is running.',
      );
    return entry ?? null;
  }
}
