import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { existingDirectory, existingFile, inRange, matches, NamedArgument, writableFile } from 'classargs';
import { folder, output, project } from '../support/files';
import { error, one, refusal } from '../support/parsing';

const directory = folder({ 'reads.FA.gz': '', 'notes.txt': '', 'sub/': '' });
const at = (name: string) => join(directory, name);
output('mkfifo', [at('pipe')]);

const NO_TILDE = '~ does not stand for the home directory here, so write the full path';
const sequences = existingFile({ extensions: ['.fa.gz', 'fa'] });

test.each<[string, (value: any) => unknown, unknown, true | string]>([
  ['inRange', inRange(1, 5), 1, true],
  ['inRange', inRange(1, 5), 5n, true],
  ['inRange', inRange(1, 5), 5.5, 'must be from 1 to 5'],
  ['inRange', inRange(1, Infinity), 0, 'must be at least 1'],
  ['inRange', inRange(-Infinity, 1), 2, 'must be at most 1'],
  ['matches', matches(/^a/), 'ab', true],
  ['matches', matches(/^a/), 'ba', 'must match /^a/'],
  ['existingFile', existingFile(), at('notes.txt'), true],
  ['existingFile', existingFile(), at('none'), 'the file does not exist'],
  ['existingFile', existingFile(), at('sub'), 'it is a directory, not a file'],
  ['existingFile', existingFile(), 'a\0b', 'the file does not exist'],
  ['existingFile', sequences, at('reads.FA.gz'), true],
  ['existingFile', sequences, at('notes.txt'), "the file's extension must be .fa.gz or .fa"],
  ['existingFile', sequences, '-', true],
  ['existingFile', sequences, at('pipe'), true],
  ['existingFile', existingFile(), '~/notes.txt', `the file does not exist; ${NO_TILDE}`],
  ['existingDirectory', existingDirectory(), '~', `the directory does not exist; ${NO_TILDE}`],
  ['writableFile', writableFile(), '~/new.txt', `its directory does not exist; ${NO_TILDE}`],
  ['existingDirectory', existingDirectory(), at('sub'), true],
  ['existingDirectory', existingDirectory(), at('none'), 'the directory does not exist'],
  ['existingDirectory', existingDirectory(), at('notes.txt'), 'it is a file, not a directory'],
  ['writableFile', writableFile(), at('new.txt'), true],
  ['writableFile', writableFile(), '-', true],
  ['writableFile', writableFile(), '/dev/stdout', true],
  ['writableFile', writableFile(), at('notes.txt'), 'the file already exists'],
  ['writableFile', writableFile({ overwrite: true }), at('notes.txt'), true],
  ['writableFile', writableFile(), at('sub'), 'it is a directory, not a file'],
  ['writableFile', writableFile(), at('none/new.txt'), 'its directory does not exist'],
  ['writableFile', writableFile(), at('none/'), 'the path names no file'],
])('%s, case %#', (_, validator, value, verdict) => {
  expect(validator(value)).toBe(verdict);
});

test('writableFile writes nothing', () => {
  const empty = folder();
  writableFile()(join(empty, 'new.txt'));
  expect(readdirSync(empty)).toEqual([]);
});

test('a global pattern gives the same verdict twice', () => {
  const validator = matches(/a/g);
  expect([validator('a'), validator('a')]).toEqual([true, true]);
});

test('an empty range is refused', () => {
  expect(refusal(() => inRange(2, 1))).toMatch(/^inRange\(2, 1\): /);
});

test('a validator names the argument in its error, and describes itself in help', () => {
  const cli = one(NamedArgument('port').Validation(inRange(1, 65535)), 80);
  expect(error(cli, '--port 0').message).toBe("Invalid value '0' for argument '--port': must be from 1 to 65535.");
  expect(cli.help()).toContain('[from 1 to 65535]');
});

test('a user without permission is told so, and a redirected /dev/stdin passes', () => {
  const cwd = project({
    'locked/inner.txt': '',
    'read-only/': '',
    'private.txt': '',
    'check.js': `
      const { existingFile, existingDirectory, writableFile } = require('classargs');
      const stdin = existingFile({ extensions: ['fa'] })('/dev/stdin');
      if (process.getuid() === 0) process.setuid(65534);
      console.log(JSON.stringify([stdin, existingFile()('private.txt'), existingFile()('locked/inner.txt'), existingDirectory()('locked/a'),
        writableFile({ overwrite: true })('private.txt'), writableFile()('read-only/new.txt')]));`,
  });
  for (const [name, mode] of Object.entries({ '.': 0o755, locked: 0, 'private.txt': 0, 'read-only': 0o555 }))
    chmodSync(join(cwd, name), mode);
  const verdicts = output('sh', ['-c', 'node check.js < check.js; chmod 700 locked'], { cwd });
  expect(JSON.parse(verdicts)).toEqual([
    true,
    'no permission to read the file',
    'no permission to look into its directory',
    'no permission to look into its directory',
    'no permission to write the file',
    'no permission to write in its directory',
  ]);
});
