// Reads the Markdown that one `--docs` names.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../../host/process';
import { BuildProblem } from '../../peers';
import { readTextFile, type TextFile } from '../text-files';
import { type Blocks, blocksIn } from './blocks';

export interface Page extends Blocks {
  readonly file: TextFile;
}

/** `path` is a file, or a folder with Markdown files at any depth. */
export function pagesAt(path: string): Page[] {
  const paths = isFolder(path) ? markdownFilesIn(path) : [path];
  return paths.map((each) => {
    const file = readTextFile(each);
    if (!file) throw new BuildProblem(`Cannot read ${each}: it does not exist.`);
    return { file, ...blocksIn(file.text) };
  });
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
