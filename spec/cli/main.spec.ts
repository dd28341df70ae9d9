import { CLI, Command, NamedArgument, PositionalArgument, SubCommands, UsageError, type Config } from 'classargs';
import { output, project, run, testWith } from '../support/files';
import { capture } from '../support/parsing';

class Greet {
  @PositionalArgument name = '';
  run(result) {
    return this.name.length + result.path.length;
  }
}
class Idle {}
@(Command('app').Version('3.0.0'))
class App {
  @NamedArgument.Deprecated() old = false;
  @SubCommands(Greet, Idle) command?: Greet | Idle;
}

async function main(argv: string[], handler?: (...given: any[]) => unknown, more: Config = {}) {
  const { printed, config } = capture();
  const code = await CLI(App, { ...config, ...more }).main(handler, argv);
  return { code, exitCode: process.exitCode, ...printed };
}

afterEach(() => void (process.exitCode = undefined));

test('the handler gets the instance and the result', async () => {
  const handler = jest.fn();
  expect(await main(['greet', 'a'], handler)).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expect(handler).toHaveBeenCalledWith(expect.any(App), expect.objectContaining({ status: 'ok', path: ['greet'] }));
});

test.each<[() => unknown, number]>([
  [() => 3, 3],
  [async () => 255, 255],
  [() => ((process.exitCode = 7), 'text'), 7],
  [() => ((process.exitCode = 7), 0), 0],
])('the handler %p gives the exit code %d', async (handler, code) => {
  expect(await main([], handler)).toMatchObject({ code, exitCode: code });
});

test.each([256, -1, 1.5, NaN])('%p is no exit code', async (number) => {
  await expect(main([], () => number)).rejects.toThrow(
    `The handler returned ${number}, but an exit code is an integer from 0 to 255.`,
  );
});

test('help and the version go to stdout, and call no handler', async () => {
  const handler = jest.fn();
  expect(await main(['-h'], handler)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Usage: app/),
    stderr: '',
  });
  expect(await main(['--version'], handler)).toMatchObject({ code: 0, stdout: '3.0.0\n' });
  expect(handler).not.toHaveBeenCalled();
});

test('errors and warnings go to stderr', async () => {
  expect(await main(['-x'], jest.fn(), { errorExitCode: 2 })).toMatchObject({
    code: 2,
    exitCode: 2,
    stdout: '',
    stderr: expect.stringMatching(/^Error: Unknown/),
  });
  expect(await main(['--old'], () => 0)).toMatchObject({
    code: 0,
    stderr: "Warning: Argument '--old' is deprecated.\n",
  });
});

test("a handler's UsageError is printed as one, and other errors propagate", async () => {
  const result = await main(['greet', 'a'], () => Promise.reject(new UsageError('No \x1b way.')));
  expect(result).toMatchObject({
    code: 1,
    stderr: "Error: No \\x1b way.\n\nUsage: app greet [options] <name>\nRun 'app greet --help' for more.\n",
  });
  await expect(main([], () => JSON.parse('{'))).rejects.toThrow('JSON');
});

test('errorHandler and helpPrinter replace the printing', async () => {
  const [errorHandler, helpPrinter] = [jest.fn(), jest.fn()];
  const config = { errorHandler, helpPrinter };
  expect(await main(['-x'], undefined, config)).toMatchObject({ code: 1, stderr: '' });
  expect(await main(['greet', '-h'], undefined, config)).toMatchObject({ code: 0, stdout: '' });
  expect((await main(['--version'], undefined, config)).stdout).toBe('3.0.0\n');
  expect(errorHandler.mock.calls).toEqual([[expect.any(UsageError), expect.stringMatching(/^Error: /)]]);
  expect(helpPrinter.mock.calls).toEqual([
    [expect.stringMatching(/^Usage: app greet/), expect.objectContaining({ name: 'greet' })],
  ]);
});

describe('without a handler', () => {
  test("the deepest command's run is called", async () => {
    expect((await main(['greet', 'abc'])).code).toBe(4);
  });

  test('a command that only has subcommands asks for one', async () => {
    expect(await main([])).toMatchObject({ code: 1, stderr: expect.stringContaining('A command is required.') });
  });

  test("a command without run is the author's mistake", async () => {
    await expect(main(['idle'])).rejects.toThrow('Idle: main() has no handler to call.');
  });
});

describe('in a real process', () => {
  const cwd = project({
    'app.js': `
      const { CLI, Command, decorate } = require('classargs');
      const App = decorate(class { count = 0 }, {}, Command('app').AllFields().Epilog('a line of help\\n'.repeat(100000) + 'THE END'));
      CLI(App).main(({ count }) => { setTimeout(() => console.log('later'), 20); return count; });`,
    'loaded.js': `
      const before = new Set(process.moduleLoadList);
      const { CLI } = require('classargs');
      CLI(class { count = 0 }).parseArgs(['--count', '1']);
      const loaded = process.moduleLoadList.filter((name) => !before.has(name) && /tty|net|stream|encoding|child_process/.test(name));
      console.log(JSON.stringify([loaded, Object.keys(require.cache).map((path) => require('node:path').basename(path))]));`,
  });

  test('main sets the exit code and lets pending work finish', () => {
    expect(run('node', ['app.js', '--count', '9'], { cwd })).toEqual({ status: 9, stdout: 'later\n', stderr: '' });
  });

  testWith('bash')('help piped into head ends quietly', () => {
    const result = run('bash', ['-o', 'pipefail', '-c', 'node app.js --help | head -1'], { cwd });
    expect(result).toEqual({ status: 0, stdout: 'Usage: app [options]\n', stderr: '' });
  });

  test('large output to a slow pipe is not cut off', () => {
    expect(output('sh', ['-c', 'node app.js --help | (sleep 1; tail -1)'], { cwd })).toBe('THE END\n');
  });

  test('a parse loads the entry and the core, and no stream', () => {
    expect(JSON.parse(output('node', ['loaded.js'], { cwd }))).toEqual([
      [],
      ['loaded.js', 'index.js', 'classargs-core.cjs'],
    ]);
  });
});
