import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, executable, folder, project, run } from '../support/files';
import { COPY, testFiles } from './file-cases';

const cwd = project({ 'copy.mjs': COPY });

describeWith('bash', 'iconv', 'cmp')('in a shell', () => testFiles([process.execPath, join(cwd, 'copy.mjs')]));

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
