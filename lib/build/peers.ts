import { createRequire } from 'node:module';
import { join } from 'node:path';

export const BUILD_PROBLEM = 'ERR_CLASSARGS_BUILD';

/** Something that the user of the build can put right. It is shown without a stack trace. */
export class BuildProblem extends Error {
  readonly code = BUILD_PROBLEM;
}

type Peer = 'esbuild' | 'tsx' | 'typescript';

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

/** The `require` of the first of these peers. The error for missing ones names them all. */
export function requireFor(
  peers: readonly [Peer, ...Peer[]],
  projectDirectory: string,
  purpose = 'for this build',
): NodeJS.Require {
  const found = peers.map((peer) => findPeer(peer, projectDirectory));
  const missing = peers.filter((_, at) => !found[at]);
  if (found[0] && missing.length === 0) return found[0];
  const [names, pronoun] = [missing.join(' and '), missing.length > 1 ? 'them' : 'it'];
  throw new BuildProblem(
    `classargs needs ${names} ${purpose}. Install ${pronoun} with: npm install --save-dev ${missing.join(' ')}`,
  );
}

export const typeScriptVersion = (load: NodeJS.Require): string =>
  (load('typescript/package.json') as { version: string }).version;

/** From version 7, TypeScript is a native program behind a pipe. */
export const isNative = (load: NodeJS.Require): boolean => Number.parseInt(typeScriptVersion(load)) >= 7;
