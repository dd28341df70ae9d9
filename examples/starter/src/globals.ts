import { ConfigFile, NamedArgument } from 'classargs/reflected';
import { DEFAULT_FILE } from './journal';

export class Globals {
  /** The file of entries. */
  @(NamedArgument('file', 'f').DefaultDescription('~/.timelog.json')) file = DEFAULT_FILE;

  /** The file of settings. */
  @ConfigFile() config = '~/.config/timelog.json';

  /** Say what would happen, and change nothing. */
  @NamedArgument('dry-run', 'n') dryRun = false;
}
