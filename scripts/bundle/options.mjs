// What the bundle for Node and the one for bundlers have in common.
// Neither is minified, so that a stack trace names real functions and readable lines.
import { createRequire } from 'node:module';
import { COVERAGE_FOLDER } from '../coverage/instrument.mjs';
import { wideEdges } from './wide-characters.mjs';

const { version } = createRequire(import.meta.url)('../../package.json');

/** The entries that a program imports, and those that only build tools and tests do. */
export const RUN_TIME_ENTRIES = ['index', 'reflected', 'manual', 'prompts', 'values'];
export const TOOL_ENTRIES = ['esbuild', 'vite', 'ts-jest', 'testing'];
export const LOCALE_ENTRIES = ['locales/en', 'locales/de', 'locales/ja', 'locales/zh-cn'];

export const inputsFor = (names) => Object.fromEntries(names.map((name) => [name, `lib/entries/${name}.ts`]));

export const PEERS = ['esbuild', 'typescript', '@clack/prompts'];

/** The endings of the files that are imported as text. */
export const SHELL_CODE = ['.sh', '.bash', '.zsh', '.fish', '.nu', '.elv', '.ps1'];

export const ESBUILD_OPTIONS = {
  target: 'node20',
  tsconfigRaw: { compilerOptions: { target: 'es2022' } },
  define: {
    CLASSARGS_VERSION: JSON.stringify(version),
    CLASSARGS_WIDE_EDGES: JSON.stringify(wideEdges()),
    COVERAGE_FOLDER: JSON.stringify(COVERAGE_FOLDER ?? ''),
  },
  legalComments: 'none',
  logLevel: 'warning',
};
