// The parts of this package that the build tools take from the built files beside their own. An import would make the bundler
// split each into more files, and every program that uses one would then start more slowly.
import { createRequire } from 'node:module';

const load = (file: string): unknown => createRequire(__filename)(`./${file}`);

export const completerPart = (): typeof import('../completer/setup/setup') =>
  load('classargs-setup.cjs') as typeof import('../completer/setup/setup');

type Quantities = typeof import('../values/quantities/duration') & typeof import('../values/quantities/byte-size');

export const quantities = (): Quantities => load('values.js') as Quantities;
