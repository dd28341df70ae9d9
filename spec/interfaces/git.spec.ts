import {
  Command,
  Default,
  Integer,
  MapOf,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  SubCommands,
  TrailingArguments,
} from 'classargs';
import { ok, program } from '../support/parsing';
import { testInvocations } from './invocations';

const message = MutuallyExclusive();

@Command('commit')
class Commit {
  @message @NamedArgument('message', 'm') paragraphs: string[] = [];
  @message @(NamedArgument('file', 'F').Type(String)) file?: string;
  @message @(NamedArgument('reuse-message', 'C').Type(String)) reuse?: string;
  @NamedArgument.Type(String) fixup?: string;
  @(NamedArgument('all', 'a').ConflictsWith('paths')) all = false;
  @NamedArgument('patch', 'p') patch = false;
  @NamedArgument amend = false;
  @NamedArgument('edit', 'e') edit = true;
  @NamedArgument('no-verify', 'n') skipHooks = false;
  @NamedArgument('signoff', 's') signoff = false;
  @NamedArgument allowEmpty = false;
  @NamedArgument.Type(String) author?: string;
  @(NamedArgument('verbose', 'v').Counter()) verbose = 0;
  @NamedArgument('quiet', 'q') quiet = false;
  @(NamedArgument('gpg-sign', 'S').Type(String).AttachedValue().AllowNoValue('default')) key?: string;
  @PositionalArgument.Optional() paths: string[] = [];
}

@Command('log')
class Log {
  @(NamedArgument('max-count', 'n').Type(Integer)) most?: number;
  // -NUM is a bundle of digits.
  @(NamedArgument([...'0123456789'])
    .Hidden()
    .ForceNoValue(0)
    .Action((sofar: number, _, { name }) => sofar * 10 + Number(name[1])))
  digits = 0;
  @NamedArgument oneline = false;
  @NamedArgument graph = false;
  @NamedArgument all = false;
  @NamedArgument('patch', 'p') patch = false;
  @NamedArgument follow = false;
  @NamedArgument reverse = false;
  @NamedArgument.Type(Boolean) merges?: boolean;
  @(NamedArgument.Type(Integer).AttachedValue().AllowNoValue(80)) stat?: number;
  @(NamedArgument('pretty', 'format').Type(String).AttachedValue().AllowNoValue('medium')) pretty?: string;
  @(NamedArgument.AllowedValues('short', 'full', 'no').AttachedValue().AllowNoValue('short')) decorate?:
    'short' | 'full' | 'no';
  @(NamedArgument('since', 'after').Type(String)) since?: string;
  @NamedArgument author: string[] = [];
  @NamedArgument grep: string[] = [];
  @(NamedArgument('S').Type(String).Greedy()) pickaxe?: string;
  @PositionalArgument.Optional() revisions: string[] = [];
  @TrailingArguments paths: string[] = [];
}

@Command('add')
class AddRemote {
  @PositionalArgument name = '';
  @PositionalArgument url = '';
  @NamedArgument('fetch', 'f') fetch = false;
  @NamedArgument.Type(Boolean) tags?: boolean;
  @NamedArgument('track', 't') branches: string[] = [];
  @(NamedArgument('master', 'm').Type(String).ConflictsWith('mirror')) master?: string;
  @(NamedArgument.AllowedValues('fetch', 'push').AttachedValue()) mirror?: 'fetch' | 'push';
}

@Command('list')
class ListRemotes {}

@Command('remote')
class Remote {
  @NamedArgument('verbose', 'v') verbose = false;
  @SubCommands(Default(ListRemotes), AddRemote) command!: ListRemotes | AddRemote;
}

@Command('git')
class Git {
  @NamedArgument('C') directories: string[] = [];
  @(NamedArgument('c').Type(MapOf(String))) settings = new Map<string, string>();
  @NamedArgument pager = true;
  @(SubCommands(Commit, Log, Remote).Required()) command!: Commit | Log | Remote;
}

const git = program(Git);

testInvocations(git, [
  ["git commit -am 'Fix it' -m '- one more'", { all: true, paragraphs: ['Fix it', '- one more'] }],
  ['git commit --amend --no-edit -ns', { amend: true, edit: false, skipHooks: true, signoff: true }],
  ['git -C repo commit -C HEAD', { directories: ['repo'], reuse: 'HEAD' }],
  [
    "git -c user.name='A B' commit --allow-empty -qF -",
    { settings: new Map([['user.name', 'A B']]), allowEmpty: true, quiet: true, file: '-' },
  ],
  ['git commit -S -vv a -- -b', { key: 'default', verbose: 2, paths: ['a', '-b'] }],
  ['git commit -SABC123 --fixup=HEAD~2', { key: 'ABC123', fixup: 'HEAD~2' }],
  ['git commit -m a -F b', "'--file'"],
  ['git commit -a file', "'--all'"],
  ['git commit --ammend', "Did you mean '--amend'?"],
  [
    'git --no-pager log --oneline --graph --decorate --all',
    { pager: false, oneline: true, graph: true, decorate: 'short', all: true },
  ],
  [
    'git log -20 -p main..topic -- src docs',
    { digits: 20, patch: true, revisions: ['main..topic'], paths: ['src', 'docs'] },
  ],
  ['git log -n5 --stat HEAD --no-merges', { most: 5, stat: 80, revisions: ['HEAD'], merges: false }],
  [
    "git log --pretty=format:'%h %s' --since '2 weeks ago' --author=a --author b",
    { pretty: 'format:%h %s', since: '2 weeks ago', author: ['a', 'b'] },
  ],
  ['git log -S --force --follow -- a.ts', { pickaxe: '--force', follow: true, paths: ['a.ts'] }],
  ['git remote -v', { verbose: true }],
  ['git remote add origin git@example.com:a/b.git', { name: 'origin', url: 'git@example.com:a/b.git' }],
  [
    'git remote add -f -t main -t next --no-tags up ../up',
    { fetch: true, branches: ['main', 'next'], tags: false, name: 'up', url: '../up' },
  ],
  ['git remote add --mirror=push add log', { mirror: 'push', name: 'add', url: 'log' }],
  ['git remote add origin', "'url'"],
  ['git comit', "Did you mean 'commit'?"],
]);

test('the path names the subcommands, a default one too', () => {
  expect([ok(git, 'remote').path, ok(git, 'remote add a b').path]).toEqual([
    ['remote', 'list'],
    ['remote', 'add'],
  ]);
});
