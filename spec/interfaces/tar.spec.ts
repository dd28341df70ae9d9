import { ArgumentGroup, Command, Integer, MutuallyExclusive, NamedArgument, PositionalArgument } from 'classargs';
import { program } from '../support/parsing';
import { testInvocations } from './invocations';

const mode = ArgumentGroup('Main operation').MutuallyExclusive().Required();
const compression = MutuallyExclusive();

// -C applies to the files after it. Fields do not keep the order between a name and a positional, so one -C is taken.
@Command('tar')
class Tar {
  @mode @NamedArgument('create', 'c') create = false;
  @mode @NamedArgument('extract', 'get', 'x') extract = false;
  @mode @NamedArgument('list', 't') list = false;
  @mode @NamedArgument('append', 'r') append = false;
  @compression @NamedArgument('gzip', 'z') gzip = false;
  @compression @NamedArgument('bzip2', 'j') bzip2 = false;
  @compression @NamedArgument('xz', 'J') xz = false;
  @compression @NamedArgument zstd = false;
  @(NamedArgument('file', 'f').EnvFallback('TAPE')) archive = '';
  @(NamedArgument('directory', 'C').Type(String).Complete('directory')) directory?: string;
  @(NamedArgument('verbose', 'v').Counter()) verbose = 0;
  @NamedArgument('preserve-permissions', 'p') permissions = false;
  @NamedArgument('dereference', 'h') dereference = false;
  @NamedArgument('to-stdout', 'O') toStdout = false;
  @NamedArgument exclude: string[] = [];
  @(NamedArgument('files-from', 'T').Type(String)) filesFrom?: string;
  @NamedArgument.Type(Integer) stripComponents = 0;
  @NamedArgument sameOwner = true;
  @PositionalArgument.Optional() files: string[] = [];
}

testInvocations(program(Tar), [
  ['tar -czvf a.tgz src docs', { create: true, gzip: true, verbose: 1, archive: 'a.tgz', files: ['src', 'docs'] }],
  [
    'tar -xpJf a.txz -C /opt --strip-components=1',
    { extract: true, permissions: true, xz: true, archive: 'a.txz', directory: '/opt', stripComponents: 1 },
  ],
  ['tar -tvvf a.tar', { list: true, verbose: 2, archive: 'a.tar' }],
  ['tar -chf - .', { create: true, dereference: true, archive: '-', files: ['.'] }],
  [
    "tar --create --zstd --file=a.tzst --exclude='*.o' --exclude .git .",
    { create: true, zstd: true, archive: 'a.tzst', exclude: ['*.o', '.git'], files: ['.'] },
  ],
  ['tar -xOjfa.tbz notes', { extract: true, toStdout: true, bzip2: true, archive: 'a.tbz', files: ['notes'] }],
  ['tar -rf a.tar -T -', { append: true, archive: 'a.tar', filesFrom: '-' }],
  ['tar --get --no-same-owner', { extract: true, sameOwner: false }],
  ['tar -f a.tar', "'--create'"],
  ['tar -cxf a.tar', "'--extract'"],
  ['tar -czjf a', "'--bzip2'"],
  ['tar -cf', "Missing value for argument '--file'"],
]);
