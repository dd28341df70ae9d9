// Tells from a file's text alone whether the compiler need look at it.

export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

const DECORATOR = /(?:^|[\s{;/(,])@[\w($]/;

/** Comments and one-line strings that stand where a mistake about them cannot hide a decorator. */
const NOT_CODE = /^\s*\/\*[^]*?\*\/|^\s*\/\/.*|^\s*import\b[^@;\n]*['"].*['"];?$/gm;

export const hasDecorators = (text: string): boolean =>
  DECORATOR.test(text) && DECORATOR.test(text.replace(NOT_CODE, ''));

/** A call of `CLI` may name a class that has no decorator. */
export const mayNeedAnnotation = (text: string): boolean =>
  hasDecorators(text) || (/\bCLI\s*\(/.test(text) && /['"]classargs\b/.test(text));
