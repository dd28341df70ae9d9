import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, executable, folder, output, project, run } from '../support/files';
import { COPY, testFiles } from './file-cases';

const cwd = project({ 'copy.mjs': COPY });

describeWith('bash', 'iconv', 'cmp')('in a shell', () => testFiles([process.execPath, join(cwd, 'copy.mjs')]));

describeWith('setfacl', 'getfacl')('access control lists', () => {
  const copy = `${process.execPath} ${join(cwd, 'copy.mjs')}`;

  /** Whether the file's rights, and its inode, are the same after a write. */
  function keptAfter(setUp: string) {
    const facts = 'getfacl out; ls -i out';
    const script = `${setUp}; ${facts}; echo new | ${copy} -o out; cat out; ${facts}`;
    const [before, after] = output('sh', ['-ec', script], { cwd: folder({ out: 'old' }) }).split('NEW\n');
    const [rights, inodes] = [0, 1].map((part) => [before, after].map((text) => text.split('\n\n')[part]));
    return { rights: rights[0] === rights[1], inode: inodes[0] === inodes[1] };
  }

  test.each(['chmod 600 out; setfacl -m u:nobody:rw out', 'chmod 640 out; setfacl -d -m u:nobody:rw .'])(
    'after %s, a write gives nobody new rights',
    (setUp) => expect(keptAfter(setUp)).toEqual({ rights: true, inode: true }),
  );

  test('a file of a group without a list is still replaced by a rename', () => {
    expect(keptAfter('chmod 664 out')).toEqual({ rights: true, inode: false });
  });
});

test('a bad byte after more lines than a list can hold is an error that names its line', () => {
  const read = `require('classargs/values').InputFile.stdin.text().catch(({ message }) => console.log(message))`;
  const input = Buffer.alloc(150_000_001, '\n').fill(0xff, 150_000_000);
  expect(output('node', ['-e', read], { cwd, input })).toContain('line 150000001 is not valid UTF-8');
});

describe('without the rights of root', () => {
  const NOBODY = 65_534;
  const isRoot = process.getuid!() === 0;
  const home = folder({ 'temporary/': '' });
  const copy = executable(join(cwd, 'copy.mjs'), join(home, 'copy'));
  for (const path of [home, join(home, 'temporary')]) chmodSync(path, 0o777);
  const env = { TMPDIR: join(home, 'temporary') };

  function copyInto(folderMode: number, fileMode: number, script = 'exec "$0" -o out') {
    const directory = folder({ out: 'old' });
    const path = join(directory, 'out');
    chmodSync(path, fileMode);
    chmodSync(directory, folderMode);
    const before = statSync(path);
    const { stderr } = run('sh', ['-c', script, copy], {
      cwd: directory,
      input: 'new',
      env,
      ...(isRoot && { uid: NOBODY, gid: NOBODY }),
    });
    chmodSync(directory, 0o700);
    expect([readdirSync(directory), readdirSync(env.TMPDIR)]).toEqual([['out'], []]);
    expect(statSync(path)).toMatchObject({ uid: before.uid, gid: before.gid, mode: before.mode });
    chmodSync(path, 0o600);
    return [readFileSync(path, 'utf8'), stderr.split('\n')[0]];
  }

  test('a file in a read-only folder, or of another owner, is written in place', () => {
    expect([copyInto(0o555, 0o666), copyInto(0o777, 0o666)]).toEqual(Array(2).fill(['NEW\n', '']));
  });

  test('a read-only file, a new one in a read-only folder and an unreadable one are refused', () => {
    expect(copyInto(0o777, 0o444)).toEqual(['old', expect.stringContaining('no permission to write the file')]);
    expect(copyInto(0o555, 0o666, '"$0" -o new')).toEqual([
      'old',
      expect.stringContaining('no permission to write in its directory'),
    ]);
    expect(copyInto(0o555, 0o222, '"$0" out')).toEqual(['old', expect.stringContaining('no permission to read')]);
  });

  test('an unusable directory for temporary files is named', () => {
    expect(copyInto(0o555, 0o666, 'TMPDIR=/none "$0" -o out')).toEqual([
      'old',
      expect.stringContaining("beside it or in '/none'"),
    ]);
  });

  (isRoot ? test : test.skip)('a file keeps its group', () => {
    const path = join(folder({ out: 'old' }), 'out');
    chownSync(path, 0, NOBODY);
    run(copy, ['-o', path], { input: 'new' });
    expect([statSync(path).gid, readFileSync(path, 'utf8')]).toEqual([NOBODY, 'NEW\n']);
  });
});
