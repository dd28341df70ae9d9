/* eslint-disable @typescript-eslint/ban-ts-comment -- a project without Node's types must still compile these declarations */

/** @ts-ignore */
export type Readable = import('node:stream').Readable;

/** @ts-ignore */
export type Writable = import('node:stream').Writable;
