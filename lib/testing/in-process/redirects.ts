// Leads a run's use of the process's streams to its virtual process. Each use by other code goes where it always does.
import { Console } from 'node:console';
import nodeModule from 'node:module';
import type { StreamName } from '../../host/process';
import { STAND_IN } from '../../host/stand-in';
import type { Undo } from '../waiting';
import { redirectDescriptors } from './descriptors';
import { guardExit, realProcess } from './exit';
import { redirectEvents } from './process-events';
import { allOf, type Method, redirectMethod, replaceValue, sharedChange } from './replace';
import { TERMINAL_MEMBERS, writingMethods } from './virtual-output';
import { runningProcess } from './virtual-process';

export const redirectProcess = sharedChange(() =>
  allOf([
    ...redirectHeldStream('stdout'),
    ...redirectHeldStream('stderr'),
    ...redirectStreamGetters(),
    ...redirectConsole(),
    ...redirectDescriptors(),
    guardExit(),
    redirectEvents(),
    replaceValue(globalThis, STAND_IN, () => ({ [STAND_IN]: runningProcess() })),
  ]),
);

/** `import { stdin } from 'node:process'` and its like get the members as the calling code sees them now. */
export const updateNamedImports = (): void => nodeModule.syncBuiltinESMExports();

function redirectStreamGetters(): Undo[] {
  return [...new Set([process, realProcess])].flatMap((each) =>
    ['stdin', 'stdout', 'stderr'].map((name) => replaceValue(each, name, runningProcess)),
  );
}

/** For a module that has taken the real stream before the run. The runner's listeners must not see a run end that stream. */
function redirectHeldStream(name: StreamName): Undo[] {
  const stream = process[name];
  const earlier = new Set<unknown>([...stream.listeners('finish'), ...stream.listeners('close')]);
  const print = (bytes: Buffer): void => runningProcess()?.print(name, bytes);
  const methods = writingMethods(stream, print, (listener) => !earlier.has(listener));
  return [
    ...Object.entries(methods).map(([key, method]) => redirectMethod(stream, key, () => method)),
    ...TERMINAL_MEMBERS.map((key) => replaceValue(stream, key, () => runningProcess()?.[name])),
    takeBackListeners(stream),
  ];
}

/** `pipeline` leaves listeners on a stream. Those of many runs, beside the runner's, would draw Node's warning of a leak. */
function takeBackListeners(stream: NodeJS.EventEmitter): Undo {
  const most = stream.getMaxListeners();
  const added: [event: string, listener: () => void][] = [];
  const note = (event: string, listener: () => void): unknown => runningProcess() && added.push([event, listener]);
  stream.setMaxListeners(0).on('newListener', note);
  return () => {
    stream.setMaxListeners(most).off('newListener', note);
    for (const [event, listener] of added) stream.off(event, listener);
  };
}

/** jest, vitest and Bun each have a console that does not print through `process.stdout`. */
function redirectConsole(): Undo[] {
  const names = Object.keys(Console.prototype).filter((name) => typeof Reflect.get(console, name) === 'function');
  const methods = names.map((name) =>
    redirectMethod(console, name, (virtual) => (Reflect.get(virtual.console, name) as Method).bind(virtual.console)),
  );
  // winston writes to these.
  const streams = ['_stdout', '_stderr'].map((name) => replaceValue(console, name, () => runningProcess()?.console));
  return [...methods, ...streams];
}
