// `bun --preload classargs/register`. Bun compiles TypeScript itself.
import { readFileSync } from 'node:fs';
import { requireFor } from '../peers';
import { loaderFor, mayNeedAnnotation } from '../quick-look';
import { newSourceAnnotator } from './source-annotator';

/** The part of Bun's API that is used. */
declare const Bun: {
  plugin(plugin: {
    readonly name: string;
    setup(build: {
      onLoad(options: { filter: RegExp }, load: (file: { path: string }) => { contents: string; loader: string }): void;
    }): void;
  }): void;
};

/** Bun takes what a plugin returns for an ES module, so files that may be CommonJS are left to Bun. */
const OWN_MODULES = /^(?!.*[\\/]node_modules[\\/]).*\.(?:m?ts|tsx)$/;

export async function registerBunPlugin(): Promise<void> {
  requireFor(['typescript'], process.cwd(), 'to run the source');
  const annotate = await newSourceAnnotator((path) => path);
  Bun.plugin({
    name: 'classargs',
    setup: (build) =>
      build.onLoad({ filter: OWN_MODULES }, ({ path }) => {
        const text = new TextDecoder().decode(readFileSync(path));
        const rewritten = mayNeedAnnotation(text) ? annotate(path, text) : undefined;
        return { contents: rewritten?.code ?? text, loader: loaderFor(path) };
      }),
  });
}
