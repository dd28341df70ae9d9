// The entry `classargs/vite`.
export { classargs, type ClassargsPlugin } from '../build/vite-plugin';
