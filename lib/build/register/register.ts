// `node --import classargs/register`: runs the source through tsx, with a hook that hands tsx annotated text.
import nodeModule from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { HOOK_MARK } from '../../declare/records/hook-mark';
import { BUILD_PROBLEM, BuildProblem, requireFor } from '../peers';
import { annotatedModule, fileToAnnotate, type Loaded } from './loaded-module';
import { isWatched, passOnWatchedFiles, watchInNode } from './node-watch';
import { newSourceAnnotator } from './source-annotator';
import { printUncaughtSourceProblems } from './source-problem';
import { isAtLeast, usesSyncHooks } from './tsx-hooks';

type BunPlugin = typeof import('./bun-plugin');
const bunPlugin = (): BunPlugin => require('./bun-plugin') as BunPlugin;
type HelperCoverage = typeof import('./helper-coverage');
const helperCoverage = (): HelperCoverage => require('./helper-coverage') as HelperCoverage;

/** Node 20's types lack this function. */
type RegisterHooks = (hooks: {
  load(url: string, context: object, nextLoad: (url: string, context: object) => Loaded): Loaded;
}) => unknown;

export async function register(): Promise<void> {
  try {
    await (process.versions.bun ? bunPlugin().registerBunPlugin() : registerWithTsx());
  } catch (error) {
    // One from the thread for hooks has lost its class.
    if (!(error instanceof Error && Reflect.get(error, 'code') === BUILD_PROBLEM)) throw error;
    console.error(`Error: ${error.message}`);
    process.exit(1);
  }
  Reflect.set(globalThis, HOOK_MARK, true);
  if (isMainThread) printUncaughtSourceProblems();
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
  if (isMainThread && isWatched()) passOnWatchedFiles();
  const isSync = usesSyncHooks(version);
  if (isSync) {
    const loadsCompilerFirst = !Reflect.get(process.features, 'require_module');
    const annotator = await newSourceAnnotator({ watch: watchInNode, loadsCompilerFirst });
    addSyncHook((url, loaded) => annotatedModule(loaded, fileToAnnotate(url, loaded), annotator));
  } else addAsyncHooks('register-hooks.mjs');
  await import(pathToFileURL(requireTsx.resolve('tsx')).href);
  if (!process.env.NODE_V8_COVERAGE) return;
  if (isSync) addSyncHook(helperCoverage().withHelpersApart);
  else addAsyncHooks('coverage-hooks.mjs');
}

function addSyncHook(change: (url: string, loaded: Loaded) => Loaded): void {
  const registerHooks = Reflect.get(nodeModule, 'registerHooks') as RegisterHooks;
  registerHooks({ load: (url, context, nextLoad) => change(url, nextLoad(url, context)) });
}

function addAsyncHooks(file: string): void {
  if (isMainThread) nodeModule.register(pathToFileURL(join(__dirname, file)));
}
