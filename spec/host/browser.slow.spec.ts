import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { chromium } from 'playwright-core';
import { describeWith, output, project, ROOT, run } from '../support/files';

const ESBUILD = join(ROOT, 'node_modules/.bin/esbuild');

describeWith('chromium')('the prompt example in Chromium', () => {
  test('completes, runs, and shows help and errors', async () => {
    const cwd = project({});
    for (const name of ['index.html', 'prompt.ts']) cpSync(join(ROOT, 'examples/browser', name), join(cwd, name));
    const flags = ['--bundle', '--platform=browser', '--target=es2022', '--outdir=dist', '--log-level=warning'];
    expect(run(ESBUILD, ['prompt.ts', ...flags], { cwd })).toMatchObject({ status: 0, stderr: '' });

    const executablePath = output('sh', ['-c', 'command -v chromium']).trim();
    const browser = await chromium.launch({
      executablePath,
      args: ['--disable-background-networking', '--disable-quic'],
    });
    try {
      const page = await browser.newPage();
      const errors: Error[] = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(pathToFileURL(join(cwd, 'index.html')).href);
      await page.focus('input');
      for (const keys of ['pa\tr\t\n', 'paint g\t\n', '--help\n', 'say <b>hi</b>\n', 'say a --config a.json\n']) {
        for (const key of keys) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key);
      }
      expect(await page.textContent('pre')).toMatch(
        /> paint red \nPainted\.\ngold {2}green\n[^]*Invalid value 'g'[^]*Colour the page[^]*\n<b>hi<\/b>\n[^]*'a\.json': this runtime has no file system/,
      );
      expect([await page.getAttribute('body', 'style'), errors]).toEqual([expect.stringContaining('color: red'), []]);
    } finally {
      await browser.close();
    }
  });
});

test('without a process, main prints to the console, and each file feature says what is missing', async () => {
  const cwd = project({
    'app.js': `import { CLI, decorate, existingFile, NamedArgument } from 'classargs';
      import { markdown } from 'classargs/manual';
      const cli = CLI(decorate(class { x = '' }, { x: NamedArgument.Validation(existingFile()) }), { responseFiles: true });
      globalThis.done = Promise.all([cli.main(() => 0, ['-x', 'a']), cli.main(() => 0, ['@a']), markdown(cli)[0]]);`,
  });
  const error = jest.fn();
  const context: any = { console: { error }, URL };
  runInNewContext(output(ESBUILD, ['app.js', '--bundle', '--platform=browser'], { cwd }), context);
  expect([...(await context.done)]).toEqual([1, 1, '#']);
  expect(error.mock.calls).toEqual(Array(2).fill([expect.stringContaining('this runtime has no file system')]));
});
