import { runCli } from 'classargs/testing';
import fc from 'fast-check';
import { forAllAsync } from '../properties/property';
import { folder, run } from '../support/files';
import { tool } from './programs';

async function wordsOf(line: string) {
  let words;
  await runCli(tool(), `first ${line}`, { handler: (args) => void (words = args.words.slice(1)) });
  return words;
}

test('a line is split as sh splits it', async () => {
  const pieces = ['a', 'é😀', ' ', '\t', "'", '"', '\\', '\\\n', '#', '=', "''", '\\$'];
  const lines = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((each) => each.join(''));
  await forAllAsync(lines, 300, async (line) => {
    // A backslash before one of these two would leave a line break or an expansion.
    fc.pre(!/\\\\[\n$]|#.*\n/.test(line));
    const shell = run('sh', ['-c', `printf '%s\\0' first ${line}`]);
    if (shell.status === 0) expect(await wordsOf(line)).toEqual(shell.stdout.split('\0').slice(1, -1));
    else await expect(wordsOf(line)).rejects.toThrow('is not closed');
  });
});

test('nothing is expanded, and a line break is a space', async () => {
  expect(await wordsOf('$HOME "$HOME" ~ *.ts `id` a=1&b=2 "|" \n {a,b}')).toEqual(
    '$HOME $HOME ~ *.ts `id` a=1&b=2 | {a,b}'.split(' '),
  );
});

test.each(['a | b', 'a > out', 'a 2>&1', 'a && b', '< in'])('the operator in %j is refused', async (line) => {
  await expect(wordsOf(line)).rejects.toThrow(/no shell runs the line.*Quote it/);
});

const cwd = folder({ tool: '' });

test.each<[any, any, any, string]>([
  [class {}, '', {}, 'must be what CLI() returned'],
  [tool(), undefined, {}, 'the line must be'],
  [tool(), [1], {}, 'the line must be'],
  [tool(), '', { input: 'a' }, "there is no option 'input'. It has stdin,"],
  [tool(), '', { stdin: ['a'] }, "'stdin' must be text"],
  [tool(), '', { env: { PORT: 80 } }, "'env' must be"],
  [tool(), '', { columns: 0 }, "'columns' must be"],
  [tool(), '', { signal: new AbortController() }, "'signal' must be an AbortSignal"],
  [tool(), '', { cwd: `${cwd}/tool` }, 'which is no folder'],
  [tool(), '', { answers: [] }, 'the program never asks'],
  [`${cwd}/missing`, '', {}, 'Build it first'],
  [`${cwd}/tool`, '', { cwd: `${cwd}/missing` }, 'which is no folder'],
  [`${cwd}/tool`, '', { answers: [] }, "'answers' cannot reach a child process"],
  [`${cwd}/tool`, '', { columns: 80 }, "'columns' cannot reach"],
  [`${cwd}/tool`, '', { handler() {} }, "'handler' cannot reach"],
])('a mistake in the call is named: %#', async (program, line, options, message) => {
  await expect(runCli(program, line, options)).rejects.toThrow(message);
});
