// The part of a parse that reads files. Loads on demand.
import type { Command } from '../model/model';
import { expandResponseFiles, type ResponseFault } from '../sources/response-files';
import type { ReadBudget } from '../sources/text-file';
import { scanOn, scanWords } from './scan';
import { type Scan, wantsMore } from './scan-state';

export { configFileSource } from './config-file';

/** The line with the words of its response files in their places. */
export function expandLine(
  root: Command,
  argv: readonly string[],
  collects: boolean,
  budget: ReadBudget,
): string[] | ResponseFault {
  let scan: Scan | undefined;
  return expandResponseFiles(argv, {
    endOfNames: root.settings.endOfNamedArgs,
    budget,
    isValueDue(words) {
      scan = scan ? scanOn(scan) : scanWords(root, words, collects);
      return scan.open !== undefined && wantsMore(scan, scan.open);
    },
  });
}
