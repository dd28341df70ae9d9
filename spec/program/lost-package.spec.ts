// A handler takes away the package's files, as dropping privileges or an upgrade does, and then ends the run.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT, run } from '../support/files';

const PROGRAM = `
  const { CLI, CommandError, decorate, JsonArgument, NamedArgument: N, UsageError } = require('classargs');
  const { OutputFile } = require('classargs/values');
  const { de } = require('classargs/locales/de');
  const fs = require('node:fs');
  const [loss, ending] = process.argv.splice(2, 2);
  let reject;
  class Tool { json = false; late() { return new Promise((_, fail) => (reject = fail)); } }
  const cli = CLI(decorate(Tool, { json: JsonArgument, late: N }), { signals: true, errorExitCode: 2, messages: process.env.DE ? de : undefined });
  cli.main(async () => {
    const messages = 'node_modules/classargs/dist/classargs-messages.cjs';
    if (loss === 'removed') fs.rmSync('node_modules', { recursive: true });
    else fs.writeFileSync(messages, "exports.version = '99.0.0';");
    if (ending === 'failure') throw new CommandError('No \\x1b luck.', { exitCode: 7 });
    if (ending === 'usage') throw new UsageError('Wrong.');
    if (ending === 'file') await OutputFile.at('none/out').write('');
    if (ending === 'callback') return void (reject(new Error('late')), await new Promise(setImmediate));
    if (ending === 'signal') process.kill(process.pid, 'SIGTERM');
    return ending === 'promise' ? [Promise.resolve()] : 'result';
  });`;

function ended(line: string, env = {}) {
  const cwd = folder({ 'tool.js': PROGRAM });
  const installed = join(cwd, 'node_modules/classargs');
  cpSync(join(ROOT, 'package.json'), join(installed, 'package.json'));
  cpSync(join(ROOT, 'dist'), join(installed, 'dist'), {
    recursive: true,
    filter: (path) => !/(?:types|bundler|browser)$/.test(path),
  });
  const { stdout, stderr } = run('sh', ['-c', `node tool.js ${line}; echo $?`], { cwd, env });
  return [Number(stdout), stderr];
}

test.each([
  ['removed failure', 7, 'Error: No \\x1b luck.\n'],
  ['upgraded failure', 7, 'Error: No \\x1b luck.\n'],
  ['removed usage', 2, 'Error: Wrong.\n'],
  ['upgraded usage', 2, 'Error: Wrong.\n'],
  ['removed failure --json', 7, expect.stringMatching(/^{"error":{"code":"command-error","message":"No /)],
  ['removed promise --json', 1, expect.stringContaining('it is a promise')],
  ['removed file', 1, "Error: Cannot write 'none/out': its directory does not exist.\n"],
  ['removed callback --late', 2, expect.stringMatching(/^Error: .*late/)],
  ['removed result --json > /dev/full', 1, expect.stringContaining('The output cannot be written (ENOSPC).')],
  ['removed signal', 143, expect.not.stringContaining('Error')],
])('%s ends with %i and its message', (line, code, stderr) => expect(ended(line)).toEqual([code, stderr]));

test("the error's label is in the program's language", () => {
  expect(ended('removed usage', { DE: '1' })).toEqual([2, 'Fehler: Wrong.\n']);
});
