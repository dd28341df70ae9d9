// An earlier commit of this package, to compare with. BENCH_EARLIER names another.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const EARLIER = process.env.BENCH_EARLIER ?? 'f0f07c6';

/** A folder in which `classargs` is that commit, built with this checkout's tools. */
export function earlierProject() {
  const installed = 'dist/earlier/node_modules/classargs';
  if (!existsSync(installed)) {
    const steps = [
      `mkdir -p dist/earlier-source ${installed}`,
      'git -C .. archive "$0" | tar -x -C dist/earlier-source',
      '(cd dist/earlier-source && cp -R ../../../node_modules . && node scripts/build.mjs)',
      `cp -R dist/earlier-source/dist dist/earlier-source/package.json ${installed}`,
    ];
    execFileSync('sh', ['-c', steps.join(' && '), EARLIER]);
  }
  return 'dist/earlier';
}
