import type { CommandTree } from '../../contract/command-tree';
import { processEnvironment } from '../../host/process';
import { markdownOf } from './markdown';
import { visibleCommands } from './pages';
import { manPageName, manPageOf } from './roff';
import { manualWording } from './wording';

/** A program, as `CLI` returns it. */
export interface Describable {
  /** Returns all commands and their arguments as plain JSON data. */
  describe(): CommandTree;
}

/** The options of `manPages`. */
export interface ManPageOptions {
  /** The date at the foot of each page. Default: `SOURCE_DATE_EPOCH`, or else today. */
  readonly date?: Date;
}

/**
 * Returns a man page for each command that is not hidden, by file name, such as `tool.1` and `tool-build.1`. If the
 * program has `Lazy` commands, call `await cli.load()` first.
 * @example
 * ```ts
 * for (const [name, page] of manPages(cli)) writeFileSync(name, page);
 * ```
 */
export function manPages(cli: Describable, options: ManPageOptions = {}): Map<string, string> {
  const epoch = processEnvironment().SOURCE_DATE_EPOCH ?? '';
  const date = options.date ?? (/^\d+$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date());
  const pages = new Map<string, string>();
  const tree = cli.describe();
  const say = manualWording(tree);
  for (const command of visibleCommands(tree)) {
    const file = `${manPageName(command.path)}.1`;
    if (pages.has(file))
      throw new Error(`Two commands would have the man page ${file}. Rename '${command.path.join(' ')}'.`);
    pages.set(file, manPageOf(say, command, date));
  }
  return pages;
}

/**
 * Returns the manual of all commands that are not hidden, as one Markdown document. If the program has `Lazy` commands,
 * call `await cli.load()` first.
 * @example
 * ```ts
 * writeFileSync('MANUAL.md', markdown(cli));
 * ```
 */
export function markdown(cli: Describable): string {
  const tree = cli.describe();
  const say = manualWording(tree);
  return visibleCommands(tree)
    .map((command) => markdownOf(say, command))
    .join('\n');
}
