// `classargs check` as a process.
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project, ROOT, run, writeFiles } from '../../support/files';
import { build } from '../classargs-build';
import { DEFAULT_FILES, expectDefaults } from './default-cases';

const classargs = (cwd: string, ...words: string[]) => run(join(ROOT, 'dist/bin.js'), words, { cwd });
const check = (cwd: string, ...words: string[]) => classargs(cwd, 'check', 'tool.js', ...words);
const read = (cwd: string, file: string) => readFileSync(join(cwd, file), 'utf8');

const toolWith = (head = '', members = 'force: N') => `
  import { CLI, Command, decorate, Lazy, NamedArgument as N, SubCommands } from 'classargs';
  const Add = decorate(class { force = false; run() { throw new Error('It has run.'); } }, { ${members} }, Command('add')${head});
  console.log('noise');
  CLI(decorate(class {}, { command: SubCommands(Lazy(Command('add'), async () => Add)) })).main();`;

const HELP = `Usage: tool add [options]

Optional arguments:
      --force
  -h, --help   Show this help.
`;

test('a default counts only if it is a literal or a constant of one', () => {
  const cwd = project(DEFAULT_FILES);
  expectDefaults(cwd, (...words) => classargs(cwd, ...words));
});

test('it finds the calls of each kind of block, in files and folders, and leaves nothing behind', () => {
  const page = [
    '```sh title="x"\ntool add --a\n```',
    '~~~\ntool add --b\n~~~',
    '1. Item\n\n   ```console\n   $ tool add --c\n   tool add --output\n   ```',
    '> ```BASH\n> tool add --d\n> ```',
    '```js\ntool add --script\n```',
    '````md\n```sh\ntool add --nested\n```\n````',
    '<!--\n```sh\ntool add --commented\n```\n-->',
    '<!-- classargs skip -->\n<!-- prettier-ignore -->\n\n```sh\ntool add --skipped\n```',
    '`tool add --inline`\n\n    tool add --indented',
    '```\ntool\n└── src\ntool v1.2.3\n```',
    '!!! note\n\n    ```sh\n    tool add --f\n    ```',
    '```\ntool add    Add a thing.\n```',
    '<!-- classargs: skip: it is wrong -->\n```\ntool --wrong\n```',
  ].join('\n\n');
  const cwd = project({
    'tool.js': toolWith(),
    'README.md': `\ufeff${page.replaceAll('\n', '\r\n')}`,
    'docs/deep/a.md': '```sh\ntool add --force\ntool add --e\n```',
    'docs/prose.md': 'No block.',
    'docs/node_modules/b.md': '```sh\ntool add --foreign\n```',
  });
  const before = readdirSync(cwd);
  const { status, stdout, stderr } = check(cwd, '--docs', 'README.md', '--docs', 'docs', '--docs', './README.md');
  expect([status, stderr, readdirSync(cwd)]).toEqual([1, '', before]);
  expect(stdout.match(/^\S+ Unknown argument '.*?'|^Checked.*/gm)).toEqual([
    "README.md:2: Unknown argument '--a'",
    "README.md:6: Unknown argument '--b'",
    "README.md:12: Unknown argument '--c'",
    "README.md:17: Unknown argument '--d'",
    "README.md:56: Unknown argument '--f'",
    "docs/deep/a.md:3: Unknown argument '--e'",
    'Checked 8 lines and 0 help blocks: 6 faults.',
  ]);
});

test('--update rewrites the help blocks and no other byte', () => {
  const marker = '<!-- classargs help add -->';
  const indented = (margin: string) => HELP.replace(/^.*\n/gm, (line) => `${(margin + line).trimEnd()}\n`);
  const pageWith = (content: (margin: string) => string) =>
    `é  \n${marker}\n\`\`\`\n${content('')}\`\`\`\n\n- ${marker}\n  ~~~ text\n${content('  ')}  ~~~\n\n> ${marker}\n> \`\`\`console\n> $ tool add -h\n${content('> ')}> \`\`\``;
  const encodings = {
    'plain.md': (text: string) => Buffer.from(text),
    'windows.md': (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'latin.md': (text: string) => Buffer.from(text, 'latin1'),
    'wide.md': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big-endian.md': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const filesOf = (text: string) =>
    Object.entries(encodings).map(([name, encode]) => [`docs/${name}`, encode(text)] as const);
  const cwd = project({ 'tool.js': toolWith() });
  writeFiles(cwd, Object.fromEntries(filesOf(pageWith((margin) => (margin ? `${margin}old\n` : '')))));
  chmodSync(join(cwd, 'docs/plain.md'), 0o600);
  expect(check(cwd, '--docs', 'docs')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      "docs/plain.md:8: This is not the help of 'tool add'. The help has 'Usage: tool add [options]' here.",
    ),
  });
  expect(check(cwd, '--docs', 'docs', '--update').status).toBe(0);
  for (const [name, bytes] of filesOf(pageWith(indented)))
    expect([name, readFileSync(join(cwd, name))]).toEqual([name, bytes]);
  expect(statSync(join(cwd, 'docs/plain.md')).mode & 0o777).toBe(0o600);
  expect(check(cwd, '--docs', 'docs')).toMatchObject({
    status: 0,
    stdout: 'Checked 5 lines and 15 help blocks: no faults.\n',
  });
});

test('help that has a fence of its own gets a longer one, also through a link', () => {
  const cwd = project({
    'tool.js': toolWith(".Epilog('```\\n\\ncode\\n\\n```')"),
    'real.md': '<!-- classargs help add -->\n```text\n```\n',
  });
  symlinkSync('real.md', join(cwd, 'README.md'));
  check(cwd, '--docs', 'README.md', '--update');
  expect(read(cwd, 'real.md')).toMatch(/^.*\n````text\nUsage[^]*\n```\n````\n$/);
  expect(check(cwd, '--docs', 'README.md').status).toBe(0);
});

test('what --update cannot mend stays a fault, and the interface file is then not written', () => {
  const page =
    '<!-- classargs help nope -->\n```\n```\n<!-- classargs help -->\n\nText\n\n<!-- classargs help -->\n```\nnever closed\n';
  const cwd = project({
    'tool.js': toolWith(".Example('%(PROG) --nope')"),
    'a.md': page,
    'empty.md': '```sh\nother --x\n```',
  });
  const { status, stdout } = check(
    cwd,
    '--docs',
    'a.md',
    '--docs',
    'empty.md',
    '--interface',
    'i.json',
    '--update',
    '--json',
  );
  expect([status, read(cwd, 'a.md'), existsSync(join(cwd, 'i.json'))]).toEqual([1, page, false]);
  expect(JSON.parse(stdout)).toEqual({
    checked: 3,
    findings: [
      {
        kind: 'example',
        file: 'tool.js',
        line: 3,
        message: "Unknown argument '--nope'. It is in the example 'tool add --nope'.",
      },
      { kind: 'help', file: 'a.md', line: 2, message: "There is no command 'tool nope' to show the help of." },
      { kind: 'help', file: 'a.md', line: 4, message: expect.stringContaining('No fenced block follows') },
      { kind: 'help', file: 'a.md', line: 9, message: expect.stringContaining('never to be closed') },
      { kind: 'example', file: 'empty.md', message: expect.stringContaining("There is no call of 'tool'") },
    ],
  });
});

test('a break fails, and --update prints it, passes it and records it', () => {
  const cwd = project({ 'tool.js': toolWith() });
  const against = ['--interface', 'api/i.json'];
  expect(check(cwd, ...against)).toEqual({
    status: 1,
    stdout: '',
    stderr: 'Error: api/i.json does not exist. To write it, run this check with --update.\n',
  });
  expect(check(cwd, ...against, '--update').status).toBe(0);
  writeFiles(cwd, { 'tool.js': toolWith('', "force: N('hard')") });
  const { status, stdout } = check(cwd, ...against, '--json');
  expect([status, JSON.parse(stdout).findings]).toEqual([
    1,
    [{ kind: 'breaking', message: expect.any(String), argv: ['add', '--force'] }],
  ]);
  expect(check(cwd, ...against, '--update')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Breaking: .*tool add --force\nWrote api\/i.json/),
  });
  expect(check(cwd, ...against).stdout).toBe(
    'Checked 0 lines and 0 help blocks, and compared with api/i.json: no faults.\n',
  );
});

test.each([
  [['--interface', 'later.json', '--update'], 'later.json has format 2'],
  [['--interface', 'package.json', '--update'], 'package.json is damaged, or is no interface file'],
  [['--interface', '.'], 'Cannot read .: it is a folder.'],
  [['--docs', 'none.md'], 'Cannot read none.md: it does not exist.'],
])('%j is an error, and changes no file', (words, message) => {
  const files = { 'tool.js': toolWith(), 'later.json': '{ "format": 2 }', 'package.json': '{}' };
  const cwd = project(files);
  expect(check(cwd, ...words)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(Object.keys(files).map((name) => read(cwd, name))).toEqual(Object.values(files));
});

test('a disk that takes only a part leaves the old file', () => {
  // The limit of 5 MB stops this page of 12 MB. It lets the bundle through, which coverage counters make large.
  const page = `${`${'text '.repeat(20)}\n`.repeat(120_000)}\n<!-- classargs help -->\n\`\`\`\n\`\`\`\n`;
  const cwd = project({ 'tool.js': toolWith(), 'a.md': page });
  const limited = `ulimit -f 10000; trap '' XFSZ; exec "$0" check tool.js --docs a.md --update`;
  const { status, stderr } = run('sh', ['-c', limited, join(ROOT, 'dist/bin.js')], { cwd });
  expect([status, stderr, read(cwd, 'a.md') === page]).toEqual([1, expect.stringMatching(/a\.md.*EFBIG/), true]);
});

test('the build warns of a failing example, and still passes', () => {
  const cwd = project({ 'tool.js': toolWith(".Example('%(PROG) --force').Example('echo x | %(PROG) --nope 3')") });
  const { code, printed } = build(cwd, 'tool.js');
  expect([code, printed.match(/^Warning.*/gm)]).toEqual([
    0,
    ["Warning: Unknown argument '--nope'. It is in the example 'echo x | tool add --nope 3'."],
  ]);
  expect(read(cwd, 'dist/tool')).not.toMatch(/__classargsDefaults|replicaOf/);
});

test('our own command agrees with its examples, with the manual and with its interface file', () => {
  expect(run('npm', ['run', '--silent', 'check'], { cwd: ROOT })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Checked \d\d+ lines and 1 help block, and compared with interface.json: no faults/),
  });
});

test('--update loses nothing that a help block has swallowed, and gives the lines that the page has afterwards', () => {
  const start = '<!-- classargs help add -->\n```\n';
  const kept = {
    'docs/named.md': `${start}old\n\nProse.\n\`\`\`sh\ntool add\n\`\`\`\n`,
    'docs/bare.md': `${start}old\n\nProse.\n\`\`\`\ntool add\n\`\`\`\n`,
    'docs/two.md': `${start}$ tool add -h\nold\n$ tool add\n\`\`\`\n`,
    'docs/typo.md': '<!-- classargs hlep -->\n```\n```\n',
  };
  const cwd = project({
    'tool.js': toolWith(),
    ...kept,
    'docs/grows.md': `${start}tool add --help\n\`\`\`\n\`\`\`sh\ntool add --nope\n\`\`\`\n`,
  });
  const { stdout } = check(cwd, '--docs', 'docs', '--update');
  expect(Object.keys(kept).map((name) => read(cwd, name))).toEqual(Object.values(kept));
  expect(stdout.match(/^docs\S+/gm)).toEqual(
    ['bare.md:2', 'grows.md:11', 'named.md:2', 'two.md:5', 'typo.md:1'].map((each) => `docs/${each}:`),
  );
  expect(read(cwd, 'docs/grows.md')).toContain(`tool add --help\n${HELP}`);
});

test('an example may leave out the name of the program, but not have another', () => {
  const lines = ['--a', 'add --b', 'old-name add', 'npm run other --c'];
  const cwd = project({ 'tool.js': toolWith(lines.map((line) => `.Example('${line}')`).join('')) });
  expect(check(cwd).stdout).toMatch(/^.*'--a'.*\n.*'--b'.*\n.*called 'tool', and not 'old-name'.*\nChecked 3 lines/);
});

test('it finds the dependencies of a package from a folder outside it', () => {
  const cwd = project({
    'tool/package.json': '{ "name": "tool", "dependencies": { "own": "1" } }',
    'tool/node_modules/own/index.js': 'exports.x = 1;',
    'tool/tool.js': `import 'own'; ${toolWith(".Example('%(PROG) --force')")}`,
  });
  const before = readdirSync(join(cwd, 'tool'));
  expect(classargs(cwd, 'check', 'tool/tool.js', '--package')).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(join(cwd, 'tool'))).toEqual(before);
});

test('the advice for stale help does not lead to accepting a break, and an update says what it accepts', () => {
  const cwd = project({ 'tool.js': toolWith(), 'README.md': '<!-- classargs help add -->\n```\n```\n' });
  const options = ['--docs', 'README.md', '--interface', 'i.json'];
  check(cwd, ...options, '--update');
  writeFiles(cwd, { 'tool.js': toolWith('', "force: N('hard')") });
  expect(check(cwd, ...options).stdout).toContain('Run this check with --update, and without --interface.');
  expect(check(cwd, ...options, '--update').stdout).toContain('Wrote i.json, which accepts 1 breaking change.');
});
