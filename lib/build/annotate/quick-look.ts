// Tells from a file's name and text alone whether a compiler need look at it. A yes may be wrong, and a no never is.

export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** A TypeScript file with code, and not with declarations alone. */
export const isSourceFile = (path: string): boolean => TYPESCRIPT_FILE.test(path) && !/\.d\.[cm]?ts$/.test(path);

export const isInPackages = (path: string): boolean => /[\\/]node_modules(?:[\\/]|$)/.test(path);

/** Without a byte-order mark. */
export const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');

/** The functions that are given a command's class. */
export const TAKES_CLASSES: readonly string[] = ['CLI', 'SubCommands', 'Default', 'Include', 'Injected', 'Lazy'];

/** The name of esbuild's loader for a script. */
export const loaderFor = (path: string): 'js' | 'jsx' | 'ts' | 'tsx' =>
  `${TYPESCRIPT_FILE.test(path) ? 'ts' : 'js'}${path.endsWith('x') ? 'x' : ''}`;

const DECORATOR = /(?:^|[^\w'"`\\])@\s*[\p{L}_($]/u;

/** A line that is all comment. Its start alone tells, so that a `/*` in a string cannot hide the lines after it. */
const COMMENT_LINE = /^[ \t]*(?:\/\/.*|\/?\*(?:(?!\*\/).)*(?:\*\/[ \t]*)?)$/gm;

export const mayHaveDecorators = (text: string): boolean =>
  DECORATOR.test(text) && DECORATOR.test(text.replace(COMMENT_LINE, ''));

/** A call of `CLI` or `Lazy` may name a class that has no decorator. */
export const mayNeedAnnotation = (text: string): boolean =>
  mayHaveDecorators(text) || (/\b(?:CLI|Lazy)\s*\(/.test(text) && /['"]classargs\b/.test(text));
