// Annotates the files of a running program, as it imports them.
import { writeSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { annotate, diagnosticText } from '../annotate/annotate';
import { loadCompiler } from '../annotate/annotator';
import { rewrite } from '../annotate/rewrite';
import { runtimeConditions } from './conditions';
import { sourceProblem, withLineOfSource } from './source-problem';

/** `text` is the file's text now. Gives undefined if there is nothing to add, and throws what would fail a build. */
export type SourceAnnotator = (path: string, text: string) => ReturnType<typeof rewrite>;

/** `specifierOf` writes a file's path as the runtime imports it. */
export async function newSourceAnnotator(
  specifierOf = (path: string): string => pathToFileURL(path).href,
  conditions = runtimeConditions(),
): Promise<SourceAnnotator> {
  const tsconfig = process.env.TSX_TSCONFIG_PATH;
  const compiler = await loadCompiler(process.cwd(), {
    tsconfig: tsconfig ? resolve(tsconfig) : undefined,
    conditions,
  });
  const warned = new Set<string>();
  return (path, text) => {
    let checked = compiler.open(path);
    // A long run may import a file that has been edited since the compiler read it.
    if (checked.file.text.replace(/^\ufeff/, '') !== text) {
      compiler.close();
      checked = compiler.open(path);
    }
    const annotation = annotate(checked);
    for (const warning of annotation.warnings.map(diagnosticText)) {
      // The console of Node's thread for hooks may lose what it prints just before the process ends.
      if (!warned.has(warning)) writeSync(2, `Warning: ${warning}\n`);
      warned.add(warning);
    }
    const { errors } = annotation;
    if (errors.length > 0)
      throw sourceProblem(errors.map(diagnosticText).join('\n'), errors.map(withLineOfSource).join('\n\n'));
    const imports = [...annotation.imports].map(
      ([specifier, local]) => [isAbsolute(specifier) ? specifierOf(specifier) : specifier, local] as const,
    );
    return rewrite(checked.file, { ...annotation, imports: new Map(imports) }, []);
  };
}
