// Gives each run a `process.exitCode` of its own. That member cannot be replaced, and node:test sets it when a test has
// failed, which may be in the middle of another test's run. So its value is swapped around each callback of a run.
import { createHook, executionAsyncResource } from 'node:async_hooks';
import { setImmediate, type Undo } from '../waiting';
import { guardExit } from './exit';
import { storage, type VirtualProcess } from './virtual-process';

/** Without these, the code that `process.exitCode` holds is the run's from its start to its end. */
const HAS_HOOKS = !process.versions.bun && !process.versions.deno;

/** The code of the test's process. */
const outside: Pick<VirtualProcess, 'exitCode'> = { exitCode: undefined };

/** Whose code `process.exitCode` holds now. */
let holder = outside;

function handExitCodeTo(next: typeof holder): void {
  if (next === holder) return;
  holder.exitCode = process.exitCode;
  holder = next;
  // Bun ignores undefined.
  if (process.exitCode !== next.exitCode) process.exitCode = next.exitCode ?? (process.versions.bun ? 0 : undefined);
}

export const exitCodeOf = (virtual: VirtualProcess): typeof process.exitCode =>
  holder === virtual ? process.exitCode : virtual.exitCode;

/** Calls `work` as code of the run. */
export function runAs<Result>(virtual: VirtualProcess, work: () => Result): Result {
  const before = holder;
  handExitCodeTo(virtual);
  try {
    return storage.run(virtual, work);
  } finally {
    if (HAS_HOOKS) handExitCodeTo(before);
  }
}

const owners = new WeakMap<object, VirtualProcess>();

/** The runs under way, and the ids of the timers, sockets and requests that any run still has open. */
const reasonsToFollow = new Set<VirtualProcess | number>();

/** For each callback that is running, what to do when it returns. */
const afterCallbacks: Undo[] = [];

const hook = createHook({
  init(id, type, _trigger, resource: object) {
    const virtual = storage.getStore();
    if (!virtual) return;
    owners.set(resource, virtual);
    if (type !== 'PROMISE') reasonsToFollow.add(id);
  },
  before() {
    const [before, virtual] = [holder, owners.get(executionAsyncResource())];
    // What an ended run has left behind may still call `process.exit`.
    const stopGuarding = virtual?.hasEnded ? guardExit() : undefined;
    handExitCodeTo(virtual ?? outside);
    afterCallbacks.push(() => {
      handExitCodeTo(before);
      stopGuarding?.();
    });
  },
  after: () => afterCallbacks.pop()?.(),
  destroy: (id) => dropReason(id),
});

export function followCallbacks(virtual: VirtualProcess): Undo {
  reasonsToFollow.add(virtual);
  if (HAS_HOOKS) hook.enable();
  return () => {
    if (!HAS_HOOKS) handExitCodeTo(virtual.outer ?? outside);
    // The run's last promises settle first.
    setImmediate(() => dropReason(virtual)).unref();
  };
}

/** Hooks slow every promise down, and under jest they would keep each test file's sandbox alive. */
function dropReason(reason: VirtualProcess | number): void {
  if (!reasonsToFollow.delete(reason) || reasonsToFollow.size > 0) return;
  hook.disable();
  storage.disable();
  for (const undo of afterCallbacks.splice(0).reverse()) undo();
}
