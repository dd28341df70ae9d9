import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { BuildOptions, OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import type { Diagnostic } from '../annotate/diagnostic';
import { type Annotated, newAnnotator } from '../annotate/annotator';
import { BuildProblem, findPeer } from '../peers';
import { loaderFor, mayHaveDecorators, mayNeedAnnotation, TYPESCRIPT_FILE } from '../annotate/quick-look';
import { withInlineMap } from '../annotate/inline-map';
import { BackgroundWatch } from '../changes/background-watch';

/**
 * Makes the esbuild plugin that `classargs/reflected` needs. The plugin tells classargs each field's TypeScript type
 * and doc comment, and keeps class names.
 * @example
 * ```ts
 * import { build } from 'esbuild';
 * await build({
 *   entryPoints: ['main.ts'], outfile: 'main.js', bundle: true, platform: 'node', target: 'node20',
 *   plugins: [reflectTypes()],
 * });
 * ```
 */
export function reflectTypes(): Plugin {
  return {
    name: 'classargs',
    setup(build) {
      const options = build.initialOptions;
      const directory = options.absWorkingDir ?? process.cwd();
      const tsconfig = options.tsconfig && resolve(directory, options.tsconfig);
      const annotator = newAnnotator(directory, { tsconfig, conditions: conditionsOf(options) });
      const background = new BackgroundWatch();
      // A subcommand without a name of its own is named after its class.
      options.keepNames = true;
      // A rebuild must see the files as they are then.
      build.onEnd(() => annotator.forget());
      build.onDispose(background.close);
      build.onLoad({ filter: TYPESCRIPT_FILE, namespace: 'file' }, async ({ path }) => {
        const text = await readFile(path, 'utf8');
        const needsCompiler = mayHaveDecorators(text) || (mayNeedAnnotation(text) && findPeer('typescript', directory));
        return needsCompiler ? loadResultOf(annotator.annotate(path), background) : undefined;
      });
    },
  };
}

/** The conditions that esbuild resolves with, beside `import` and `require`. */
export function conditionsOf({ platform = 'browser', conditions }: BuildOptions): string[] {
  return platform === 'neutral' ? (conditions ?? []) : [platform, ...(conditions ?? ['module'])];
}

/** What an `onLoad` callback returns for an annotated file. Without contents, esbuild reads the file as it is. */
export async function loadResultOf(
  annotating: Promise<Annotated>,
  background?: BackgroundWatch,
): Promise<OnLoadResult> {
  try {
    const { rewritten, errors, warnings, sources, reads, path } = await annotating;
    const diagnostics = {
      errors: errors.map(messageFor),
      warnings: warnings.map(messageFor),
      watchFiles: [...sources, ...(background?.add(reads) ?? [])],
    };
    return rewritten ? { ...diagnostics, contents: withInlineMap(rewritten), loader: loaderFor(path) } : diagnostics;
  } catch (error) {
    if (error instanceof BuildProblem) return { errors: [{ text: error.message }] };
    throw error;
  }
}

/** esbuild counts columns in bytes. */
function messageFor({ text, file, line, column, length, lineText }: Diagnostic): PartialMessage {
  const bytes = (start: number, end: number): number => Buffer.byteLength(lineText.slice(start, end));
  return { text, location: { file, line, lineText, column: bytes(0, column), length: bytes(column, column + length) } };
}
