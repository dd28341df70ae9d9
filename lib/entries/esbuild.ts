// The entry `classargs/esbuild`.
export { reflectTypes } from '../build/esbuild-plugin';
