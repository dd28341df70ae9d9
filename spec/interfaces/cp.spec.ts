import { Command, MutuallyExclusive, NamedArgument, PositionalArgument } from 'classargs';
import { program } from '../support/parsing';
import { testInvocations } from './invocations';

type Attribute = 'mode' | 'ownership' | 'timestamps' | 'links' | 'all';

const link = MutuallyExclusive();

// With -t, the last operand is a source too: the words are shared out by count alone, so the handler moves it.
@Command('cp')
class Cp {
  @PositionalArgument sources: string[] = [];
  @PositionalArgument destination = '';
  @(NamedArgument('target-directory', 't').Type(String).BypassRequired().ConflictsWith('noTarget')) target?: string;
  @NamedArgument('no-target-directory', 'T') noTarget = false;
  @NamedArgument('archive', 'a') archive = false;
  @NamedArgument('recursive', 'r', 'R') recursive = false;
  @NamedArgument('force', 'f') force = false;
  @NamedArgument('interactive', 'i') interactive = false;
  @NamedArgument('no-clobber', 'n') noClobber = false;
  @NamedArgument('update', 'u') update = false;
  @NamedArgument('verbose', 'v') verbose = false;
  @NamedArgument('dereference', 'L') dereference = false;
  @NamedArgument parents = false;
  @link @NamedArgument('link', 'l') hard = false;
  @link @NamedArgument('symbolic-link', 's') symbolic = false;
  @NamedArgument('p') keep = false;
  @(NamedArgument.Type([String])
    .AllowedValues('mode', 'ownership', 'timestamps', 'links', 'all')
    .Separator(',')
    .AttachedValue()
    .AllowNoValue(['mode', 'ownership', 'timestamps']))
  preserve: Attribute[] = [];
  @(NamedArgument.AllowedValues('none', 'numbered', 'existing', 'simple').AttachedValue().AllowNoValue('existing'))
  backup: 'none' | 'numbered' | 'existing' | 'simple' = 'none';
  @(NamedArgument('suffix', 'S').EnvFallback('SIMPLE_BACKUP_SUFFIX')) suffix = '~';
  @(NamedArgument.AllowedValues('auto', 'always', 'never').AttachedValue().AllowNoValue('always'))
  reflink: 'auto' | 'always' | 'never' = 'auto';
}

const ab = { sources: ['a'], destination: 'b' };

testInvocations(program(Cp, { allowAbbreviations: true }), [
  ['cp a b', ab],
  ['cp a b c dir/', { sources: ['a', 'b', 'c'], destination: 'dir/' }],
  ['cp -Rpfv a b', { ...ab, recursive: true, keep: true, force: true, verbose: true }],
  ['cp a -aun b', { ...ab, archive: true, update: true, noClobber: true }],
  ['cp -- -a -b', { sources: ['-a'], destination: '-b' }],
  ['cp --preserve a b', { ...ab, preserve: ['mode', 'ownership', 'timestamps'] }],
  ['cp --preserve=mode,links a b', { ...ab, preserve: ['mode', 'links'] }],
  ['cp --backup -S .bak a b', { ...ab, backup: 'existing', suffix: '.bak' }],
  ['cp --backup=numbered --reflink --par a b', { ...ab, backup: 'numbered', reflink: 'always', parents: true }],
  ['cp -t dir a', { target: 'dir', sources: ['a'] }],
  ['cp -vt dir a b', { ...ab, verbose: true, target: 'dir' }],
  ['cp a', "'destination'"],
  ['cp -ls a b', "'--symbolic-link'"],
  ['cp -Tt dir a', "'--no-target-directory'"],
  ['cp --preserve=mod a b', "Did you mean 'mode'?"],
]);
