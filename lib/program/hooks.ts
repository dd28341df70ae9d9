// Calls the `BeforeRun` and `AfterRun` methods around the handler.
import type { ParseSuccess } from '../contract/result';
import type { Fields } from '../model/instances';
import type { Invocation } from '../parse/invocation';

/** Resolves to what `run` gives, or rejects with the first error of any of them. */
export async function withHooks(
  invocations: readonly Invocation[],
  result: ParseSuccess<unknown>,
  run: () => unknown,
): Promise<unknown> {
  const call = (instance: Fields, method: string): unknown => (instance[method] as (given: unknown) => unknown)(result);
  const cleanUps: (() => unknown)[] = [];
  const errors: unknown[] = [];
  let returned: unknown;
  try {
    for (const invocation of invocations) {
      for (const hooks of invocation.command.hooks) {
        const instance = invocation.instanceAt(hooks);
        for (const method of hooks.before) await call(instance, method);
        for (const method of hooks.after) cleanUps.push(() => call(instance, method));
      }
    }
    returned = await run();
  } catch (error) {
    errors.push(error);
  }
  for (const cleanUp of cleanUps.reverse()) {
    try {
      await cleanUp();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
  return returned;
}
