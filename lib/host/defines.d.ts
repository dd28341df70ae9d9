/** True in this package's own build for browsers, so that the code which cannot run there is dropped. */
declare const CLASSARGS_BROWSER: boolean;

/** The version in package.json. */
declare const CLASSARGS_VERSION: string;

/** The code points at which a range of wide characters starts and ends, in turns. */
declare const CLASSARGS_WIDE_EDGES: readonly number[];
