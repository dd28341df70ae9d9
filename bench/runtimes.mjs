import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The Node that runs the benchmark, and Node 24 and 26, whose packages are for Linux on x64. */
export const NODES = Object.entries({
  [`Node ${Number.parseInt(process.versions.node)}`]: process.execPath,
  'Node 24': resolve('node_modules/node-24/bin/node'),
  'Node 26': resolve('node_modules/node-26/bin/node'),
}).filter(([, path]) => existsSync(path));

export const CLASSARGS = resolve('node_modules/classargs/dist/bin.js');
