import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Something that the user of the build can put right. It is shown without a stack trace. */
export class BuildProblem extends Error {}

type Peer = 'esbuild' | 'typescript';

/** A `require` that finds an optional peer: the project's copy, or else the one beside this package. */
export function findPeer(peer: Peer, projectDirectory: string): NodeJS.Require | undefined {
  return [join(projectDirectory, 'package.json'), __filename]
    .map((from) => createRequire(from))
    .find((load) => {
      try {
        return load.resolve(`${peer}/package.json`);
      } catch {
        return false;
      }
    });
}

export function requireFor(peer: Peer, projectDirectory: string): NodeJS.Require {
  const found = findPeer(peer, projectDirectory);
  if (!found)
    throw new BuildProblem(`classargs needs ${peer} for this build. Install it with: npm install --save-dev ${peer}`);
  return found;
}
