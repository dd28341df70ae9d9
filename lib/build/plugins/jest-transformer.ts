// Annotates a file inside ts-jest's own compilation. The types come from a program of ours, because under
// isolatedModules ts-jest has none.
import type TypeScript from 'typescript';
import { annotate, type Annotation, type Wrapping } from '../annotate/annotate';
import { diagnosticText } from '../annotate/diagnostic';
import { classicCompiler } from '../compiler/classic-compiler';
import type { Compiler, CheckedFile } from '../compiler/compiler';
import { cacheVersion, noteSources } from './jest-cache';
import { mayNeedAnnotation, TYPESCRIPT_FILE, withoutMark } from '../annotate/quick-look';

/** What ts-jest hands to a transformer. */
export interface JestCompiler {
  readonly configSet: {
    readonly compilerModule: unknown;
    readonly parsedTsConfig: { readonly options: Readonly<Record<string, unknown>> };
  };
}

/**
 * The name by which ts-jest knows this transformer in its cache. ts-jest reads it, so you only list the entry.
 * @example
 * ```ts
 * // jest.config.ts
 * const astTransformers = { before: ['classargs/ts-jest'] };
 * export default { transform: { '\\.ts$': ['ts-jest', { astTransformers }] } };
 * ```
 */
export const transformerName = 'classargs';
/**
 * A text that changes when ts-jest must drop its cached files. ts-jest reads it, so you only list the entry.
 * @example
 * ```ts
 * // jest.config.ts
 * const astTransformers = { before: ['classargs/ts-jest'] };
 * export default { transform: { '\\.ts$': ['ts-jest', { astTransformers }] } };
 * ```
 */
export const transformerVersion = cacheVersion();

let compiler: Compiler | undefined;

/**
 * Makes the transformer that tells classargs each field's TypeScript type and doc comment under jest. ts-jest calls it,
 * so you only list the entry.
 * @example
 * ```ts
 * // jest.config.ts
 * const astTransformers = { before: ['classargs/ts-jest'] };
 * export default { transform: { '\\.ts$': ['ts-jest', { astTransformers }] } };
 * ```
 */
export function factory({ configSet }: JestCompiler): unknown {
  const ts = configSet.compilerModule as typeof TypeScript;
  const { configFilePath } = configSet.parsedTsConfig.options;
  const tsconfig = typeof configFilePath === 'string' ? configFilePath : undefined;
  const open = (path: string): CheckedFile =>
    (compiler ??= classicCompiler(ts, { tsconfig, conditions: ['node'] })).open(path);

  return (context: TypeScript.TransformationContext) => (file: TypeScript.SourceFile) => {
    if (!TYPESCRIPT_FILE.test(file.fileName) || !mayNeedAnnotation(file.text)) return file;
    if (open(file.fileName).file.text !== withoutMark(file.text)) compiler = undefined;
    const annotation = annotate(open(file.fileName));
    noteSources(annotation.sources, compiler?.takeReads() ?? []);
    for (const warning of annotation.warnings) process.stderr.write(`classargs: ${diagnosticText(warning)}\n`);
    if (annotation.errors.length > 0) throw new Error(annotation.errors.map(diagnosticText).join('\n'));
    return applied(ts, context, file, annotation, file.text.length - withoutMark(file.text).length);
  };
}

function applied(
  ts: typeof TypeScript,
  context: TypeScript.TransformationContext,
  file: TypeScript.SourceFile,
  { wrappings, imports }: Annotation,
  shift: number,
): TypeScript.SourceFile {
  const { factory: make } = context;
  const byPlace = new Map(
    wrappings.map((wrapping) => [
      `${wrapping.node.kind} ${wrapping.node.pos + shift} ${wrapping.node.end + shift}`,
      wrapping,
    ]),
  );

  /** Parses the added code, and makes it anew around the file's own node. */
  function wrapped(inner: TypeScript.Node, { before, after }: Wrapping): TypeScript.Node {
    const [statement] = ts.createSourceFile('', `${before}classargsHole${after}`, ts.ScriptTarget.Latest).statements;
    const remake = (node: TypeScript.Node): TypeScript.Node => {
      if (ts.isIdentifier(node)) return node.text === 'classargsHole' ? inner : make.createIdentifier(node.text);
      if (ts.isStringLiteral(node)) return make.createStringLiteral(node.text);
      if (ts.isNumericLiteral(node)) return make.createNumericLiteral(node.text);
      if (ts.isBigIntLiteral(node)) return make.createBigIntLiteral(node.text);
      const copy = ts.setOriginalNode(ts.visitEachChild(node, remake, context), undefined);
      return Object.assign(ts.setTextRange(copy, { pos: -1, end: -1 }), {
        flags: copy.flags | ts.NodeFlags.Synthesized,
      });
    };
    return remake((statement as TypeScript.ExpressionStatement).expression);
  }

  function visit(node: TypeScript.Node): TypeScript.Node {
    const wrapping = byPlace.get(`${node.kind} ${node.pos} ${node.end}`);
    const visited = ts.visitEachChild(node, visit, context);
    return wrapping ? wrapped(visited, wrapping) : visited;
  }

  const visited = ts.visitEachChild(file, visit, context);
  const added = [...imports].map(([specifier, local]) =>
    make.createImportDeclaration(
      undefined,
      make.createImportClause(false, undefined, make.createNamespaceImport(make.createIdentifier(local))),
      make.createStringLiteral(specifier),
    ),
  );
  if (added.length === 0) return visited;
  const statements = [...visited.statements];
  statements.splice(statements.findLastIndex(ts.isImportDeclaration) + 1, 0, ...added);
  return make.updateSourceFile(visited, statements);
}
