import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, ROOT, run } from '../support/files';

test.each([
  ['dist', /\.c?js$/],
  ['dist/bundler', /\.mjs$/],
])('each module is once in %s', (directory, files) => {
  const modules = readdirSync(join(ROOT, directory))
    .filter((name) => files.test(name))
    .flatMap((name) => [
      ...new Set(readFileSync(join(ROOT, directory, name), 'utf8').match(/^\/\/ (?:lib|completion)\/.*/gm)),
    ]);
  expect(modules).toContain('// lib/parse/scan/scan.ts');
  expect(modules.filter((module, at) => modules.indexOf(module) !== at)).toEqual([]);
});

test.each(["require('classargs')", "await import('classargs')"])(
  'a stack trace through %s names real functions and lines',
  (load) => {
    const script = `(async () => { const { CLI, decorate, NamedArgument } = ${load}; CLI(decorate(class {}, { x: NamedArgument })); })()`;
    const { stderr } = run('node', ['-e', script], { cwd: project({}) });
    expect(stderr).toMatch(/^ {2}throw new DefinitionError\(.*\n[^]*at refuseUntyped [^]*at buildArgument /m);
  },
);

test('only its own entry has, or loads, the code of classargs/testing', () => {
  const holders = readdirSync(join(ROOT, 'dist'), { recursive: true, encoding: 'utf8' }).filter(
    (name) =>
      /\.[cm]?js$/.test(name) &&
      /^\/\/ lib\/testing\/|\/testing\.js/m.test(readFileSync(join(ROOT, 'dist', name), 'utf8')),
  );
  expect(holders.sort()).toEqual(['testing.js', 'testing.mjs']);
});
