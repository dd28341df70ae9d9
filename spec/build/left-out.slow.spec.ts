// `classargs build --without`. The matrix checks what a bundle then holds, since coverage counters keep all code in it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { output, project, run } from '../support/files';
import { build } from './classargs-build';

const cwd = project({
  'app.ts': `import { CLI, NamedArgument } from 'classargs/reflected';
    class App { @NamedArgument mode: 'fast' | 'safe' = 'fast'; }
    CLI(App).main(({ mode }) => console.log(mode, 'metadata' in Reflect));`,
  'completes.ts': "import { CLI } from 'classargs'; CLI(class {}, { completionCommand: true }).main(() => {});",
  'responds.ts': "import { CLI } from 'classargs'; CLI(class {}, { responseFiles: true }).main(() => {});",
  'configured.ts': `import { CLI, ConfigFile, SubCommands } from 'classargs';
    class Serve { @ConfigFile() config = ''; }
    class App { @SubCommands(Serve) command?: Serve; }
    CLI(App).main(() => {});`,
  'untyped.js': `import { CLI, decorate, NamedArgument } from 'classargs';
    CLI(decorate(class {}, { count: NamedArgument })).main(() => {});`,
});

describe.each([[[]], [['--split']]])('built with %j', (form: string[]) => {
  test('a program without the three parts runs, and its separate completer works', () => {
    expect(build(cwd, 'app.ts', '--without', 'completer,files', '--without', 'metadata', ...form).code).toBe(0);
    const [app, completer] = ['app', 'app-completer'].map((name) => join(cwd, 'dist', name));
    expect(output(app, ['--mode', 'safe'])).toBe('safe false\n');
    expect(run(app, ['--mod']).stderr).toContain("Did you mean '--mode'?");
    expect(output(completer, ['--', '--mode', 's'])).toBe('safe\n');
    expect(output(completer, ['init', '--bash', '--static'])).toContain('complete ');
    const request = run(app, ['complete', '--bash', '--reply'], { env: { CLASSARGS_REPLY: 'bash' } });
    expect(request.stderr).toMatch(/DefinitionError.*CLASSARGS_COMPLETER/);
    expect(existsSync(join(cwd, 'dist/app-chunks/classargs-files.cjs'))).toBe(false);
  });

  test.each([
    ['completes.ts', 'completer'],
    ['responds.ts', 'files'],
    ['configured.ts', 'files'],
    ['untyped.js', 'metadata'],
  ])('%s does not build without %s', (entry, part) => {
    expect(build(cwd, entry, '--without', part, ...form)).toEqual({
      code: 1,
      printed: expect.stringContaining(`CLASSARGS_${part.toUpperCase()}`),
    });
  });
});

test('--without is refused for a classargs that stays outside the bundle', () => {
  expect(build(cwd, 'app.ts', '--without', 'files', '--external', 'classargs')).toEqual({
    code: 1,
    printed: expect.stringContaining('an external classargs'),
  });
});
