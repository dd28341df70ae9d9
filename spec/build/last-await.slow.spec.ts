// The build moves an entry's last `await`. A program must not be able to tell.
import { project, run } from '../support/files';
import { build } from './classargs-build';

const CALL = 'CLI(class {}).main';

const ENTRIES = {
  'a resource from await using': `await using db = { open: true, async [Symbol.asyncDispose]() { this.open = false; console.log('closed'); } };
    await ${CALL}(async () => console.log(await new Promise((resolve) => setTimeout(() => resolve(db.open), 10))));`,
  'a resource from using': `using lock = { [Symbol.dispose]: () => console.log('unlocked') };
    await ${CALL}(async () => console.log(await 'ran'));`,
  'a rejection, with a listener for those': `process.on('unhandledRejection', () => console.log('passed over'));
    await ${CALL}(() => Promise.reject(new Error('failed')));`,
  'a handler that never ends': `await ${CALL}(() => new Promise(() => {}));`,
  'a value that starts only when it is awaited': `await { then: (done: () => void) => ${CALL}(() => console.log('ran')).then(done) };`,
};

test.each(Object.entries(ENTRIES))('%s is the same from the source and built', (_, entry) => {
  const cwd = project({
    'package.json': '{ "type": "module" }',
    'app.ts': `import { CLI } from 'classargs';\n${entry}`,
  });
  const resultOf = (...words: string[]) => {
    const { status, stdout } = run('node', words, { cwd });
    return { status, stdout };
  };
  const expected = resultOf('--import', 'classargs/register', 'app.ts');
  expect(expected).not.toEqual({ status: 0, stdout: '' });
  for (const flags of [[], ['--split']])
    expect([build(cwd, 'app.ts', ...flags).code, resultOf('dist/app')]).toEqual([0, expected]);
});
