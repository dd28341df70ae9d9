import { AfterRun, BeforeRun, CLI, Include, NamedArgument, SubCommands, UsageError } from 'classargs';
import { capture, one, refusal, words } from '../support/parsing';

afterEach(() => void (process.exitCode = undefined));

/** Runs a program whose steps note their names. Those in `failing` throw. */
async function main(line: string, ...failing: string[]) {
  const calls: string[] = [];
  const note = async (name: string) => {
    await Promise.resolve();
    calls.push(name);
    if (failing.includes(name)) throw new UsageError(name);
  };
  class Log {
    @BeforeRun open() {
      return note('log+');
    }
    @AfterRun close() {
      return note('log-');
    }
  }
  class Base {
    @BeforeRun() first() {
      return note('base+');
    }
    @AfterRun last() {
      return note('base-');
    }
  }
  class Sub {
    name = '';
    @AfterRun leave() {
      return note('sub-');
    }
    @BeforeRun enter({ path }) {
      return note(`${path}+`);
    }
    async run() {
      await note(`run${this.name}`);
      return 7;
    }
  }
  class Root extends Base {
    @BeforeRun start() {
      return note('root+');
    }
    @AfterRun stop() {
      return note('root-');
    }
    @Include(Log) log!: Log;
    @SubCommands(Sub) command?: Sub;
  }
  const { printed, config } = capture();
  const code = await CLI(Root, { ...config, completionCommand: true }).main(undefined, words(line));
  return [calls.join(' '), code, printed.stderr.split('\n')[0]];
}

test.each<[string, string[], string, number, string]>([
  ['sub --name !', [], 'log+ base+ root+ sub+ run! sub- root- base- log-', 7, ''],
  ['sub', ['run', 'root-'], 'log+ base+ root+ sub+ run sub- root- base- log-', 1, 'Error: run'],
  ['sub', ['root+'], 'log+ base+ root+ log-', 1, 'Error: root+'],
  ['sub', ['base-', 'sub-'], 'log+ base+ root+ sub+ run sub- root- base- log-', 1, 'Error: sub-'],
  ['sub --help', [], '', 0, ''],
  ['sub --nope', [], '', 1, "Error: Unknown argument '--nope'."],
  ['', [], '', 1, 'Error: A command is required.'],
  ['completion -- s', [], '', 0, ''],
])('%j, with %j failing, calls %j', async (line, failing, ...expected) => {
  expect(await main(line, ...failing)).toEqual(expected);
});

test('a hook needs a method of its own', () => {
  expect(refusal(() => one(BeforeRun, ''))).toContain('need a method of their own');
  class Both {
    @BeforeRun @NamedArgument both() {}
  }
  expect(refusal(() => CLI(Both))).toContain('need a method of their own');
});
