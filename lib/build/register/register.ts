// `node --import classargs/register`: runs the source through tsx, with a hook that hands tsx annotated text.
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { HOOK_MARK } from '../../declare/records/hook-mark';
import { BuildProblem, requireFor } from '../peers';
import { registerBunPlugin } from './bun-plugin';
import { annotatedModule, type Loaded } from './loaded-module';
import { newSourceAnnotator } from './source-annotator';
import { isAtLeast, usesSyncHooks } from './tsx-hooks';

/** Node 20's types lack this function. */
type RegisterHooks = (hooks: {
  load(url: string, context: object, nextLoad: (url: string, context: object) => Loaded): Loaded;
}) => unknown;

export async function register(): Promise<void> {
  try {
    await (process.versions.bun ? registerBunPlugin() : registerWithTsx());
  } catch (error) {
    if (!(error instanceof BuildProblem)) throw error;
    console.error(`Error: ${error.message}`);
    process.exit(1);
  }
  Reflect.set(globalThis, HOOK_MARK, true);
}

/** The hook that is registered last runs first. So tsx, registered after ours, gets its text from ours. */
async function registerWithTsx(): Promise<void> {
  if (typeof nodeModule.register !== 'function')
    throw new BuildProblem(`classargs/register needs Node 20.6 or later, but this is ${process.versions.node}.`);
  const requireTsx = requireFor(['tsx', 'typescript'], process.cwd(), 'to run the source');
  const { version } = requireTsx('tsx/package.json') as { version: string };
  if (!isAtLeast(version, '4.23.0'))
    throw new BuildProblem(
      `classargs/register needs tsx 4.23 or later, but found ${version}. Install it with: npm install --save-dev tsx@latest`,
    );
  if (usesSyncHooks(version)) {
    // The compiler is loaded before tsx, which would otherwise search all of its code for module syntax.
    const annotate = await newSourceAnnotator();
    (Reflect.get(nodeModule, 'registerHooks') as RegisterHooks)({
      load: (url, context, nextLoad) => annotatedModule(url, nextLoad(url, context), annotate),
    });
  } else if (isMainThread) {
    nodeModule.register(pathToFileURL(join(__dirname, 'register-hooks.mjs')));
  }
  await import(pathToFileURL(requireTsx.resolve('tsx')).href);
}
