// The entry `classargs/esbuild`.
export { reflectTypes } from '../build/plugins/esbuild-plugin';
