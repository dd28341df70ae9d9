// What a static script checks before its tables answer: that the files which made them are unchanged.
import type { Guard } from '../../../completion/script';
import type { Environment } from '../../contract/config';
import { fileSystem, homeDirectory, pathKind, paths, pause } from '../../host/files';
import { loadedFiles, standalonePath } from '../../host/launch';
import { type Launcher, realPath } from './target';

/** Undefined where the runtime does not tell what it has loaded. */
export function guardFor(launcher: Launcher, env: Environment): Guard | undefined {
  const { dirname, join } = paths();
  const loaded = standalonePath() === undefined ? loadedFiles() : [];
  if (!loaded) return undefined;
  const own = packageFolderOf(realPath(launcher.route.at(-1) ?? ''));
  // A dependency is only ever replaced as a whole, so its package.json stands for all of its files.
  const code = loaded.map((path) => {
    const folder = packageFolderOf(path);
    return folder === undefined || folder === own ? path : join(folder, 'package.json');
  });
  const all = [...launcher.route, ...code].filter((path) => pathKind(path) === 'file');
  // npm gives every file of every release the same time. The time of the file's folder still shows that it was
  // replaced.
  const folders = all.filter(hasArchivedTime).map((path) => dirname(realPath(path)));
  const files = [...new Set([...all, ...folders])]
    .sort()
    .map((path) => ({ path, real: realPath(path), second: secondOf(path) }));
  const cache = env.XDG_CACHE_HOME || join(homeDirectory(env), '.cache');
  return { launcher: realPath(launcher.file), files, stamps: join(cache, 'classargs', 'stamps') };
}

const packageFolderOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/.exec(path)?.[0];

const secondOf = (path: string): number => Math.floor(fileSystem().statSync(path).mtimeMs / 1000);

function hasArchivedTime(path: string): boolean {
  const { mtimeMs, birthtimeMs, ctimeMs } = fileSystem().statSync(path);
  return mtimeMs < (birthtimeMs || ctimeMs) - 2000;
}

/**
 * Shells compare times in whole seconds. So this waits out the second in which the newest file was written, and any
 * later change has a later time.
 */
export function prepareGuard({ files, stamps }: Guard, needsStamps: boolean): void {
  const seconds = new Set(files.map(({ second }) => second));
  // A file system's clock lags the process's by some milliseconds.
  while (seconds.has(Math.floor((Date.now() - 20) / 1000))) pause();
  if (!needsStamps) return;
  const { mkdirSync, utimesSync, writeFileSync } = fileSystem();
  try {
    mkdirSync(stamps, { recursive: true });
    for (const second of [...seconds].flatMap((each) => [each, each + 1])) {
      const path = paths().join(stamps, String(second));
      if (pathKind(path) === 'missing') writeFileSync(path, '');
      utimesSync(path, second, second);
    }
  } catch {
    // Without its stamps, the script asks the completer.
  }
}
