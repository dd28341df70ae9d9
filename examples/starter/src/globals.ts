import { ConfigFile, JsonArgument, NamedArgument } from 'classargs/reflected';
import { lilconfig } from 'lilconfig';
import { DEFAULT_FILE } from './journal';

export class Globals {
  /** The file of entries. */
  @(NamedArgument('file', 'f').DefaultDescription('~/.timelog.json')) file = DEFAULT_FILE;

  /** The file of settings. Without it, the nearest .timelogrc.json or timelog.config.js is read. */
  @ConfigFile({ explorer: () => lilconfig('timelog') }) config = '';

  /** Say what would happen, and change nothing. */
  @NamedArgument('dry-run', 'n') dryRun = false;

  @JsonArgument json = false;
}
