import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, project, run } from '../support/files';
import { build } from './classargs-build';

const APP = `
  import { CLI, ConfigFile, existingFile, NamedArgument } from 'classargs';
  import { de } from 'classargs/locales/de';

  class App {
    @NamedArgument.Validation(existingFile()) file = '';
    @ConfigFile() config = '';
  }
  CLI(App, { messages: { ...de, titleOptional: () => 'Nach Wahl' } }).main(() => {});`;

test.each([[['--minify']], [['--split']]])(
  'a program built with %j, its completer and its manuals keep its language',
  (flags) => {
    const cwd = project({ 'app.ts': APP });
    expect(build(cwd, 'app.ts', '--manual', ...flags).code).toBe(0);
    expect(run('dist/app', ['--file', 'x'], { cwd }).stderr).toMatch(
      /^Fehler: .*: die Datei existiert nicht\.\n\nAufruf: /,
    );
    expect(output('dist/app-completer', ['--help'], { cwd })).toContain('TAB-Vervollständigung für app.');
    const written = (name: string) => readFileSync(join(cwd, 'dist', name), 'utf8');
    expect(written('app.md')).toContain('## Nach Wahl');
    expect(written('man/man1/app.1')).toContain('.SH "BEZEICHNUNG"');
    expect(JSON.parse(written('app.schema.json')).title).toBe('Einstellungen von app');
  },
);

test('two commands with one man page fail the build with a message', () => {
  const cwd = project({
    'app.ts': `import { CLI, Command, SubCommands } from 'classargs';
      @Command('c') class C {}
      @Command('b') class B { @SubCommands(C) command?: C; }
      @Command('b-c') class Both {}
      CLI([B, Both]).main();`,
  });
  expect(build(cwd, 'app.ts', '--manual')).toEqual({
    code: 1,
    printed: expect.stringMatching(/^Error: Two commands would have[^\n]*$/),
  });
});
