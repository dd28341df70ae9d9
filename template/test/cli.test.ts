import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCli } from 'classargs/testing';
import { cli } from '../src/cli.js';

test('greet speaks the chosen language', async () => {
  const { exitCode, stdout } = await runCli(cli, 'greet Ada --language de');
  assert.equal(stdout, 'Hallo, Ada!\n');
  assert.equal(exitCode, 0);
});

test('sum refuses a word that is no number', async () => {
  const { exitCode, stderr } = await runCli(cli, 'sum 1 two');
  assert.match(stderr, /Invalid value 'two'/);
  assert.equal(exitCode, 1);
});
