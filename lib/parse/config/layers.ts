// Several `ConfigFile` fields of one command may lead to one file. That file counts once, in the highest of them.
import { hasFiles, paths } from '../../host/files';
import { fileIdentity, pipeIdentity } from '../../host/io/identity';
import type { Invocation, Slot } from '../bind/invocation';
import type { Entries } from './keyed-values';

const REACHED: Slot<readonly string[]> = { initial: [] };

/** Notes the file at this location as reached. `found` is what an explorer has taken from it. */
export function isReachedAgain(invocation: Invocation, location: string, found?: Entries): boolean {
  if (invocation.command.configFiles.length < 2 || !hasFiles()) return false;
  const file = fileIdentity(location) ?? pipeIdentity(location);
  if (file === undefined) return false;
  // Two explorers may each take a key of their own from one package.json.
  const isManifest = found && /^package\.(?:json|yaml)$/.test(paths().basename(location));
  const identity = isManifest ? file + JSON.stringify(found) : file;
  const reached = invocation.stateIn(REACHED);
  invocation.setState(REACHED, [...reached, identity]);
  return reached.includes(identity);
}
