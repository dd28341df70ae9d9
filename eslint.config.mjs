import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noImportCycles } from './scripts/eslint/no-import-cycles.mjs';

const nodeGlobals = Object.fromEntries(
  ['Buffer', 'URL', '__dirname', 'console', 'exports', 'module', 'performance', 'process', 'require'].map((name) => [
    name,
    'readonly',
  ]),
);

/** A room imports only rooms in the rows below its own. docs/contributing.md says what each is for. */
const ROWS = [
  'entries',
  'build',
  'testing',
  'cli',
  'prompts',
  'completer',
  'program',
  'messages',
  'help',
  'parse',
  'model',
  'values',
  'declare',
]
  .map((room) => [room])
  .concat([['text', 'host', 'contract'], ['locales']]);

const PARTS_THROUGH_ON_DEMAND = {
  selector:
    "CallExpression[callee.name='require'][arguments.0.value=/^\\./]:not(CallExpression[callee.name='onDemand'] *)",
  message: 'Load a part through onDemand().',
};

const roomRules = ROWS.flatMap((row, at) =>
  row.map((room) => {
    const closed = ROWS.slice(0, at + 1)
      .flat()
      .filter((other) => other !== room);
    const upward = `^(\\.\\.\\x2f)+(${closed.join('|') || 'none'})\\x2f`;
    const message = `lib/${room}/ imports only the rooms below it.`;
    const mayUseNode = ['host', 'build', 'testing'].includes(room);
    return {
      files: [`lib/${room}/**`],
      rules: {
        'no-restricted-imports': [
          'error',
          {
            patterns: [
              { regex: upward, message },
              { regex: '^classargs', message },
              ...(mayUseNode ? [] : [{ regex: '^node:', message: 'Go through lib/host/.' }]),
            ],
          },
        ],
        'no-restricted-globals': [
          'error',
          ...(mayUseNode ? [] : ['process', 'Buffer'].map((name) => ({ name, message: 'Go through lib/host/.' }))),
        ],
        'no-restricted-syntax': [
          'error',
          {
            selector: `:matches(TSImportType, ImportExpression, CallExpression[callee.name='require']) Literal[value=/${upward}/]`,
            message,
          },
          // onDemand is in the core, which Node's thread for hooks would have to load for it.
          ...(room === 'build' ? [] : [PARTS_THROUGH_ON_DEMAND]),
        ],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', '**/node_modules/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  {
    files: ['lib/**', 'completion/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-require-imports': ['error', { allow: ['^\\.', '^node:'] }],
    },
  },
  {
    files: ['completion/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['**/lib/**'] }],
      // Shell code is read raw, so its backslashes are not JavaScript's.
      'no-useless-escape': 'off',
    },
  },
  roomRules,
  {
    files: ['lib/messages/**'],
    ignores: ['lib/messages/secrets/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['secret', 'secrets'].map((property) => ({
          property,
          message: 'Let echo.ts decide what is masked.',
        })),
      ],
    },
  },
  // A function whose signature is the user's must also see what a decorator's call would pass it.
  { files: ['lib/declare/**'], rules: { 'prefer-rest-params': 'off' } },
  {
    files: ['lib/*'],
    rules: { 'no-restricted-syntax': ['error', { selector: 'Program', message: 'Put this file into a room.' }] },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: nodeGlobals } },
  {
    files: ['spec/**', '**/*.{js,cjs}'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
