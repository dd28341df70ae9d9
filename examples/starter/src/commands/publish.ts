import { Include, Parent, PositionalArgument } from 'classargs/reflected';
import type { OutputFile } from 'classargs/values';
import { Globals } from '../globals';
import { Selection } from '../selection';
import type { Services } from '../services';
import { sheet } from '../sheet';

export class Publish {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;
  @Include(Selection) selection!: Selection;

  /** The file to write, or - for standard output. */
  @PositionalArgument page!: OutputFile;

  async run(): Promise<{ page: string; written: boolean } | undefined> {
    const { journal, now } = this.services;
    const { page, globals } = this;
    if (!globals.dryRun) await page.write(sheet(this.selection.from(journal.entries), now()));
    // On standard output, the sheet is all that is printed.
    if (page.path === '-' && !globals.dryRun) return undefined;
    if (!globals.json) console.log(`${globals.dryRun ? 'Would write' : 'Wrote'} ${page.path}.`);
    return { page: page.path, written: !globals.dryRun };
  }
}
