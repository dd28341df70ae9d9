import { join } from 'node:path';
import { ROOT, run } from '../support/files';

/** Runs `classargs build` in a project. */
export function build(cwd: string, entry: string, ...flags: string[]) {
  const { status, stdout, stderr } = run(join(ROOT, 'dist/bin.js'), ['build', entry, ...flags], { cwd });
  return { code: status, printed: (stdout + stderr).trimEnd().replaceAll(`${cwd}/`, '') };
}
