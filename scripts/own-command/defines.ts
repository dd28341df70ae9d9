// What the package's build puts into the source as constants.
import { version } from '../../package.json';

Object.assign(globalThis, { CLASSARGS_VERSION: version, CLASSARGS_WIDE_EDGES: [], CLASSARGS_BROWSER: false });
