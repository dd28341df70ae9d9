// Runs before each pack, so that a built tool which cannot start is not published. Add the lines that must always work.
import assert from 'node:assert/strict';
import { runCli } from 'classargs/testing';

const { exitCode, stdout, stderr } = await runCli('dist/timelog', '--help');
assert.ok(exitCode === 0 && stdout !== '', `The built tool ended with ${exitCode}.\n${stderr}`);
