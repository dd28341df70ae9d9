import { writeFile } from 'node:fs/promises';
import { Command, Include, Parent, PositionalArgument, writableFile } from 'classargs/reflected';
import { Globals } from '../globals';
import { Selection } from '../selection';
import type { Services } from '../services';

/** Write a time sheet in HTML. */
@(Command('publish').Category('Results'))
export class Publish {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;
  @Include(Selection) selection!: Selection;

  /** The file to write. */
  @PositionalArgument.Validation(writableFile({ overwrite: true })) page = '';

  async run(): Promise<void> {
    const { journal, now, print } = this.services;
    // Imported here, so that the other commands and TAB do not pay for it.
    const { sheet } = await import('../sheet');
    const html = sheet(this.selection.from(journal.entries), now());
    if (!this.globals.dryRun) await writeFile(this.page, html);
    print(`${this.globals.dryRun ? 'Would write' : 'Wrote'} ${this.page}.`);
  }
}
