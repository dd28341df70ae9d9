// The files that Node loads. A module goes into the first file that reaches it, and later files link to it there.

/**
 * - `core` and `entry` files are written for `import` and for `require`.
 * - A `part` loads on demand, and serves both formats. Each module that the source requires through `onDemand` must
 *   be a root of one.
 * - A `tool` runs at build time, and nothing at run time loads it.
 */
export const FILES = [
  { name: 'index', kind: 'core', roots: ['entries/index'] },
  { name: 'metadata', kind: 'part', roots: ['declare/reflect-polyfill'] },
  {
    name: 'output',
    kind: 'part',
    roots: ['text/printable', 'text/phrases', 'text/closest', 'host/files', 'host/streams', 'model/outline'],
  },
  { name: 'paths', kind: 'part', roots: ['values/path-checks'] },
  { name: 'types', kind: 'part', roots: ['values/dates', 'values/schemas'] },
  { name: 'trees', kind: 'part', roots: ['model/parents', 'model/prefixes'] },
  { name: 'rules', kind: 'part', roots: ['model/rules', 'parse/rules'] },
  { name: 'methods', kind: 'part', roots: ['parse/callbacks', 'program/hooks'] },
  { name: 'files', kind: 'part', roots: ['parse/files'] },

  { name: 'help', kind: 'part', roots: ['help/part'] },
  { name: 'messages', kind: 'part', roots: ['messages/part'] },
  { name: 'completer', kind: 'part', roots: ['completer/part'] },
  { name: 'setup', kind: 'part', roots: ['completer/setup/part'] },
  { name: 'reflected', kind: 'entry', roots: ['entries/reflected'] },
  { name: 'manual', kind: 'entry', roots: ['entries/manual'] },
  { name: 'build', kind: 'tool', roots: ['build/esbuild-plugin'] },
  { name: 'esbuild', kind: 'tool', roots: ['entries/esbuild'] },
  { name: 'vite', kind: 'tool', roots: ['entries/vite'] },
  { name: 'ts-jest', kind: 'tool', roots: ['entries/ts-jest'] },
  { name: 'bin', kind: 'tool', roots: ['entries/bin'] },
].map((file) => ({ ...file, roots: file.roots.map((root) => `lib/${root}.ts`) }));

/** The other files have a prefix, so that none is taken for a file beside a user's bundle. */
export const isEntry = ({ roots }) => roots[0].startsWith('lib/entries/');

export const pathOf = (file, extension = 'js') => `./${isEntry(file) ? '' : 'classargs-'}${file.name}.${extension}`;
