// Asks npm which files of a package it would ship.
import { spawnSync } from 'node:child_process';

/** npm before 11 runs the script `prepare` even under `--ignore-scripts`, so scripts are given a shell that does nothing. */
const PACK = 'npm pack --dry-run --json --offline --ignore-scripts --script-shell=true --workspaces=false';

/** Paths from `folder`, with slashes. Undefined if npm cannot tell: it is not installed, or the package has no name or version. */
export function packedFiles(folder: string): string[] | undefined {
  // The variables of a package manager that is running the build would steer this npm too.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:npm_|NODE_OPTIONS$)/i.test(name)),
  );
  const { stdout } = spawnSync(PACK, { cwd: folder, env, shell: true, encoding: 'utf8', maxBuffer: Infinity });
  try {
    // From npm 12, the packages are the values of an object, and no longer the items of a list.
    const [packed] = Object.values(JSON.parse(stdout) as Record<string, { files: { path: string }[] }>);
    return packed?.files.map(({ path }) => path);
  } catch {
    return undefined;
  }
}
