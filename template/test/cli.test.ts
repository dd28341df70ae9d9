import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli } from '../src/cli.js';

test('greet speaks the chosen language', async (context) => {
  const log = context.mock.method(console, 'log', () => {});
  assert.equal(await cli.execute(['greet', 'Ada', '--language', 'de']), 0);
  assert.deepEqual(log.mock.calls[0]?.arguments, ['Hallo, Ada!']);
});

test('sum refuses a word that is no number', () => {
  assert.equal(cli.parseArgs(['sum', '1', 'two']).status, 'error');
});
