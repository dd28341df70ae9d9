// Real processes, real signals and a real closed pipe.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { project, run, testWith } from '../support/files';
import { openTerminal } from '../support/terminal';

const cwd = project({
  'app.js': `
    const { AfterRun, CLI, decorate } = require('classargs');
    const { setTimeout: sleep } = require('node:timers/promises');
    class App {
      mode = '';
      async release(_, { exitCode, error }) {
        if (this.mode === 'slow') await sleep(1500);
        if (this.mode === 'stuck') await sleep(1e6);
        if (this.mode === 'broken') throw new TypeError('in the hook');
        console.error('released', exitCode, error?.name);
      }
    }
    CLI(decorate(App, { release: AfterRun }), { signals: { graceMs: 200 } }).main(async ({ mode }, { signal }) => {
      if (mode === 'listening') process.on('SIGTERM', () => {});
      if (mode === 'after') return void setInterval(() => console.log('more'), 5);
      while (mode === 'printing') console.log('line'), await sleep(5, undefined, { signal });
      if (mode === 'busy') return void process.kill(process.pid, 'SIGTERM');
      if (mode === 'once') return console.log('line');
      if (mode.startsWith('asking')) {
        const lines = require('node:readline/promises').createInterface(process.stdin, process.stdout);
        const answer = lines.question('PID ' + process.pid + '?');
        return mode === 'asking' ? answer : undefined;
      }
      console.log('ready');
      await sleep(1e6, undefined, mode === 'deaf' ? {} : { signal });
    });`,
});

/** Sends each signal, and waits for each number of milliseconds. */
async function stopped(mode: string, ...steps: (NodeJS.Signals | number)[]) {
  const child = spawn('node', ['app.js', '--mode', mode], { cwd });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const closed = once(child, 'close');
  await once(child.stdout, 'data');
  for (const step of steps) await (typeof step === 'number' ? sleep(step) : child.kill(step));
  const [code, signal] = await closed;
  return [code ?? signal, stderr];
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
] as const)('%s runs AfterRun, and the process then dies of it', async (signal, code) => {
  expect(await stopped('', signal)).toEqual([signal, `released ${code} AbortError\n`]);
});

test('a handler that ignores the signal gets the time of grace', async () => {
  expect(await stopped('deaf', 'SIGINT')).toEqual(['SIGINT', 'released 130 AbortError\n']);
});

test('one key press that arrives twice counts once, and a later one ends the run at once', async () => {
  expect(await stopped('slow', 'SIGINT', 20, 'SIGINT')).toEqual(['SIGINT', 'released 130 AbortError\n']);
  expect(await stopped('stuck', 'SIGINT', 1500, 'SIGINT')).toEqual(['SIGINT', '']);
});

test("the program's own listener turns the death into an exit code", async () => {
  expect(await stopped('listening', 'SIGTERM')).toEqual([143, 'released 143 AbortError\n']);
});

test("a hook's error is still shown", async () => {
  expect(await stopped('broken', 'SIGINT')).toEqual(['SIGINT', expect.stringContaining('TypeError: in the hook')]);
});

testWith('bash').each([
  ['printing', 'released 141 AbortError\n'],
  ['after', 'released 0 undefined\n'],
])('a closed pipe ends with 141, in the mode %s', (mode, stderr) => {
  expect(run('bash', ['-o', 'pipefail', '-c', `node app.js --mode ${mode} | head -1`], { cwd })).toMatchObject({
    status: 141,
    stderr,
  });
});

testWith('bash', '/dev/full').each(['printing', 'once', 'after'])(
  'a full disk is one line of error, in the mode %s',
  (mode) => {
    const { status, stderr } = run('bash', ['-c', `node app.js --mode ${mode} >/dev/full`], { cwd });
    expect([status, stderr.replace(/^released.*\n/m, '')]).toEqual([
      1,
      'Error: The output cannot be written (ENOSPC).\n',
    ]);
  },
);

testWith('bash', 'script').each(['asking', 'asking-after'])(
  'a signal leaves the terminal cooked, in the mode %s',
  async (mode) => {
    const terminal = await openTerminal('bash', cwd, []);
    try {
      // bash would restore the terminal itself after a job that has died.
      const shown = await terminal.type(`sh -c 'node app.js --mode ${mode}; echo "CODE $?"; stty -a'\r`, /PID \d+\?/);
      const ended = terminal.type('', /icanon/);
      process.kill(Number(/PID (\d+)/.exec(shown)![1]), 'SIGTERM');
      expect(await ended).toMatch(/CODE 143[^]* icanon/);
    } finally {
      await terminal.close();
    }
  },
);

test('a signal that comes during a handler which never waits still ends the process', async () => {
  const [, signal] = await once(spawn('node', ['app.js', '--mode', 'busy'], { cwd }), 'close');
  expect(signal).toBe('SIGTERM');
});
