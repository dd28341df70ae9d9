// Types into the prompts in a real terminal.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { forAllAsync } from '../properties/property';
import { describeWith, folder, project, ROOT, run, writeFiles } from '../support/files';
import { openTerminal, type Terminal } from '../support/terminal';
import { FIELD_COUNT, optionalFields, programWith } from './programs';

const APP = `
  const { CLI, decorate, NamedArgument: N } = require('classargs');
  const { ask } = require('classargs/prompts');
  const App = decorate(class { port = 80; stage = ''; parts = []; force = false; key = '' }, {
    port: N.Prompt('Port?'),
    stage: N.Required().AllowedValues({ test: 'Nobody sees it.', live: '' }).Prompt('Stage?'),
    parts: N.Required().AllowedValues('api', 'web').Prompt('Parts?'),
    force: N.Prompt('Force?'),
    key: N.Required().Secret().Prompt('Key?'),
  });
  CLI(App, { prompt: ask }).main((app) => console.log(JSON.stringify({ ...app, key: app.key.length })));`;
const cwd = project({ 'app.js': APP });
const DOWN = '\x1b[B';
const PROMPT_IS_OPEN = /\x1b\[\?25l[^]*└/; // eslint-disable-line no-control-regex

describeWith('bash', 'script')('in a terminal', () => {
  let terminal: Terminal;
  beforeAll(async () => void (terminal = await openTerminal('bash', cwd, [])));
  afterAll(() => terminal.close());
  const start = (line: string, awaited: RegExp) => terminal.type(`${line}; echo "CODE $?."\r`, awaited);

  test('each kind of argument has its prompt, on stderr, and a refused answer is asked again', async () => {
    await start('node app.js >out', /Port\?/);
    expect(await terminal.type('x\r', /Invalid value[^]*Port\?/)).toContain('expected a number');
    await terminal.type('\r', /Stage\?[^]*Nobody sees it\./);
    await terminal.type(`${DOWN}\r`, /Parts\?/);
    await terminal.type(`${DOWN} \r`, /Force\?/);
    await terminal.type('y', /Key\?/);
    expect(await terminal.type('hunter2\r', /CODE 0\./)).not.toContain('hunter');
    expect(run('cat', ['out'], { cwd }).stdout).toBe(
      '{"port":80,"stage":"live","parts":["web"],"force":true,"key":7}\n',
    );
  });

  test('a program that reads the terminal by default says how to end the input', async () => {
    const reader = `const { CLI, decorate, NamedArgument: N } = require('classargs'); const { InputFile } = require('classargs/values');
      CLI(decorate(class { input = InputFile.stdin }, { input: N.Type(InputFile) })).main(async ({ input }) => (await input.text()).length);`;
    writeFiles(cwd, { 'reader.js': reader });
    await start('node reader.js', /Waiting for standard input\. End it with Ctrl-D\./);
    await terminal.type('abc\r\x04', /CODE 4\./);
    expect(await start('echo a | node reader.js', /CODE 2\./)).not.toContain('Waiting');
  });

  test.each([
    ['Ctrl-C', '\x03'],
    ['Esc', '\x1b'],
    ['Ctrl-D', '\x04'],
  ])('%s ends the run with 130, and shows the cursor again', async (_, key) => {
    await start('node app.js', /Port\?/);
    const shown = await terminal.type(key, /CODE \d+\./);
    expect([/CODE (\d+)/.exec(shown)![1], shown.includes('\x1b[?25h'), shown.includes('Error')]).toEqual([
      '130',
      true,
      false,
    ]);
  });

  test.each(['CI=true node app.js', 'sleep 1 | node app.js', 'node app.js 2>&1 | cat'])(
    '%s asks nothing',
    async (line) => {
      expect(await start(line, /CODE \d+\./)).toContain('Missing required arguments');
    },
  );

  test('the prompts speak the language of the config', async () => {
    writeFiles(cwd, {
      'de.js': APP.replace('prompt: ask', "prompt: ask, messages: require('classargs/locales/de').de"),
    });
    await start('node de.js', /Port\?/);
    await terminal.type('x\r', /erwartet wird eine Zahl[^]*Port\?/);
    await terminal.type('\r', /Stage\?/);
    await terminal.type('\r', /Parts\?/);
    expect(await terminal.type(' \r', /Force\?[^]*└/)).toMatch(/Ja.*Nein/);
    await terminal.type('y', /Key\?/);
    await terminal.type('\r', /Ein Wert ist erforderlich/);
    await terminal.type('k\r', /CODE 0\./);
  });

  /** Runs a program with these fields, types the keys of each prompt, and gives the instance and the screen. */
  async function answer(declared: string, keys: string[], line = 'node one.js') {
    writeFiles(cwd, { 'one.js': programWith(declared), out: '' });
    let screen = await start(`${line} >out`, PROMPT_IS_OPEN);
    for (const [at, each] of keys.entries())
      screen += await terminal.type(each, at < keys.length - 1 ? PROMPT_IS_OPEN : /CODE \d+\./);
    return { screen, value: JSON.parse(readFileSync(join(cwd, 'out'), 'utf8')).x };
  }

  test.each<[string, string[], unknown]>([
    ["x: [N.Prompt('X?'), false]", ['keep\r'], false],
    ["x: [N.Prompt('X?'), false]", ['do it\r'], false],
    ["x: [N.Prompt('X?').Type(TupleOf(String, String))]", ['"Bo B" b@c\r'], ['Bo B', 'b@c']],
    ["x: [N.Prompt('X?'), ['z']]", ['a.txt b.txt\r', 'c\r', '\r'], ['a.txt b.txt', 'c']],
    ["x: [N.Prompt('X?'), ['z']]", ['a\rb\rc\r\r'], ['a', 'b', 'c']],
    ["x: [N.Prompt('X?').Type([Number]).Separator(','), [80]]", ['1,2\r', '3\r', '\r'], [1, 2, 3]],
    ["x: [N.Prompt('X?').Type([String]).MaxNumberOfValues(2), []]", ['a\r', 'b\r'], ['a', 'b']],
    ["x: [N.Prompt('X?').Type([String]).Secret(), []]", ['a\r', 'b\r', '\r'], ['a', 'b']],
    ["x: [N.Prompt('X?').Type(RecordOf(Number)), {}]", ['a=1\r', 'b=2\r', '\r'], { a: 1, b: 2 }],
    ["x: [N.Prompt('X?').Type(TupleOf(String, Number))]", ['a 1\r'], ['a', 1]],
    [
      "x: [N.Prompt('X?').Type([TupleOf(String, Number)]), []]",
      ['a b\r1\rc\r2\r\r'],
      [
        ['a b', 1],
        ['c', 2],
      ],
    ],
    ["x: [N.Prompt('X?').Type(Boolean)]", ['n'], false],
    ["x: [N.Prompt('X?').AllowedValues('a', 'b')]", [`${DOWN}\r`], 'a'],
    ["x: [N.Prompt('X?').AllowedValues('a', 'b').Negatable(null), 'b']", [`${DOWN}\r`], null],
    ["x: [N.Prompt('X?').AllowedValues('a', 'b'), ['a']]", [' \r'], []],
    ["on: [N.Prompt('X?').Requires('x'), false], x: [N, 80]", ['y', '\r'], 80],
    ["x: [N.Required().Complete(async () => ['web', 'web2']), '']", ['web2\x7f\r'], 'web'],
    ["x: [N.Required().Complete(async () => ['data', 'web']), '']", [`w${DOWN}\r`], 'web'],
    ["x: [N.Required().Complete(['data', 'web']), '']", ['\rwe\r'], 'we'],
    ["x: [N.Required().Complete(['a', 'b']), []]", [`${DOWN}\r`, `${DOWN}\r`, '\r'], ['a', 'b']],
    ["x: [N.Required().Complete(() => Promise.reject(new Error('offline'))), '']", ['a\r'], 'a'],
  ])('{ %s } answered with %j', async (declared, keys, expected) => {
    expect((await answer(declared, keys)).value).toEqual(expected);
  });

  test.each([
    ['de', 'j', true, true],
    ['de', 'J', false, true],
    ['de', 'y', false, true],
    ['de', 'N', true, false],
    ['de', 'ja\r', false, true],
    ['de', 'nein\r', true, false],
    ['en', 'yes\r', false, true],
    ['ja', 'はい\r', false, true],
    ['ja', 'い', true, false],
  ])(
    'in the language %s, %j turns %p into %p, and leaves the next question alone',
    async (language, keys, initial, first) => {
      const program = programWith(`first: [N.Prompt('First?'), ${initial}], x: [N.Prompt('X?'), '']`);
      writeFiles(cwd, {
        'one.js': program.replace('prompt: ask', `$&, messages: require('classargs/locales/${language}').${language}`),
      });
      await start('node one.js', PROMPT_IS_OPEN);
      await terminal.type(keys, /X\?/);
      expect(await terminal.type('j\r', /CODE 0\./)).toContain(JSON.stringify({ first, x: 'j' }));
    },
  );

  test.each(['', '.Secret()'])('Backspace erases under TERM=dumb, for N%s', async (modifier) => {
    expect((await answer(`x: [N.Required()${modifier}, '']`, ['ab\x7fc\r'], 'TERM=dumb node one.js')).value).toBe('ac');
  });

  test('a terminal that reports no size is drawn on as one of 80 columns', async () => {
    const line = "sh -c 'stty cols 0 rows 0; node one.js; stty cols 200 rows 100'";
    const { screen, value } = await answer(
      "x: [N.Prompt('Which one?').AllowedValues('first', 'second')]",
      [`${DOWN}\r`],
      line,
    );
    expect([value, stripVTControlCharacters(screen)]).toEqual([
      'first',
      expect.stringMatching(/Which one\?[^]*second/),
    ]);
  });

  test('an Enter just after y does not answer the next question', async () => {
    writeFiles(cwd, { 'one.js': programWith("git: [N.Prompt('Git?'), false], x: [N.Prompt('X?'), true]") });
    await start('node one.js', PROMPT_IS_OPEN);
    await terminal.type('y', /◇/);
    await terminal.type('\r', /X\?/);
    expect(await terminal.type('n', /CODE 0\./)).toContain('{"git":true,"x":false}');
  });

  test('other keys after y reach the next question', async () => {
    const { value } = await answer("git: [N.Prompt('Git?'), false], x: [N.Prompt('X?'), '']", ['yab', 'c\r']);
    expect(value).toBe('abc');
  });

  test('ask takes a question that has only an argument, a message and a problem', async () => {
    const prompt = 'prompt: ({ argument, message, problem }) => ask({ argument, message, problem })';
    writeFiles(cwd, { 'one.js': programWith("x: [N.Required(), '']").replace('prompt: ask', prompt) });
    await start('node one.js', PROMPT_IS_OPEN);
    expect(await terminal.type('a\r', /CODE 0\./)).toContain('{"x":"a"}');
  });

  test('pasted lines that no prompt takes are reported', async () => {
    const { value, screen } = await answer("x: [N.Required().Secret(), '']", ['one\rtwo\r']);
    expect([value, screen]).toEqual(['one', expect.stringContaining('is not used')]);
  });

  test('the default that Enter keeps stays on the screen', async () => {
    const { screen } = await answer("x: [N.Prompt('Port?'), 8080]", ['\r']);
    expect(stripVTControlCharacters(screen).split('◇')[1]).toContain('8080');
  });

  test.each(['', 'NO_COLOR=1 '])('%snode app >out shows the cursor of a multiple choice', async (variable) => {
    const declared = "x: [N.Prompt('X?').AllowedValues('api', 'web'), []]";
    const { screen } = await answer(declared, ['\r'], `${variable}node one.js`);
    const isDim = (label: string) => screen.includes(`\x1b[2m${label}`);
    expect([isDim('api'), isDim('web'), screen.includes('\x1b[36m')]).toEqual([false, true, variable === '']);
  });

  test('the handler can read stdin, and finds the environment as it was', async () => {
    const handler = `() => {
      process.stdin.on('data', (line) => (console.log('GOT', String(line).trim(), process.env.FORCE_COLOR), process.exit()));
      console.log('LISTENING');
    }`;
    writeFiles(cwd, { 'one.js': programWith("x: [N.Prompt('X?'), 1]", handler) });
    await start('node one.js', PROMPT_IS_OPEN);
    await terminal.type('\r', /LISTENING/);
    expect(stripVTControlCharacters(await terminal.type('hello\r', /CODE 0\./))).toContain('GOT hello undefined');
  });

  test.each([
    ['SIGTERM', '', '143'],
    ['SIGHUP', '', '129'],
    ['SIGTERM', "process.on('SIGTERM', () => process.exit(7));", '7'],
  ])('%s during a question leaves the cursor shown and the terminal cooked: %s', async (signal, listener, code) => {
    const source = `require('fs').writeFileSync('pid', String(process.pid)); ${listener}`;
    writeFiles(cwd, { 'one.js': source + programWith("x: [N.Prompt('X?'), 1]") });
    await start(`sh -c 'node one.js; code=$?; stty -a; exit $code'`, PROMPT_IS_OPEN);
    const ended = terminal.type('', /CODE \d+\./);
    process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')), signal);
    const shown = await ended;
    expect([/CODE (\d+)/.exec(shown)![1], shown.includes('\x1b[?25h'), / icanon/.test(shown)]).toEqual([
      code,
      true,
      true,
    ]);
  });

  test('law: Enter at each optional question gives the instance that no prompt gives', async () => {
    await forAllAsync(optionalFields, 25, async (declared) => {
      writeFiles(cwd, { 'one.js': programWith(declared, '(app) => console.log(inspect(app, { depth: 9 }))') });
      const unasked = run('node', ['one.js'], { cwd });
      const next = /\x1b\[\?25l|CODE \d+\./; // eslint-disable-line no-control-regex
      let questions = 0;
      for (let shown = await start('node one.js >out', next); !/CODE \d/.test(shown); questions++)
        shown = await terminal.type('\r', next);
      expect([readFileSync(join(cwd, 'out'), 'utf8'), questions]).toEqual([unasked.stdout, FIELD_COUNT]);
    });
  }, 300_000);

  test('without its peer, the error says what to install', async () => {
    const alone = folder({ 'app.js': APP });
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(alone, 'node_modules/classargs', name), { recursive: true });
    expect(stripVTControlCharacters(await start(`node ${alone}/app.js`, /CODE \d+\./))).toContain(
      'npm install @clack/prompts',
    );
  });
});
