// Finds what an output writes to, and refuses what would lose content.
import { fileSystem, pathKind } from '../../host/files';
import { isUsable } from '../../host/io/descriptors';
import { followLinks } from '../../host/io/destination';
import { pipeIdentity, sizeOf } from '../../host/io/identity';
import { configuredSink, descriptorSink, deviceSink, processSink, type Sink } from '../../host/io/sinks';
import { DESCRIPTORS } from '../../host/streams';
import { missingFolderOf, whyUnwritable } from './checks';
import { wordingIn, writeFailure } from './failures';
import { DASH, type FileContext, waitingRun } from './file-context';
import type { OrdinaryFile } from './gathered-content';
import { claimDescriptor, claimPath, type ClaimRefusal } from './output-claims';
import { isYetToBeRead } from './reads';

/** All but an ordinary file are written directly. `configured` is the `stdout` setting. A `fifo` can be opened only once. */
export type Target =
  | { readonly kind: 'file'; readonly file: OrdinaryFile }
  | { readonly kind: 'stdout' | 'configured' | 'fifo' | 'other'; readonly sink: Sink };

/** `path` is what the user wrote, and `location` is where that leads. */
export function claimTarget(path: string, location: string, context: FileContext): Target {
  const { config, run } = context;

  function check(refusal: ClaimRefusal | 'outputIsInput' | undefined): void {
    if (refusal) throw writeFailure(path, context, wordingIn(context)[refusal]);
  }

  function descriptorTarget(descriptor: number): Target {
    // Under `>>`, a direct write would feed the read without end, whoever has made the output.
    const inRun = { ...context, run: waitingRun(context) };
    if (sizeOf(descriptor) > 0 && isYetToBeRead(descriptor, inRun)) check('outputIsInput');
    check(claimDescriptor(descriptor, inRun.run));
    if (descriptor === DESCRIPTORS.stdout) return { kind: 'stdout', sink: processSink('stdout') };
    if (descriptor === DESCRIPTORS.stderr) return { kind: 'other', sink: processSink('stderr') };
    return { kind: 'other', sink: isUsable(descriptor) ? descriptorSink(descriptor) : deviceSink(location, 'a') };
  }

  if (path === DASH && config?.stdout) return { kind: 'configured', sink: configuredSink(config.stdout) };
  if (path === DASH) return descriptorTarget(DESCRIPTORS.stdout);
  const reason = whyUnwritable(location, context);
  if (reason !== undefined) throw writeFailure(path, context, reason);
  const newFolder = context.withParents ? missingFolderOf(location) : undefined;
  if (newFolder !== undefined) fileSystem().mkdirSync(newFolder, { recursive: true });
  const destination = followLinks(location);
  if (destination.descriptor !== undefined) return descriptorTarget(destination.descriptor);
  if (pathKind(location) === 'stream')
    return { kind: pipeIdentity(location) ? 'fifo' : 'other', sink: deviceSink(location, 'w') };
  check(claimPath(destination.path, run));
  return { kind: 'file', file: { path, location: destination.path, context } };
}
