import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHELL_NAMES } from '../../completion/shells';
import { CLI, Command, type Config, decorate, existingDirectory, NamedArgument, PositionalArgument } from 'classargs';
import { completable } from '../support/fixtures/completable';
import { describeWith, folder, output, project, run } from '../support/files';
import { capture, fields, one, words } from '../support/parsing';

async function complete(argv: string | string[], more: Config = {}, make: (config: Config) => any = completable) {
  const { printed, config } = capture();
  const code = await make({ ...config, ...more }).complete(words(argv));
  return { code, ...printed };
}

describe('complete', () => {
  test.each<[string, Record<string, string>, string]>([
    ['-- build --format e', {}, 'esm\n'],
    ['complete --bash -- bui ---', {}, 'build\n'],
    ['--zsh -- --host r', {}, 'remote-host\n'],
    ['--bash -- tool ignored --- tool a b', { COMP_LINE: 'tool build --format ' }, 'cjs\nesm\n'],
    ['--bash -- ---', { COMP_LINE: 'tool --word é bui --json', COMP_POINT: '17' }, 'build\n'],
    ['--tcsh -- ignored', { COMMAND_LINE: 'tool build --format=c' }, '--format=cjs\n'],
    ['--fish -- ignored', { COMMAND_LINE: "tool --word 'bit\\'" }, "bit's\n"],
    ['--bash -- --out x ---', {}, ''],
  ])('%s with %j', async (argv, env, stdout) => {
    expect(await complete(argv, { env })).toEqual({ code: 0, stdout, stderr: '' });
  });

  test.each([
    'tool --word "a \\" b" bui',
    'tool --word \'a; b\' "bu"i',
    'tool --word a\\ b \\\n bui',
    'echo x && A=1 tool bui',
    'echo | (tool bui',
    'tool --word $(a; b c) --word `d e` --word <(f g) bui',
    'tool > out 2>&1 <in &>all bui',
    "tool --word '' bui\\",
  ])('the line %j is split as the shell would', async (COMP_LINE) => {
    expect((await complete('--bash -- ---', { env: { COMP_LINE } })).stdout).toBe('build\n');
  });

  test('an async source that rejects or takes over two seconds gives nothing', async () => {
    const failing = (config) =>
      one(
        NamedArgument.Complete(() => Promise.reject(new Error('no'))),
        '',
        config,
      );
    const hanging = (config) =>
      one(
        NamedArgument.Complete(() => new Promise(() => undefined)),
        '',
        config,
      );
    for (const make of [failing, hanging])
      expect(await complete(['--', '-x', ''], {}, make)).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  // Scripts that users have saved depend on these.
  test.each([
    ['--zsh --reply -- build --fo', '\nword\t--format\tOutput format\n'],
    ['--fish --reply -- --no-c', '\nword\t--no-cache\tTurn off --cache.\n'],
    ['--bash --reply -- --branch main', '\nword\tmain\t\nword\tmaint/1.x\t\n'],
    ['--bash --reply -- --out=a', '\nfile\t--out=\n'],
    ['--bash --reply -- --dir a', '\ndirectory\t\n'],
    ['--bash --reply -- @a', '\nfile\t@\n'],
  ])('%s gives the tagged reply', async (argv, stdout) => {
    // The scripts name the subcommand, which takes a shortcut past the completer's own model.
    for (const line of [argv, `complete ${argv}`])
      expect((await complete(line, { responseFiles: true })).stdout).toBe(stdout);
  });

  test('a path validator asks for its kind of path, and a secret for none', async () => {
    const reply = async (decorator) =>
      (await complete('--bash --reply -- -x a', {}, (config) => one(decorator, '', config))).stdout.trim();
    expect([await reply(NamedArgument.Validation(existingDirectory())), await reply(NamedArgument.Secret())]).toEqual([
      'directory',
      '',
    ]);
  });

  test('tcsh gets its paths from the completer', async () => {
    const directory = folder({ 'a.txt': '', 'a b': '', 'all/': '', '.hidden': '' });
    const reply = async (line: string) =>
      (await complete('--tcsh --reply', { env: { COMMAND_LINE: line } })).stdout.replaceAll(directory, '');
    expect(await reply(`tool --out=${directory}/`)).toBe('--out=/a.txt\n--out=/all/\n');
    expect(await reply(`tool --dir ${directory}/a`)).toBe('/all/\n/all/.\n');
    expect(await reply(`tool -o ${directory}/none/`)).toBe('');
  });
});

describe('the reply to a script that asks for more', () => {
  async function offered(line: string, env = {}, make: (config: Config) => any = completable) {
    const { stdout } = await complete(
      ['complete', '--zsh', '--reply', '--', ...line.split(' ')],
      { env: { CLASSARGS_REPLY: 'zsh', ...env } },
      make,
    );
    return [...stdout.matchAll(/^word\t(.*)\t/gm)].map(([, value]) => value).join(' ');
  }

  test.each([
    ['', 'build db:migrate remote exec'],
    ['zzz', 'build db:migrate remote exec'],
    ['build --format x', 'esm cjs'],
    ['build --targets web,', 'web,node'],
    ['build --targets node --targets ', 'web'],
    ['build --range Low ', 'Low High'],
    ['build -fx', '-fesm -fcjs'],
  ])('to %j is %s', async (line, expected) => {
    expect(await offered(line)).toBe(expected);
  });

  test('has names after a prefix or where nothing else fits, but no single-valued one twice', async () => {
    expect(await offered('remote ls ')).toMatch(/^--all -a --show --sort --verbose -v /);
    expect(await offered('-v remote ls -a --sort name -')).toMatch(/^--show --verbose -v --cache /);
  });

  test('gives a source the earlier words as the program would get them', async () => {
    const source = jest.fn(() => []);
    const make = (config) => one(PositionalArgument.Complete(source), [], config);
    const CLASSARGS_LINE = `tool ~/a "$X"/b '$X' \${Y} $(x) 2>err ~root `;
    await offered('ignored ', { CLASSARGS_LINE, HOME: '/h', X: 'x', CLASSARGS_VARIABLE_Y: 'y' }, make);
    expect(source).toHaveBeenCalledWith(
      '',
      expect.objectContaining({ words: ['/h/a', 'x/b', '$X', 'y', '$(x)', '/root'] }),
    );
  });

  test("is logged under CLASSARGS_DEBUG, with a source's error and without secrets", async () => {
    const CLASSARGS_DEBUG = join(folder(), 'log');
    const failing = NamedArgument.Complete((_, { words: earlier }) => {
      throw new Error(`No luck with ${earlier.join(' ')}`);
    });
    const make = (config) => fields({ key: [NamedArgument.Secret(), ''], host: [failing, ''] }, config);
    for (const line of ['--key hunter2 --host h', '--ky=hunter2 --ho', '--key=hunter2'])
      await offered(line, { CLASSARGS_DEBUG }, make);
    const log = readFileSync(CLASSARGS_DEBUG, 'utf8');
    expect(log).toMatch(
      /^words: \["--key","\*\*\*","--host","h"\]\nerror: Error: No luck with --key \*\*\* --host\n[^]*reply: word {2}--host/,
    );
    expect(log).not.toContain('hunter');
  });
});

test.each<[string, Config]>([
  ['/$bunfs/root/tool completion complete --bash --reply -- --m', { completionCommand: true }],
  ['completion complete --bash --reply -- --m', { env: { CLASSARGS_REPLY: 'bash' } }],
  ['complete --bash --reply -- --m', { env: { CLASSARGS_REPLY: 'bash' } }],
])('the request %s never reaches the handler', async (line, more) => {
  const { printed, config } = capture();
  const handler = jest.fn();
  await fields({ more: [NamedArgument, false], x: [PositionalArgument.Greedy(), []] }, { ...config, ...more }).main(
    handler,
    words(line),
  );
  expect([printed.stdout, handler.mock.calls]).toEqual([expect.stringContaining('word\t--more'), []]);
});

describe('init', () => {
  test.each(SHELL_NAMES)('%s alone is the same as its flag', async (shell) => {
    const [short, long] = [await complete(shell), await complete(`init --${shell}`)];
    expect([short, short.code]).toEqual([long, 0]);
  });
  test.each([
    ['bash', /^# TAB completion for other\. Source/],
    ['zsh', /^#compdef other\n# TAB completion for other\./],
    ['fish', /^# TAB completion for other\./],
    ['tcsh', /^: TAB completion for other\. Source .* ;\n/],
  ])('the %s script says how to source it, and has the given path and name', async (shell, header) => {
    const { stdout } = await complete(`init --${shell} --completerPath /opt/x --commandName other`);
    expect(stdout).toMatch(header);
    expect(stdout).toContain(`/opt/x init --${shell} --commandName other`);
  });

  test('a relative path is made absolute, and a bare name is left to PATH', async () => {
    expect((await complete('init --bash --completer-path ./x')).stdout).toContain(join(process.cwd(), 'x'));
    expect((await complete('init --bash --completer-path x')).stdout).toContain('_completer=(x)');
  });

  test.each([
    ['init', "One of '--bash', '--zsh', '--tcsh', '--fish', '--nu', '--elvish' or '--powershell' is required."],
    ['init --bash --zsh', "Argument '--bash' cannot be used with '--zsh'."],
    ['init --tcsh --static', "Argument '--tcsh' cannot be used with '--static'."],
    ['init --bash --commandName $(x)', "The command name '$(x)' is not one plain word."],
    ['init --bash --completerPath a\nb', 'a path cannot be empty or have control characters'],
    ['inti', "Did you mean 'init'?"],
  ])('%j is refused', async (argv, message) => {
    expect(await complete(argv)).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  });

  test("the completer has help, and keeps its own grammar whatever the program's", async () => {
    const { stdout } = await complete('--help', { longNamePrefix: '/', shortNamePrefix: '/' });
    expect(stdout).toMatch(/init +Print the script/);
  });
});

test('completionCommand hands the line over before any parsing, and help lists it', async () => {
  const { printed, config } = capture();
  const handler = jest.fn();
  const Tool = decorate(
    class {
      token = '';
    },
    { token: NamedArgument.Required() },
    Command('tool'),
  );
  const cli = CLI(Tool, { ...config, completionCommand: true });
  expect(await cli.main(handler, ['completion', 'init', '--bash', '--completerPath', 'tool'])).toBe(0);
  expect(printed.stdout).toContain('_completer=(tool completion)');
  expect(await cli.main(handler, ['completion', 'nope'])).toBe(1);
  expect(printed.stderr).toContain('Usage: tool completion');
  expect(process.exitCode).toBe(1);
  process.exitCode = undefined;
  expect(handler).not.toHaveBeenCalled();
  expect(cli.help()).toMatch(/completion +Set up TAB completion/);
});

describeWith('bash', 'wc')('mainComplete', () => {
  const cwd = project({
    'app-completer.js': `
      const { CLI, decorate, NamedArgument } = require('classargs');
      const many = NamedArgument.Complete(() => Array.from({ length: 100000 }, (_, at) => 'v' + at));
      const slow = NamedArgument.Complete(() => new Promise((resolve) => setTimeout(resolve, 1e6)));
      process.stdout.isTTY;
      setInterval(() => {}, 1000);
      CLI(decorate(class { many = ''; slow = '' }, { many, slow })).mainComplete();
      if (!process.argv.includes('--slow')) console.log('later code');`,
  });
  const shell = (line: string) => run('bash', ['-o', 'pipefail', '-c', `node app-completer.js ${line}`], { cwd });

  test('ends the process, so that neither later code nor a slow source runs on', () => {
    expect(shell('-- --m')).toEqual({ status: 0, stdout: '--many\n', stderr: '' });
    expect(shell("-- --slow ''")).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(shell('init').status).toBe(1);
  });

  test('flushes all of its output to a slow pipe, and ends quietly on a closed one', () => {
    expect(shell("-- --many '' | (sleep 1; wc -l)").stdout.trim()).toBe('100000');
    expect(shell("-- --many '' | head -1")).toEqual({ status: 0, stdout: 'v0\n', stderr: '' });
  });

  test("a script that is not executable is run through Node, and completes the program's name", () => {
    const line =
      'eval "$(node app-completer.js init --bash)"; cd /; COMP_LINE="app --m" COMP_POINT=7 _classargs_app app --m; echo "$COMPREPLY"; complete -p app';
    expect(output('bash', ['-c', line], { cwd })).toBe('--many\ncomplete -F _classargs_app app\n');
  });
});
