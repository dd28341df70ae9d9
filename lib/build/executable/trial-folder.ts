// The temporary folder from which the build runs a program. It stands beside the executable, so that the program finds
// the same packages and files as it will later.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { writing } from './outputs';

/** Its name has the build's process id. Earlier releases left that out. */
const TRIAL_FOLDER = /^\.classargs-(?:(\d+)-)?[A-Za-z\d]{6}$/;

/** Also makes an empty executable if there is none yet. `remove` takes back all that was made. */
export function makeTrialFolder(outfile: string): { folder: string; remove: () => void } {
  const outdir = dirname(outfile);
  const made: string[] = [];
  const remove = (): void => made.forEach((path) => rmSync(path, { recursive: true, force: true }));
  try {
    const folder = writing(outfile, () => {
      const newFolder = mkdirSync(outdir, { recursive: true });
      if (newFolder !== undefined) made.push(newFolder);
      removeLeftOvers(outdir);
      if (!existsSync(outfile)) {
        writeFileSync(outfile, '');
        made.push(outfile);
      }
      return mkdtempSync(resolve(outdir, `.classargs-${process.pid}-`));
    });
    made.push(folder);
    return { folder, remove };
  } catch (error) {
    remove();
    throw error;
  }
}

/**
 * A folder that stands in for `dist` during a check, so that a build may run at the same time. It is as deep
 * as `dist`, so a path such as `../package.json` leads to the same file. `makeTrialFolder` makes and removes it.
 */
export function scratchOutdir(parent: string): string {
  writing(parent, () => removeLeftOvers(parent));
  return join(parent, `.classargs-${process.pid}-checks`);
}

/** A build that was killed has left its folder, which npm would pack. One that is running beside this one keeps its own. */
function removeLeftOvers(outdir: string): void {
  for (const name of readdirSync(outdir)) {
    const match = TRIAL_FOLDER.exec(name);
    if (match && !isRunning(Number(match[1]))) rmSync(join(outdir, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
