// esbuild injects this module into a built program. Its exports stand in for the globals that tell a module where it
// is, which in a bundle all name the executable. A program gets only those that it uses.

/** The executable's path or file URL. The banners of one-file.ts and split.ts declare it. */
declare const __classargsExecutable: string;
/** In a split build, the chunk's real `import.meta`. */
declare const __classargsChunk: ImportMeta | undefined;

const nodeUrl = (): typeof import('node:url') => require('node:url') as typeof import('node:url');

const nodePath = (): typeof import('node:path') => require('node:path') as typeof import('node:path');

const filename = /* @__PURE__ */ (() =>
  __classargsExecutable.startsWith('file:') ? nodeUrl().fileURLToPath(__classargsExecutable) : __classargsExecutable)();

const dirname = /* @__PURE__ */ (() => nodePath().dirname(filename))();

const metaAt = (path: string): object => ({
  filename: path,
  get dirname(): string {
    return nodePath().dirname(path);
  },
  // The build has replaced this in the entry file.
  main: false,
  get url(): string {
    return nodeUrl().pathToFileURL(path).href;
  },
  resolve(specifier: string): string {
    if (/^(?:\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, nodeUrl().pathToFileURL(path)).href;
    return typeof __classargsChunk === 'object' ? __classargsChunk.resolve(specifier) : resolveInOneFile(specifier);
  },
});

const importMeta = /* @__PURE__ */ metaAt(filename);

const metaBySource = /* @__PURE__ */ new Map<string, object>();

/** Under `--package`, the `import.meta` of the module whose source is at this path from the executable's folder. */
function metaOf(source: string): object {
  const meta = metaBySource.get(source) ?? metaAt(nodePath().resolve(dirname, source));
  metaBySource.set(source, meta);
  return meta;
}

/** The code with which Node ends a module whose top-level `await` never settles. */
const UNSETTLED = 13;

/** It waits for what the entry's last statement awaits, and ends the process as a top-level `await` would. */
const lastAwait: { value?: unknown; finish(): Promise<void> } = {
  async finish() {
    if (!('value' in this)) return;
    const endUnsettled = (): void => void (process.exitCode ??= UNSETTLED);
    const watchExit = (): unknown => process.once('exit', endUnsettled);
    process.once('beforeExit', watchExit);
    try {
      await this.value;
    } catch (error) {
      // For a module, this is an uncaught exception, which a listener for rejections does not get.
      if (process.listenerCount('unhandledRejection') === 0) throw error;
      process.nextTick(() => {
        throw error;
      });
    } finally {
      process.off('beforeExit', watchExit).off('exit', endUnsettled);
    }
  },
};

const PRINT_RESOLVED =
  'try { console.log(import.meta.resolve(process.argv[1])) } catch (error) { console.error(error.code, error.message) }';

/** A file that may be CommonJS has no resolver for ES modules, so Node is asked in a second process. */
function resolveInOneFile(specifier: string): string {
  if (process.versions.bun ?? process.versions.deno) {
    const { createRequire, isBuiltin } = require('node:module') as typeof import('node:module');
    if (isBuiltin(specifier)) return `node:${specifier}`;
    return nodeUrl().pathToFileURL(createRequire(filename).resolve(specifier)).href;
  }
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const words = ['--input-type=module', '-e', PRINT_RESOLVED, '--', specifier];
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: dirname, encoding: 'utf8' });
  if (stdout) return stdout.trim();
  throw Object.assign(new Error(stderr.trim()), { code: stderr.split(' ')[0] });
}

/** These two are never equal, so no file but the entry takes itself for the main module. */
const mainModule = { filename, path: dirname };
const ownModule = { exports: {} };

export {
  filename as __filename,
  dirname as __dirname,
  importMeta as 'import.meta',
  mainModule as 'require.main',
  ownModule as module,
  metaOf as __classargsMetaOf,
  lastAwait as __classargsLastAwait,
};
