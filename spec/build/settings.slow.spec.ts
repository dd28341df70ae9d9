// The features of docs/config-files.md together, in a built program with reflected types.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { output, project, ROOT, run, testWith } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';

const cwd = project(
  {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "preserve" } }',
    'serve.ts': `
      import { z } from 'zod';
      import { ConfigKey, NamedArgument } from 'classargs/reflected';
      export class Serve {
        /** Where requests go. */
        @ConfigKey(z.record(z.string(), z.number())) routes: Record<string, number> = {};
        @NamedArgument.Merge() ports: number[] = [];
      }`,
    'tool.ts': `
      import { lilconfig } from 'lilconfig';
      import { CLI, Command, ConfigFile, Default, Injected, Lazy, NamedArgument, SubCommands } from 'classargs/reflected';
      const serve = Lazy(Command('serve'), async () => Injected((await import('./serve')).Serve));
      @Command('tool') class Tool {
        @ConfigFile({ explorer: lilconfig('tool') }) config = '';
        @NamedArgument.FormerNames('verbosity', 'V') level: 'low' | 'high' = 'low';
        @SubCommands(Default(serve)) command?: object;
      }
      CLI(Tool, { create: (Class) => new Class(), completionCommand: true })
        .main(({ level, command }) => console.log(JSON.stringify([level, command])));`,
    'tool.config.js': "export default { serve: { level: 'high', ports: [1], routes: { a: 1 } } };",
    'below/': '',
  },
  ['zod', 'lilconfig', 'esbuild', 'typescript'],
);

beforeAll(() => void output('node', [join(ROOT, 'dist/bin.js'), 'build', 'tool.ts', '--split', '--manual'], { cwd }));

test('it finds a config that is an ES module, and its help lists the key', () => {
  const tool = (...words: string[]) => run('../dist/tool', words, { cwd: join(cwd, 'below') });
  expect(JSON.parse(tool('--ports', '2').stdout)).toEqual(['high', { routes: { a: 1 }, ports: [1, 2] }]);
  expect(tool('-Vlow')).toMatchObject({
    stdout: expect.stringMatching(/^\["low"/),
    stderr: expect.stringContaining('-V'),
  });
  expect(tool('--help').stdout).toMatch(/serve.routes +Where requests go/);
});

test('its schema has the reflected types and the lazy section', () => {
  const isValid = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(join(cwd, 'dist/tool.schema.json'), 'utf8')),
  );
  const sections = [{ level: 'high', ports: [1], routes: { a: 1 } }, { level: 'mid' }, { routes: { a: 'b' } }];
  expect(sections.map((serve) => isValid({ serve }))).toEqual([true, false, false]);
});

testWith('bash', 'script')("a static script completes a former name's value, and not that name", async () => {
  const home = newHome();
  const terminal = await openTerminal('bash', cwd, ['eval "$(dist/tool completion bash --static)"'], 'tool', { home });
  const words = await terminal.enter('tool --verbosity h\t-V l\t--verb\t').finally(terminal.close);
  expect(words).toEqual(['--verbosity', 'high', '-V', 'low', '--verb']);
});
