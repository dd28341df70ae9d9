// The entry `classargs/vite`.
export { classargs, type ClassargsPlugin } from '../build/plugins/vite-plugin';
