// Writes a build's files, and removes the chunks of the one before.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BuildProblem } from '../peers';

/** Lists the files of a folder of chunks that a build wrote. Nothing else there is ever removed. */
const LIST = 'written-by-classargs.txt';

/** Reports a failure of `write` as one to write the file at `path`. */
export function writing<Result>(path: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw new BuildProblem(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

export function save(path: string, text: string): void {
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    if (text.startsWith('#!')) chmodSync(path, 0o755);
  });
}

/**
 * Writes the chunks, then calls `saveRest` to write the launchers, and only then removes the old chunks, which the old
 * launchers needed.
 */
export function withChunks(folder: string, chunks: ReadonlyMap<string, string>, saveRest: () => void): void {
  const list = join(folder, LIST);
  const present = existsSync(folder) && (chunks.size > 0 || existsSync(list)) ? readdirSync(folder) : [];
  const listed = existsSync(list) ? readFileSync(list, 'utf8').split(/\r?\n/) : [];
  const foreign = present.find((name) => chunks.has(name) && !listed.includes(name));
  if (foreign)
    throw new BuildProblem(
      `${join(folder, foreign)} was not written by this command. Move it, or give another --outdir or --name.`,
    );
  const old = present.filter((name) => listed.includes(name) && !chunks.has(name));
  const saveList = (names: readonly string[]): void => save(list, `${names.toSorted().join('\n')}\n`);

  if (chunks.size > 0) saveList([...old, ...chunks.keys()]);
  for (const [name, text] of chunks) save(join(folder, name), text);
  saveRest();
  for (const name of old) rmSync(join(folder, name));
  if (chunks.size > 0) return saveList([...chunks.keys()]);
  if (present.length === 0) return;
  rmSync(list);
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}
