// Follows the README's quick start and the tutorial from an empty folder, with the newest packages that they name.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tokensOf } from '../docs/pages';
import { folder, output, writeFiles } from '../support/files';
import { TARBALL } from './installation';

test.each([
  ['README.md', 'npx tsx greet.ts Ada -t3', 'Hello, Ada!!!\n'],
  [
    'docs/tutorial.md',
    'npx tsx jot.ts one && npx classargs build src/main.ts --name jot --split >/dev/null && dist/jot add two && cat notes.txt',
    'one\ntwo\n',
  ],
])('%s works as it is written', (page, line, expected) => {
  const cwd = folder();
  const shell = (code: string) => output('sh', ['-ec', code], { cwd, env: process.env });
  const blocks = tokensOf(page).filter(({ type }) => type === 'fence');
  const named = blocks
    .filter(({ info }) => info.includes(' '))
    .map(({ info, content }) => [info.split(' ')[1], content]);
  const { 'package.json': manifest, ...files } = Object.fromEntries(named);
  shell(blocks.find(({ info }) => info === 'sh')!.content.replace(/path\/to\/\S+/, TARBALL));
  expect(JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))).toMatchObject(JSON.parse(manifest));
  writeFiles(cwd, files);
  expect(shell(`npx tsc && ${line}`)).toBe(expected);
});
