// A code block whose fence names a file is that file. A `console` block is a transcript in a folder with its page's files,
// where each TypeScript program is on the PATH. UPDATE_SCREENS=1 rewrites the transcripts' output.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reflectTypes } from 'classargs/esbuild';
import { build } from 'esbuild';
import { output, PLAIN_ENV, project, ROOT, run, writeFiles } from '../support/files';
import { PAGES, textOf, tokensOf } from './pages';

const TOOLS = { classargs: 'dist/bin.js', jest: 'node_modules/.bin/jest', tsc: 'node_modules/.bin/tsc' };
const LIBRARIES = ['c12', 'commander', 'jiti', 'lilconfig', 'zod'];
const PACKAGES = [...LIBRARIES, 'esbuild', 'typescript', 'ts-jest', 'tsx'];

/** These pages start from a folder that `classargs init` has filled. */
const INIT = {
  'docs/testing.md': ['init', 'shout'],
  'README.md': ['init'],
  'docs/tutorial.md': ['init', 'jot'],
  'docs/publishing.md': ['init', '@acme/stamp'],
};

const pages = PAGES.map((page) => {
  const blocks = tokensOf(page)
    .filter(({ type }) => type === 'fence')
    .map(({ info, content }) => ({ language: info.split(' ')[0], file: info.split(' ')[1], content }));
  const files = Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, content }) => [file, content]));
  return {
    page,
    blocks,
    files,
    transcripts: blocks.filter(({ language }) => language === 'console').map(({ content }) => content),
  };
});

/** Only a program that imports `classargs/reflected` gets the plugin, so a sample of the main entry must work without it. */
async function buildPrograms(cwd: string, files: string[], bin: string) {
  for (const isReflected of [true, false]) {
    const entryPoints = files.filter(
      (file) => readFileSync(join(cwd, file), 'utf8').includes('classargs/reflected') === isReflected,
    );
    const { outputFiles } = await build({
      absWorkingDir: cwd,
      entryPoints,
      outdir: bin,
      write: false,
      bundle: true,
      platform: 'node',
      target: 'node20',
      keepNames: true,
      banner: { js: '#!/usr/bin/env node' },
      plugins: isReflected ? [reflectTypes()] : [],
    });
    for (const { path, contents } of outputFiles) writeFileSync(path.replace(/\.js$/, ''), contents, { mode: 0o755 });
  }
}

test('every sample is a file, on a page that has a transcript', () => {
  const loose = pages.flatMap(({ blocks, transcripts }) =>
    blocks.filter(({ language, file }) => /^[jt]s$/.test(language) && !(file && transcripts.length > 0)),
  );
  expect(loose).toEqual([]);
});

test.each([false, true])('the samples compile, with experimentalDecorators %p', (experimentalDecorators) => {
  const sources = pages.flatMap(({ page, files }) =>
    Object.entries(files).map(([file, text]) => [join(page, file), text]),
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    types: ['node', 'jest'],
    experimentalDecorators,
  };
  const cwd = project({ ...Object.fromEntries(sources), 'tsconfig.json': JSON.stringify({ compilerOptions }) }, [
    ...LIBRARIES,
    '@types/jest',
  ]);
  expect(run('node', [require.resolve('typescript/bin/tsc')], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test.each(pages.filter(({ transcripts }) => transcripts.length > 0))(
  '$page shows what its programs print',
  async ({ page, files, transcripts }) => {
    const cwd = project({ 'package.json': '{}', 'node_modules/.bin/': '' }, PACKAGES);
    const init = INIT[page];
    if (init) output(join(ROOT, TOOLS.classargs), init, { cwd });
    writeFiles(cwd, files);
    const bin = join(cwd, 'node_modules/.bin');
    for (const [name, path] of Object.entries(TOOLS)) symlinkSync(join(ROOT, path), join(bin, name));
    // The transcripts build what stands in src/.
    const programs = Object.keys(files).filter((file) => /^[\w-]+\.ts$/.test(file));
    await buildPrograms(cwd, programs, bin);
    const env = {
      PATH: `${bin}:${PLAIN_ENV.PATH}`,
      HOME: cwd,
      // ts-jest is only linked in, so it would look for classargs in this checkout.
      NODE_PATH: join(cwd, 'node_modules'),
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    };
    const printed = (command: string) => run('bash', ['-c', `exec 2>&1; ${command}`], { cwd, env }).stdout;
    const replay = (transcript: string) =>
      transcript
        .match(/^\$ .*\n/gm)!
        .map((line) => line + printed(line.slice(2)))
        .join('');
    const replayed = transcripts.map(replay);
    if (process.env.UPDATE_SCREENS) {
      writeFileSync(
        join(ROOT, page),
        transcripts.reduce(
          (text, old, at) => text.replace(`console\n${old}`, () => `console\n${replayed[at]}`),
          textOf(page),
        ),
      );
    } else {
      expect(replayed).toEqual(transcripts);
    }
  },
);
