import { existsSync, readFileSync } from 'node:fs';
import type * as Esbuild from 'esbuild';
import { diagnosticText } from '../annotate/diagnostic';
import { type Annotated, type Annotator, newAnnotator } from '../annotate/annotator';
import { hasDecorators, lowerDecorators, type Lowering } from './lower-decorators';
import { findPeer, requireFor } from '../peers';
import { mayHaveDecorators, mayNeedAnnotation, TYPESCRIPT_FILE, withoutMark } from '../annotate/quick-look';
import { withInlineMap } from '../annotate/inline-map';
import type { Rewritten } from '../annotate/rewrite';
import { BackgroundWatch } from '../changes/background-watch';
import { tsconfigFinder } from '../compiler/tsconfig';

/** What a plugin's hook is given by Vite, Rollup and Rolldown. */
interface Host {
  readonly meta?: { readonly viteVersion?: string; readonly rolldownVersion?: string; readonly watchMode?: boolean };
  /** From Vite 6. */
  readonly environment?: {
    readonly config: { readonly resolve: { readonly conditions: readonly string[] }; readonly isProduction: boolean };
  };
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(message: string): never;
}

/** A plugin for Vite, vitest, Rollup, Rolldown and tsdown. */
export interface ClassargsPlugin {
  readonly name: 'classargs';
  readonly enforce: 'pre';
}

/**
 * Makes the plugin for Vite, vitest, Rollup, Rolldown and tsdown. The plugin compiles standard decorators, keeps class
 * names, and tells classargs each field's TypeScript type and doc comment. List it before other plugins.
 * @example
 * ```ts
 * // vite.config.ts
 * export default { plugins: [classargs()] };
 * ```
 */
export function classargs(): ClassargsPlugin {
  let directory = process.cwd();
  /** Vite builds for the browser and for the server with one plugin. The key is a list of conditions. */
  const annotators = new Map<string, Annotator>();
  const background = new BackgroundWatch();
  let bundlerConditions: readonly string[] = [];
  let findTsconfig = tsconfigFinder();
  let isVite = false;
  /** vitest sets `watchMode` to false even while it watches. */
  let isServerWatching = false;
  const isPlainRollup = ({ meta }: Host): boolean => !isVite && !meta?.rolldownVersion;

  const forgetAll = (): Promise<unknown> =>
    Promise.all([...annotators.values()].map((annotator) => annotator.forget()));

  function conditionsOf({ environment }: Host, isForServer: boolean): readonly string[] {
    if (!environment) return isVite ? [isForServer ? 'node' : 'browser'] : bundlerConditions;
    const mode = environment.config.isProduction ? 'production' : 'development';
    return environment.config.resolve.conditions.map((each) => (each === 'development|production' ? mode : each));
  }

  async function annotated(
    host: Host,
    code: string,
    path: string,
    conditions: readonly string[],
  ): Promise<Rewritten | undefined> {
    if (!TYPESCRIPT_FILE.test(path) || !existsSync(path)) return undefined;
    if (!findPeer('typescript', directory) && !code.includes('classargs/reflected')) return undefined;
    const isCurrent = ({ original }: Annotated): boolean => withoutMark(original) === withoutMark(code);
    const annotator = annotators.get(conditions.join()) ?? newAnnotator(directory, { tsconfig: undefined, conditions });
    annotators.set(conditions.join(), annotator);
    let result = await annotator.annotate(path);
    if (!isCurrent(result)) result = await annotator.forget().then(() => annotator.annotate(path));
    if (!isCurrent(result) && result.rewritten)
      host.error(`Another plugin has changed ${path}. Put classargs() before it.`);
    const signalFiles = isServerWatching || host.meta?.watchMode ? background.add(result.reads) : [];
    for (const source of [...result.sources, ...signalFiles]) host.addWatchFile(source);
    for (const warning of result.warnings) host.warn(diagnosticText(warning));
    if (result.errors.length > 0) host.error(result.errors.map(diagnosticText).join('\n'));
    return result.rewritten;
  }

  async function transform(
    this: Host,
    code: string,
    id: string,
    options?: { ssr?: boolean },
  ): Promise<{ code: string; map: string } | null> {
    const path = fileOf(id);
    if (path === undefined || !mayNeedAnnotation(code)) return null;
    const rewritten = await annotated(this, code, path, conditionsOf(this, options?.ssr === true));
    const lowering = await loweringFor(this, code, path);
    return lowering ? lowerDecorators(rewritten ? withInlineMap(rewritten) : code, lowering) : (rewritten ?? null);
  }

  /** Undefined for a file without decorators that this plugin must lower. */
  async function loweringFor(host: Host, code: string, path: string): Promise<Lowering | undefined> {
    if (!mayHaveDecorators(code)) return undefined;
    const compilerOptions = findTsconfig(path)?.compilerOptions ?? {};
    const isCompiledAgain = !isPlainRollup(host);
    // Vite and Rolldown lower experimental decorators themselves, and Rolldown also emits their metadata.
    if (compilerOptions.experimentalDecorators && isCompiledAgain) return undefined;
    const esbuild = requireFor(['esbuild'], directory)('esbuild') as typeof Esbuild;
    const lowering = { esbuild, path, compilerOptions, isCompiledAgain };
    return (await hasDecorators(code, lowering)) ? lowering : undefined;
  }

  const plugin = {
    name: 'classargs',
    enforce: 'pre',
    // Up to Vite 7, esbuild minifies.
    config(this: Host | undefined, config: { esbuild?: unknown }) {
      isVite = true;
      return this?.meta?.rolldownVersion || config.esbuild === false ? undefined : { esbuild: { keepNames: true } };
    },
    configResolved({ root, command, server }: { root: string; command?: string; server?: { watch?: object | null } }) {
      directory = root;
      isServerWatching = command === 'serve' && server?.watch !== null;
    },
    // Only Rolldown has these options.
    options({ platform, resolve }: { platform?: string; resolve?: { conditionNames?: string[] } }) {
      bundlerConditions = [
        ...(platform === 'node' || platform === 'browser' ? [platform] : []),
        ...(resolve?.conditionNames ?? []),
      ];
      return null;
    },
    outputOptions(this: Host, options: object) {
      return this.meta?.rolldownVersion ? { ...options, keepNames: true } : null;
    },
    // Rollup's TypeScript plugins compile a file as they load it, so its source must be loaded before they do.
    load: {
      order: 'pre',
      filter: { id: TYPESCRIPT_FILE },
      async handler(this: Host, id: string) {
        if (!isPlainRollup(this) || fileOf(id) !== id || !TYPESCRIPT_FILE.test(id) || !existsSync(id)) return null;
        const text = readFileSync(id, 'utf8');
        return (await loweringFor(this, text, id)) ? text : null;
      },
    },
    transform: { order: 'pre', filter: { code: /@|\b(?:CLI|Lazy)\b/ }, handler: transform },
    watchChange() {
      findTsconfig = tsconfigFinder();
      return forgetAll();
    },
    buildEnd: forgetAll,
    closeWatcher: background.close,
  } as const;
  return plugin;
}

/** The path of a module that is one of the project's own scripts. */
function fileOf(id: string): string | undefined {
  const [path = '', query = ''] = id.split('?');
  const isOwn =
    !id.startsWith('\0') && !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(path) && !/\b(?:raw|url)\b/.test(query);
  return isOwn && /\.[cm]?[jt]sx?$/.test(path) ? path : undefined;
}
