import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const nodeGlobals = Object.fromEntries(
  ['Buffer', 'URL', '__dirname', 'console', 'module', 'performance', 'process', 'require'].map((name) => [
    name,
    'readonly',
  ]),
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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['completion/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['**/lib/**'] }],
      // Shell code is read raw, so its backslashes are not JavaScript's.
      'no-useless-escape': 'off',
    },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/host.ts', 'lib/build/**'],
    rules: {
      'no-restricted-globals': ['error', { name: 'process', message: 'Go through lib/host.ts.' }],
      'no-restricted-imports': ['error', { patterns: ['node:*', '**/build/**'] }],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: nodeGlobals } },
  {
    files: ['spec/**', '**/*.{js,cjs}'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
