import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILES, testReflection, testUnderNode } from '../build/register-cases';
import { output, PLAIN_ENV, writeFiles } from '../support/files';
import { NODES, toolchain, TYPESCRIPTS, userProject } from './installation';

describe.each(['5.2', '7.1'])('with TypeScript %s', (version) => {
  const typescript = toolchain(TYPESCRIPTS[version]);

  describe.each(Object.entries(NODES))('under %s', (_, node) => {
    testUnderNode(userProject(FILES, { typescript, tsx: toolchain('tsx') }), node);
  });

  describe('under Bun, without tsx', () => {
    testReflection(userProject(FILES, { typescript }), [
      toolchain('.bin/bun'),
      '--no-install',
      '--preload',
      'classargs/register',
    ]);
  });
});

const withTypeScript7 = (files: Record<string, string>) =>
  userProject({ ...FILES, ...files }, { typescript: toolchain(TYPESCRIPTS['7.1']), tsx: toolchain('tsx') });

test.each(Object.entries(NODES))('under %s, c8 counts only the code of a command', (_, node) => {
  const measured = (line: string) => {
    const cwd = withTypeScript7({
      'sum.ts': `import { Command, NamedArgument } from 'classargs/reflected';
        /** Add. */ @Command export class Sum {
          @NamedArgument loud = false;
          run() { console.log(this.loud ? 'YES' : 'yes'); }
        }`,
      'use.ts': `import { CLI } from 'classargs'; import { Sum } from './sum.js'; for (const line of ${line}) await CLI(Sum).execute(line);`,
    });
    const c8 = [toolchain('c8/bin/c8.js'), '--reporter=json-summary'];
    output(NODES['Node 26'], [...c8, node, '--import', 'classargs/register', 'use.ts'], { cwd });
    const files = JSON.parse(readFileSync(join(cwd, 'coverage/coverage-summary.json'), 'utf8'));
    expect(Object.keys(files)).toEqual(['total', join(cwd, 'sum.ts'), join(cwd, 'use.ts')]);
    return ['lines', 'functions', 'branches'].map((kind) => files[join(cwd, 'sum.ts')][kind].pct === 100);
  };
  expect([measured("[[], ['--loud']]"), measured('[[]]')]).toEqual([
    [true, true, true],
    [true, true, false],
  ]);
});

test('bun --watch reloads for a file without decorators, one with them, and one with only types', async () => {
  const command = (type: string) =>
    `import { NamedArgument } from 'classargs/reflected'; export class App { @NamedArgument size?: ${type}; }`;
  const cwd = withTypeScript7({
    'command.ts': command('string'),
    'word.ts': "export const word = 'OLD';",
    'size.ts': 'export type Size = number;',
    'watched.ts': `import { CLI } from 'classargs'; import { App } from './command.js'; import { word } from './word.js';
      CLI(App).main(({ size }) => console.log(word, typeof size));`,
  });
  const words = ['--no-install', '--watch', '--preload', 'classargs/register', 'watched.ts', '--size', '1'];
  const child = spawn(toolchain('.bin/bun'), words, { cwd, env: PLAIN_ENV, timeout: 60_000 });
  let printed = '';
  child.stdout.on('data', (text) => {
    printed += text;
    if (/NEW bigint/.test(text)) child.kill();
    else if (/NEW number/.test(text)) writeFiles(cwd, { 'size.ts': 'export type Size = bigint;' });
    else if (/NEW string/.test(text)) writeFiles(cwd, { 'command.ts': command("import('./size.js').Size") });
    else if (/OLD string/.test(text)) writeFiles(cwd, { 'word.ts': "export const word = 'NEW';" });
  });
  await once(child, 'close');
  expect(printed).toMatch(/OLD string[^]*NEW string[^]*NEW number[^]*NEW bigint/);
});
