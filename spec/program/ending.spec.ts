// execute, CommandError, and what AfterRun is told.
import { AfterRun, BeforeRun, CLI, CommandError, NamedArgument as N, type RunEnd, UsageError } from 'classargs';
import { capture, one, refusal } from '../support/parsing';

afterEach(() => void (process.exitCode = undefined));

function tool(more = {}, before: () => unknown = () => {}) {
  const ends: RunEnd[] = [];
  class Tool {
    @N.Validation((name: string) => {
      if (name === 'offline') throw new CommandError('No network.', { exitCode: 69 });
    })
    name = '';
    @BeforeRun open() {
      return before();
    }
    @AfterRun close(_, end: RunEnd) {
      ends.push(end);
    }
  }
  const { printed, config } = capture();
  return { cli: CLI(Tool, { ...config, errorExitCode: 2, completionCommand: true, ...more }), ends, printed };
}

const throwing = (error: unknown) => () => Promise.reject(error);
const never = () => new Promise(() => {});

test('execute neither reads nor sets process.exitCode', async () => {
  const { cli } = tool();
  process.exitCode = 9;
  const lines = [['--nope'], [], ['--help'], ['completion', '--', '--n']];
  const codes = await Promise.all(lines.map((line) => cli.execute(line, { handler() {} })));
  expect([codes, process.exitCode]).toEqual([[2, 0, 0, 0], 9]);
});

test.each<[unknown, number, string]>([
  [new CommandError('Disk \x1b full.'), 1, 'Error: Disk \\x1b full.\n'],
  [new CommandError('Locked.', { exitCode: 75 }), 75, 'Error: Locked.\n'],
  [new CommandError('', { exitCode: 0 }), 0, ''],
  [new UsageError('Wrong.'), 2, 'handled'],
])('%p ends the run with %i, and AfterRun is told', async (error, exitCode, stderr) => {
  const { cli, ends, printed } = tool({ errorHandler: () => (printed.stderr = 'handled') });
  expect([await cli.execute([], { handler: throwing(error) }), printed.stderr]).toEqual([exitCode, stderr]);
  expect(ends).toEqual([{ exitCode, error }]);
});

test('an unexpected error has the code 1 for AfterRun, and propagates', async () => {
  const [{ cli, ends }, error] = [tool(), new TypeError('bug')];
  await expect(cli.execute([], { handler: throwing(error) })).rejects.toBe(error);
  expect(ends).toEqual([{ exitCode: 1, error }]);
});

test('AfterRun sees a returned code, and under main also process.exitCode', async () => {
  const { cli, ends } = tool();
  await cli.execute([], { handler: () => 3 });
  await cli.main(() => void (process.exitCode = 4), []);
  expect(ends).toEqual([3, 4].map((exitCode) => ({ exitCode, error: undefined })));
});

test("a step's CommandError ends the run, and parseArgs throws it", async () => {
  const { cli, ends, printed } = tool();
  expect([await cli.execute(['--name', 'offline']), printed.stderr, ends]).toEqual([69, 'Error: No network.\n', []]);
  expect(() => cli.parseArgs(['--name', 'offline'])).toThrow(CommandError);
  await expect(cli.parseArgsAsync(['--name', 'offline'])).rejects.toThrow(CommandError);
});

test('a wrong exit code or time of grace is refused', () => {
  expect(() => new CommandError('', { exitCode: 256 })).toThrow(RangeError);
  expect(refusal(() => tool({ signals: { graceMs: -1 } }))).toContain("'signals' must be");
});

test('without signals, result.signal never aborts', async () => {
  expect(await tool().cli.execute([], { handler: (_, { signal }) => Number(signal.aborted) })).toBe(0);
});

describe('an aborted execute', () => {
  test.each([
    [
      'heeds the signal',
      (signal) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Error('cut')))),
    ],
    ['ignores the signal', never],
  ])('whose handler %s runs AfterRun, prints nothing and gives 130', async (_, wait) => {
    const [{ cli, ends, printed }, controller] = [tool({ signals: { graceMs: 10 } }), new AbortController()];
    const running = cli.execute([], { handler: (_, { signal }) => wait(signal), signal: controller.signal });
    setTimeout(() => controller.abort('why'));
    expect([await running, ends, printed.stderr]).toEqual([130, [{ exitCode: 130, error: 'why' }], '']);
  });

  test('in a BeforeRun does not start the handler, and still cleans up', async () => {
    const [controller, handler] = [new AbortController(), jest.fn()];
    const { cli, ends } = tool({}, () => controller.abort());
    expect([await cli.execute([], { handler, signal: controller.signal }), ends.length]).toEqual([130, 1]);
    expect([await cli.execute([], { handler, signal: controller.signal }), ends.length]).toEqual([130, 1]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('in a step that never ends gives 130', async () => {
    const controller = new AbortController();
    const running = one(N.Validation(never as never), '').execute(['-x', 'a'], { signal: controller.signal });
    controller.abort();
    expect(await running).toBe(130);
  });
});

test('a write that a test has replaced gets the text alone, and is not waited for', async () => {
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(false);
  try {
    expect([await CLI(class {}).execute(['--help']), write.mock.calls]).toEqual([
      0,
      [[expect.stringContaining('Usage')]],
    ]);
  } finally {
    write.mockRestore();
  }
});
