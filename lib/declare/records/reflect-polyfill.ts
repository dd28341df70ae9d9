// Loads on demand, for code compiled with emitDecoratorMetadata.
import 'reflect-metadata/lite';

export {};
