// Whether a rename would give somebody new rights to a file. Node cannot read an access control list.
import { fileSystem, needed, paths } from '../files';
import { isWindows, theProcess } from '../process';

/**
 * On a file with such a list, the group's bits of the mode are the most that the list's entries give. Copied to a file
 * without the list, they become the group's own rights. Copied to one that has inherited its folder's default list,
 * they wake that list's entries. Neither gives anybody anything if all others have those rights already.
 */
export function mayWidenAccess(mode: number, files: readonly string[]): boolean {
  const [group, others] = [(mode >> 3) & 0o7, mode & 0o7];
  if (isWindows() || (group & ~others) === 0) return false;
  return hasAccessList(files) ?? true;
}

const LS = '/bin/ls';

/** The programs whose `ls` does not mark an access control list. */
const SILENT_LS = ['busybox', 'toybox'];

/** Whether one of the files has a list, which `ls -l` marks with a `+` after the mode. Undefined if that cannot be told. */
function hasAccessList(files: readonly string[]): boolean | undefined {
  // Deno would ask the user whether `ls` may run.
  if (theProcess().versions?.deno) return undefined;
  try {
    if (SILENT_LS.includes(paths().basename(fileSystem().realpathSync(LS)))) return undefined;
    const { execFileSync } = needed('node:child_process') as typeof import('node:child_process');
    const listing = execFileSync(LS, ['-ldnq', '--', ...files], { encoding: 'latin1', env: {}, stdio: 'pipe' });
    return /^\S{10}\+/m.test(listing);
  } catch {
    return undefined;
  }
}
