// One suite for every test runner. `test` is that runner's function.
/* global AbortController, setTimeout */
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const { pipeline } = require('node:stream/promises');
const { setTimeout: sleep } = require('node:timers/promises');
const { AfterRun, CLI, Command, CommandError, decorate, JsonArgument, NamedArgument } = require('classargs');
const { runCli } = require('classargs/testing');
const { InputFile, OutputFile } = require('classargs/values');

const shared = OutputFile.at('-');

class Tool {
  token = 'none';
  json = false;
  clean = false;
  input = InputFile.stdin;
  cleanUp() {
    if (this.clean) console.log('cleaned');
  }
}
const members = {
  token: NamedArgument.Prompt('Token?'),
  json: JsonArgument,
  clean: NamedArgument,
  input: NamedArgument.Type(InputFile),
  cleanUp: AfterRun,
};
const cli = CLI(decorate(Tool, members, Command('tool')), {
  envPrefix: 'TOOL',
  prompt: () => 'the real prompt',
  signals: { graceMs: 20 },
});

async function check(line, options, [exitCode, stdout, stderr = '', questions = []]) {
  assert.equal(
    JSON.stringify(await runCli(cli, line, options)),
    JSON.stringify({ exitCode, stdout, stderr, questions }),
  );
}

const never = () => new Promise(() => {});
const printToken = async ({ token }) => console.log(await sleep(20, token), process.env.TOOL_TOKEN);

module.exports = (test) => {
  // It comes first, so that a runner notes its failure while the next run is under way.
  test('an expectation', () => check('', { handler: printToken }, [0, process.env.WANTED ?? 'none undefined\n']));

  test('variables', () => check('', { env: { TOOL_TOKEN: 'given' }, handler: printToken }, [0, 'given given\n']));

  test('prompts', () =>
    check('', { answers: ['typed'], handler: printToken }, [0, 'typed undefined\n', '', ['Token?']]));

  test('stdin, and an OutputFile from outside the run', async () => {
    const handler = ({ input }) => shared.write(input.stream());
    for (const stdin of ['é', '😀']) await check('', { stdin, handler }, [0, stdin]);
  });

  test('a pipeline leaves the streams open', () =>
    check('', { stdin: 'piped', handler: () => pipeline(process.stdin, process.stdout) }, [0, 'piped']));

  test('cwd', async () => {
    const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'classargs-runner-')));
    await check('', { cwd, handler: () => sleep(20).then(() => OutputFile.at('f').write(process.cwd())) }, [0, '']);
    assert.equal(fs.readFileSync(join(cwd, 'f'), 'utf8'), cwd);
    fs.rmSync(cwd, { recursive: true });
  });

  test('--json with a failing code', async () => {
    await check('--json', { handler: () => ((process.exitCode = 2), { faults: 1 }) }, [2, '{"faults":1}\n']);
    const failing = () => Promise.reject(new CommandError('No.', { code: 'no', details: [1] }));
    const error = '{"error":{"code":"no","message":"No.","exitCode":1,"details":[1]}}\n';
    await check('--json', { handler: failing }, [1, '', error]);
  });

  test('colour', () =>
    check('', { columns: 40, handler: () => Promise.reject(new CommandError('No.')) }, [
      1,
      '',
      '\x1b[1;31mError:\x1b[0m No.\n',
    ]));

  test('an exit that is caught', () => {
    const handler = () =>
      sleep(1)
        .then(() => process.exit(3))
        .catch(() => console.log('caught'));
    return check('--clean', { handler }, [3, '']);
  });

  test('an exit from a timer', () =>
    check('', { handler: () => (setTimeout(() => process.exit(4)), never()) }, [4, '']));

  test('signals and an abort', () => {
    const controller = new AbortController();
    const handler = () => (console.error(String(process.listenerCount('SIGHUP'))), controller.abort(), never());
    return check('--clean', { handler, signal: controller.signal }, [
      130,
      'cleaned\n',
      `${process.listenerCount('SIGHUP')}\n`,
    ]);
  });

  test('an unexpected error', async () => {
    await assert.rejects(runCli(cli, '', { handler: () => Promise.reject(new Error('Unexpected.')) }), /Unexpected/);
    console.log('printed by a test');
  });

  test('an error in a listener on stdin, and one in a timer', async () => {
    const onInput = () => void createInterface({ input: process.stdin }).on('line', JSON.parse);
    await assert.rejects(runCli(cli, '', { stdin: 'x\n', handler: onInput }), /JSON/);
    const onTimer = () => (setTimeout(() => JSON.parse('x')), never());
    await assert.rejects(runCli(cli, '', { handler: onTimer }), /JSON/);
  });

  test("a logger's ways around the console", () => {
    const handler = () => void fs.write(1, 'a', () => fs.write(1, 'b', () => console._stderr.write('c')));
    return check('', { handler }, [0, 'ab', 'c']);
  });

  test('a child process', async () => {
    const { stdout } = await runCli(join(__dirname, 'child.cjs'), '-- "a b"', { env: { NOTE: 'noted' } });
    assert.equal(stdout, '--,a b noted\n');
  });
};
