// `bun --preload classargs/register`. Bun compiles TypeScript itself.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isNative, requireFor } from '../peers';
import { loaderFor, mayNeedAnnotation } from '../annotate/quick-look';
import { startAnnotatorProcess } from './annotator-process';
import { type ImportedFile, newSourceAnnotator } from './source-annotator';

interface Contents {
  readonly contents: string;
  readonly loader: string;
}

/** The part of Bun's API that is used. */
declare const Bun: {
  plugin(plugin: {
    readonly name: string;
    setup(build: {
      onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Contents | Promise<Contents>): void;
    }): void;
  }): void;
};

/** Bun takes what a plugin returns for an ES module, so files that may be CommonJS are left to Bun. */
const OWN_MODULES = /^(?!.*[\\/]node_modules[\\/]).*\.(?:m?ts|tsx)$/;

export async function registerBunPlugin(): Promise<void> {
  const isWatching = process.execArgv.some((flag) => flag === '--watch' || flag === '--hot');
  const watch = (paths: readonly string[]): void => (isWatching ? paths.forEach(keepWatched) : undefined);
  const annotate = await annotatorForBun(watch);
  Bun.plugin({
    name: 'classargs',
    setup: (build) =>
      build.onLoad({ filter: OWN_MODULES }, ({ path }) => {
        watch([path]);
        const text = new TextDecoder().decode(readFileSync(path));
        const resultOf = (code: string | undefined): Contents => ({ contents: code ?? text, loader: loaderFor(path) });
        // `require` cannot load a file for which the plugin gives a promise.
        const code = mayNeedAnnotation(text) ? annotate({ path, text }) : undefined;
        return code instanceof Promise ? code.then(resultOf) : resultOf(code);
      }),
  });
}

/** Bun watches only the files that it has read itself. So it is asked for the file's text, which nothing uses. */
function keepWatched(path: string): void {
  createRequire(path)(`${path}?raw`);
}

type Annotate = (file: ImportedFile) => string | undefined | Promise<string | undefined>;

async function annotatorForBun(watch: (paths: readonly string[]) => void): Promise<Annotate> {
  const load = requireFor(['typescript'], process.cwd(), 'to run the source');
  if (isNative(load)) return startAnnotatorProcess(watch);
  const annotator = await newSourceAnnotator({ specifierOf: (path) => path, watch });
  return (file) => annotator.annotate(file)?.code;
}
