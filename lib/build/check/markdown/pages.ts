// Reads the Markdown that one `--docs` names.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../../host/process';
import { BuildProblem } from '../../peers';
import { readTextFile, type TextFile } from '../text-files';
import { type Blocks, blocksIn } from './blocks';

export interface Page extends Blocks {
  readonly file: TextFile;
}

/** For each path, the file or the Markdown files in the folder. A file that is reached twice, as through a link, is one page. */
export function pagesAt(paths: readonly string[]): Page[][] {
  const byRealPath = new Map<string, Page>();
  function pageAt(path: string): Page {
    const file = readTextFile(path);
    if (!file) throw new BuildProblem(`Cannot read ${path}: it does not exist.`);
    // A pipe has no real path.
    const realPath = statSync(path).isFile() ? realpathSync(path) : path;
    const page = byRealPath.get(realPath) ?? { file, ...blocksIn(file.text) };
    byRealPath.set(realPath, page);
    return page;
  }
  return paths.map((path) => (isFolder(path) ? markdownFilesIn(path) : [path]).map(pageAt));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** It enters no hidden folder, no node_modules, and no link to a folder, which could lead in a circle. */
function markdownFilesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((one, other) => (one.name < other.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return markdownFilesIn(path);
      return /\.(?:md|mdx|markdown)$/i.test(entry.name) && !isFolder(path) ? path : [];
    });
  } catch (error) {
    throw error instanceof BuildProblem ? error : new BuildProblem(`Cannot read ${folder}: ${codeOf(error)}.`);
  }
}
