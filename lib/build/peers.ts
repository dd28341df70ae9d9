import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Something that the user of the build can put right. It is shown without a stack trace. */
export class BuildProblem extends Error {}

/** A `require` that finds an optional peer: the project's copy, or else the one beside this package. */
export function requireFor(peer: 'esbuild' | 'typescript', projectDirectory: string): NodeJS.Require {
  for (const from of [join(projectDirectory, 'package.json'), __filename]) {
    const require = createRequire(from);
    try {
      require.resolve(`${peer}/package.json`);
      return require;
    } catch {
      continue;
    }
  }
  throw new BuildProblem(`classargs needs ${peer} for this build. Install it with: npm install --save-dev ${peer}`);
}
