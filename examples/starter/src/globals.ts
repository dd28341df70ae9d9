import { ConfigFile, JsonArgument, NamedArgument } from 'classargs/reflected';
import { lilconfig } from 'lilconfig';
import { DEFAULT_FILE } from './journal';

export class Globals {
  /** The file of entries. */
  @(NamedArgument('file', 'f').Complete('file').DefaultDescription('~/.timelog.json')) file = DEFAULT_FILE;

  /** Your own settings, for every project. */
  @ConfigFile({ relativeTo: 'file' }) userConfig = '~/.config/timelog.json';

  /** The project's settings, which beat your own. Without it, the nearest .timelogrc.json or timelog.config.js is read. */
  @ConfigFile({ explorer: () => lilconfig('timelog'), relativeTo: 'file' }) config = '';

  /** Say what would happen, and change nothing. */
  @NamedArgument('dry-run', 'n') dryRun = false;

  @JsonArgument json = false;
}
