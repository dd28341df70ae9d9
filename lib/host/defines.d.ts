/** True in this package's own build for browsers, so that the code which cannot run there is dropped. */
declare const CLASSARGS_BROWSER: boolean;

/** The version in package.json. */
declare const CLASSARGS_VERSION: string;
