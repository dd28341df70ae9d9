// Compiles the decorators of one file with esbuild, for a bundler that would leave them in its output.
import type * as Esbuild from 'esbuild';
import { loaderFor, TYPESCRIPT_FILE } from '../annotate/quick-look';

export interface Lowering {
  readonly esbuild: typeof Esbuild;
  readonly path: string;
  /** Those of the file's tsconfig.json. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** The bundler goes on to compile the result as TypeScript, and then removes the imports that are not used. */
  readonly isCompiledAgain: boolean;
}

/** The compiler options that change what is emitted for a class, or which imports count as used. */
const EMIT_OPTIONS = [
  'experimentalDecorators',
  'useDefineForClassFields',
  'target',
  'verbatimModuleSyntax',
  'preserveValueImports',
  'jsxFactory',
  'jsxFragmentFactory',
];

/** Whether the parser finds a decorator, and not merely an `@` in a string or in JSX text. */
export async function hasDecorators(code: string, lowering: Lowering): Promise<boolean> {
  const options = optionsFor(lowering);
  const tsconfigRaw = { compilerOptions: { ...emitOptionsOf(lowering), experimentalDecorators: false } };
  const compile = (more: Esbuild.TransformOptions): Promise<string | undefined> =>
    lowering.esbuild.transform(code, { ...options, ...more, sourcemap: false }).then(
      (result) => result.code,
      () => undefined,
    );
  const [lowered, kept] = await Promise.all([compile({}), compile({ supported: {}, tsconfigRaw })]);
  // A file that esbuild cannot read is left to the bundler, which may know its syntax or else reports the mistake.
  return lowered !== undefined && lowered !== kept;
}

/** JSX stays as it is, for the bundler to compile by its own options and the file's. */
export async function lowerDecorators(code: string, lowering: Lowering): Promise<{ code: string; map: string }> {
  const { esbuild, path } = lowering;
  // esbuild drops comments. Those at the head of a file may be pragmas, such as `@jsx h`.
  const banner = path.endsWith('x') ? (LEADING_COMMENTS.exec(code)?.[0].trim() ?? '') : '';
  const options = { ...optionsFor(lowering), banner };
  let result = await esbuild.transform(code, options);
  // `keepNames` puts a helper's calls into functions, which then fail when they are serialised. So it is used only
  // where a class has been renamed.
  const written = classNamesIn(code);
  if (classNamesIn(result.code).some((name) => !written.includes(name)))
    result = await esbuild.transform(code, { ...options, keepNames: true });
  return { code: result.code, map: result.map };
}

const LEADING_COMMENTS = /^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))+/;

const classNamesIn = (code: string): string[] =>
  Array.from(code.matchAll(/\bclass\s+([\p{L}\d_$]+)/gu), ([, name = '']) => name);

function optionsFor(lowering: Lowering): Esbuild.TransformOptions {
  const { path } = lowering;
  return {
    loader: TYPESCRIPT_FILE.test(path) ? loaderFor(path) : 'jsx',
    jsx: 'preserve',
    supported: { decorators: false },
    sourcefile: path,
    sourcemap: 'external',
    tsconfigRaw: { compilerOptions: emitOptionsOf(lowering) },
  };
}

function emitOptionsOf({ path, compilerOptions, isCompiledAgain }: Lowering): Record<string, unknown> {
  const options = Object.fromEntries(EMIT_OPTIONS.map((name) => [name, compilerOptions[name]]));
  // The bundler's own config may name a JSX factory, whose import looks unused here.
  return isCompiledAgain && path.endsWith('x') ? { ...options, preserveValueImports: true } : options;
}
