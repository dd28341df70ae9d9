import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, executable, folder, output, ROOT, run } from '../support/files';
import { words } from '../support/parsing';

const bin = folder();
const example = (name: string) => executable(`examples/${name}.ts`, join(bin, name), { keepNames: true });

test('getting-started prints the first lines', () => {
  const first = example('getting-started');
  const cwd = folder({ 'a.txt': 'one\ntwo\nthree\n' });
  expect(output(first, ['a.txt', '-', '-n2', '--number'], { cwd, input: 'piped' })).toBe('1\tone\n2\ttwo\n1\tpiped');
  expect(run(first, ['a.txt', '-n0'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('must be at least 1'),
  });
});

describeWith('wc')('wc agrees with the real one', () => {
  const wc = example('wc');
  const odd = folder({ empty: '', 'no-newline': 'a  b', wide: '日本語\tcafé 😀\r\n\n  x\n' });
  const files = [
    'README.md',
    'LICENSE',
    'package-lock.json',
    'lib/parse/scan/scan.ts',
    ...['empty', 'no-newline', 'wide'].map((name) => join(odd, name)),
  ];
  const columns = (command: string, argv: string[]) =>
    output('sh', ['-c', 'echo from a pipe | "$@"', 'sh', command, ...argv], { cwd: ROOT })
      .trim()
      .split(/\s+/);

  test.each(['', '-l', '-w', '-c', '-m', '-L', '-lwmcL', '--bytes --lines'])('with flags %p', (flags) => {
    for (const operands of [files, ['LICENSE'], [], ['-', 'LICENSE', '-']]) {
      const argv = [...words(flags), ...operands];
      expect(columns(wc, argv)).toEqual(columns('wc', argv));
    }
  });

  test('a missing file is reported, and the others are counted', () => {
    expect(run(wc, ['-l', 'none', 'empty'], { cwd: odd })).toMatchObject({
      status: 1,
      stdout: '0 empty\n0 total\n',
      stderr: expect.stringContaining('wc: none: '),
    });
  });
});

test('tasks keeps a list', () => {
  const command = example('tasks');
  const cwd = folder();
  const tasks = (line: string) => run(command, words(line), { cwd, env: { TASKS_FILE: 'mine.json' } });
  const lines = ['add Buy milk', 'add -p high Call home', 'tag add 2 phone soon', 'tag rm 2 soon', 'done 1'];
  expect(lines.map((line) => tasks(line).status)).toEqual([0, 0, 0, 0, 0]);
  expect(tasks('').stdout).toBe('2. [ ] Call home #phone\n');
  expect(tasks('--done').stdout).toBe('1. [x] Buy milk\n');
  expect(tasks('ls -at phone --color').stdout).toBe('\x1b[1m2. [ ] Call home #phone\x1b[22m\n');
  expect(tasks('list -f other.json').stdout).toBe('');
  expect(tasks('done 9')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Error: There is no task 9 in mine\.json\./),
  });
  expect(JSON.parse(readFileSync(join(cwd, 'mine.json'), 'utf8'))).toHaveLength(2);
});

test('toml-config takes its settings from TOML, under the environment and the line', () => {
  const find = example('toml-config');
  const cwd = folder({
    'find-lines.toml': '# Settings\ntext = "APPLE"\nignore-case = true\nlimit = 1\n',
    'broken.toml': 'text = "a"\nlimit = = 1\n',
    'fruit.txt': 'apple\npear\npineapple\n',
  });
  expect(output(find, ['fruit.txt'], { cwd })).toBe('apple\n');
  expect(output(find, ['fruit.txt'], { cwd, env: { FIND_LINES_LIMIT: '5' } })).toBe('apple\npineapple\n');
  expect(output(find, ['fruit.txt', '--text', 'PEA'], { cwd })).toBe('pear\n');
  expect(run(find, ['fruit.txt', '-c', 'broken.toml'], { cwd }).stderr).toMatch(
    /^Error: Config file 'broken\.toml', line 2, column 9: /,
  );
});

describe('one npm script builds a program and its completer', () => {
  const built = (name: string) => {
    output('npm', ['run', `example:${name}`], { cwd: ROOT });
    return (file: string, ...argv: string[]) =>
      output(join(ROOT, 'examples/completion', name, 'dist', file), argv, { cwd });
  };
  const cwd = folder({
    'big.bin': 'x'.repeat(2048),
    'app/package.json': '{ "scripts": { "db:migrate": "up", "test": "jest" } }',
  });

  test('single-main', () => {
    const start = built('single-main');
    expect(start('sizes', '-ukib', 'big.bin')).toBe('2\tbig.bin\n');
    expect(start('sizes-completer', '--', '--unit=k')).toBe('--unit=kib\n');
  });

  test('separate-main', () => {
    const start = built('separate-main');
    expect(start('scripts', 'show', 'db:migrate', '-C', 'app')).toBe('up\n');
    expect(start('scripts', '-C', 'app', 'list')).toBe('db:migrate\ntest\n');
    expect(start('scripts-completer', '--', '-C', 'app', 'show', 'db:')).toBe('db:migrate\n');
  });
});
