// The part of a parse that reads files. Loads on demand.
import type { Task } from '../../contract/task';
import { withLoading } from '../../model/subcommands/lazy';
import type { Command } from '../../model/model';
import { expandResponseFiles, type ResponseFault, type ResponseFile } from './response-files';
import type { ReadBudget } from './text-file';
import { scanOn, scanWords } from '../scan/scan';
import { type Scan, wantsMore } from '../scan/scan-state';

export { configFileSources } from '../config/config-file';
// For `classargs check`, which has the content of a config file and no file.
export { inputTiers } from '../config/sections';
export { keysOf } from '../config/keys';

/** The line with the words of its response files in their places. */
export function expandLine(
  root: Command,
  argv: readonly string[],
  collects: boolean,
  budget: ReadBudget,
): Task<string[] | ResponseFault> {
  const read = new Map<string, ResponseFile>();
  return withLoading(() => {
    let scan: Scan | undefined;
    budget.spent = 0;
    return expandResponseFiles(argv, {
      endOfNames: root.settings.endOfNamedArgs,
      budget,
      read,
      isValueDue(words) {
        scan = scan ? scanOn(scan) : scanWords(root, words, collects);
        return scan.open !== undefined && wantsMore(scan, scan.open);
      },
    });
  });
}
