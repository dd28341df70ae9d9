// Keeps two outputs of a run from writing one ordinary file, in which one of them would be lost.
import type { Run } from '../../contract/type-definition';
import { fileIdentity } from '../../host/io/identity';
import { DESCRIPTORS } from '../../host/streams';
import { filesOf } from './run-files';

/** The catalogue's entry for why a file cannot be claimed. */
export type ClaimRefusal = 'outputWrittenTwice' | 'outputIsStandardStream';

/** `path` is no symbolic link, and the file need not exist. */
export function claimPath(path: string, run: Run | undefined): ClaimRefusal | undefined {
  const { written } = filesOf(run);
  const identity = fileIdentity(path);
  const writer = written.get(identity ?? '');
  // The system may have given the inode of a file that was replaced to this one.
  if (written.has(path) || (writer !== undefined && fileIdentity(writer) === identity)) return 'outputWrittenTwice';
  if (identity && Object.values(DESCRIPTORS).map(fileIdentity).includes(identity)) return 'outputIsStandardStream';
  notePath(path, run);
  return undefined;
}

/** Call it again once the file has been made or replaced, since it then has another identity. */
export function notePath(path: string, run: Run | undefined): void {
  const { written } = filesOf(run);
  for (const key of [path, fileIdentity(path) ?? path]) written.set(key, path);
}

/** For a file that has stayed as it was. */
export function releasePath(path: string, run: Run | undefined): void {
  const { written } = filesOf(run);
  for (const key of [path, fileIdentity(path) ?? path]) written.delete(key);
}

/** Several descriptors may share a file, as stdout and stderr do under `2>&1`. */
export function claimDescriptor(descriptor: number, run: Run | undefined): ClaimRefusal | undefined {
  const { written } = filesOf(run);
  const identity = fileIdentity(descriptor);
  if (identity === undefined) return undefined;
  if (typeof written.get(identity) === 'string') return 'outputWrittenTwice';
  written.set(identity, descriptor);
  return undefined;
}
