// Loads on demand, for code compiled with emitDecoratorMetadata.
// The build makes reflect-metadata's script the body of this function, so that importing it has no effect.
export { default as installPolyfill } from 'reflect-metadata/lite';
