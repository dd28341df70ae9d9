import { Command, Include, NamedArgument, Parent } from 'classargs/reflected';
import { dayOf, hoursText, minutesOf } from '../durations';
import { Globals } from '../globals';
import { Selection } from '../selection';
import type { Services } from '../services';

/** Add up the hours. */
@(Command('report').Category('Results'))
export class Report {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;
  @Include(Selection) selection!: Selection;

  /** What each row stands for. */
  @NamedArgument by: 'project' | 'day' = 'project';

  /** Under --json, what `run` returns is printed: here the minutes of each row. */
  run(): Map<string, number> {
    const { journal, now } = this.services;
    const totals = new Map<string, number>();
    for (const entry of this.selection.from(journal.entries)) {
      const row = this.by === 'day' ? dayOf(entry) : entry.project;
      totals.set(row, (totals.get(row) ?? 0) + minutesOf(entry, now()));
    }
    if (!this.globals.json)
      for (const [row, minutes] of totals) console.log(`${hoursText(minutes).padStart(6)}  ${row}`);
    return totals;
  }
}
