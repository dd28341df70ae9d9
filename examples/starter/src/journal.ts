import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type CompletionContext, CommandError } from 'classargs';

export const DEFAULT_FILE = join(homedir(), '.timelog.json');

/** The times are in ISO 8601. */
export interface Entry {
  readonly project: string;
  readonly note: string;
  readonly start: string;
  end?: string;
}

export class Journal {
  entries: Entry[] = [];
  private path = '';
  private saved = '';

  open(path: string): void {
    this.entries = existsSync(path) ? entriesIn(path) : [];
    this.path = path;
    this.saved = this.text();
  }

  /** Writes beside the file first, so that a failed write loses nothing. */
  save(): void {
    const text = this.text();
    if (text === this.saved) return;
    try {
      writeFileSync(`${this.path}.new`, text);
      renameSync(`${this.path}.new`, this.path);
    } catch (cause) {
      throw new CommandError(`Cannot write the journal '${this.path}': ${(cause as Error).message}`, { cause });
    }
  }

  running(): Entry | undefined {
    return this.entries.find(({ end }) => end === undefined);
  }

  private text(): string {
    return `${JSON.stringify(this.entries, null, 2)}\n`;
  }
}

function entriesIn(path: string): Entry[] {
  const isEntry = (entry: Entry): boolean => typeof entry.project === 'string' && !isNaN(Date.parse(entry.start));
  try {
    const entries: unknown = JSON.parse(readFileSync(path, 'utf8'));
    if (Array.isArray(entries) && entries.every(isEntry)) return entries;
    throw new Error('it is not a list of entries');
  } catch (cause) {
    throw new CommandError(`Cannot read the journal '${path}': ${(cause as Error).message}`, { cause });
  }
}

/** A source for TAB. No hook runs then, so it opens the journal itself. */
export function knownProjects(_prefix: string, { values }: CompletionContext): string[] {
  const path = values.get('file')?.at(-1) ?? process.env.TIMELOG_FILE ?? DEFAULT_FILE;
  return [...new Set(entriesIn(path).map(({ project }) => project))];
}
