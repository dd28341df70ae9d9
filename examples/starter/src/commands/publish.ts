import { writeFile } from 'node:fs/promises';
import {
  CommandError,
  Include,
  Parent,
  type ParseSuccess,
  PositionalArgument,
  writableFile,
} from 'classargs/reflected';
import { Globals } from '../globals';
import { Selection } from '../selection';
import type { Services } from '../services';
import { sheet } from '../sheet';

export class Publish {
  constructor(private readonly services: Services) {}

  @Parent(Globals) globals!: Globals;
  @Include(Selection) selection!: Selection;

  /** The file to write. */
  @PositionalArgument.Validation(writableFile({ overwrite: true })) page = '';

  async run({ signal }: ParseSuccess<unknown>): Promise<void> {
    const { journal, now, print } = this.services;
    const html = sheet(this.selection.from(journal.entries), now());
    try {
      if (!this.globals.dryRun) await writeFile(this.page, html, { signal });
    } catch (cause) {
      throw new CommandError(`Cannot write '${this.page}': ${(cause as Error).message}`, { cause });
    }
    print(`${this.globals.dryRun ? 'Would write' : 'Wrote'} ${this.page}.`);
  }
}
