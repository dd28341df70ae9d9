// From `classargs init` to a tool that is installed on its user's machine.
import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder, output, PLAIN_ENV, ROOT, run, writeFiles } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';
import { blocksOf, emptyFolder, filesOf, MANAGERS, QUICK_START, replayTranscripts } from './empty-folder';
import { NODES, TARBALL } from './installation';

const quickStart = (name: string) => QUICK_START.replace('classargs init', `classargs init ${name}`);

/** svgo reads files beside its code, and @node-rs/crc32 is a native addon. */
const TOOL = {
  'src/commands/shrink.ts': `
    import { readFileSync } from 'node:fs';
    import { crc32 } from '@node-rs/crc32';
    import { Command, PositionalArgument } from 'classargs/reflected';

    /** Shrink a picture. */
    @Command('shrink')
    export class Shrink {
      @PositionalArgument.Optional() style: 'plain' | 'bold' = 'plain';

      async run() {
        const { optimize } = await import('svgo');
        const picture = readFileSync(new URL(\`../../pictures/\${this.style}.svg\`, import.meta.url), 'utf8');
        console.log(optimize(picture).data, crc32('123456789').toString(16));
      }
    }`,
  'pictures/bold.svg': '<svg> <!-- note --> <style>path { fill: #ff0000 }</style> <path d="M 0 0 L 10 10"/> </svg>',
  'test/more/[id] shrink.test.ts': `
    import assert from 'node:assert/strict';
    import { test } from 'node:test';
    import { cli } from '../../src/cli.js';
    test('shrinks', async () => assert.equal(await cli.execute(['shrink', 'bold']), Number(process.env.WANTED ?? 0)));`,
};

test.each(['Node 20', 'Node 26'])(
  'under %s, a tool with real dependencies and an asset works once it is installed',
  async (name) => {
    const { cwd, env, prefix, shell } = emptyFolder(NODES[name]);
    shell(`${quickStart('pics')} npm install svgo@4.1.0 @node-rs/crc32@1`);
    writeFiles(cwd, TOOL);
    shell(`
    sed -i -e 's/Greet | Sum/& | Shrink/' -e "1a import type { Shrink } from './commands/shrink.js';" src/cli.ts
    npm pkg set 'files[]=pictures' 'man[]=dist/man/man1/pics-shrink.1' version=1.2.3`);
    expect(shell('npm test || echo FAILED')).toMatch(/pass 3[^]*README.md:\d+: This is not the help[^]*FAILED/);
    expect(shell('npm run check:docs -- --update; npm test')).toMatch(/pass 3[^]*1 help block: no faults/);
    expect(shell('WANTED=1 npm test || echo FAILED')).toMatch(/fail 1[^]*FAILED/);
    const fromSource = shell('npm run --silent dev -- shrink bold');
    expect(fromSource).toMatch(/^<svg><path d="m0 0 10 10" style="fill:red"\/><\/svg> cbf43926\n$/);

    const clone = join(folder(), 'clone');
    shell(
      `git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm tool; git clone -q . '${clone}'`,
    );
    expect(shell('npm ci; npm pack; npm install --global ./*.tgz', clone)).not.toMatch(/warning/i);
    for (const project of [cwd, clone]) rmSync(project, { recursive: true });

    const home = newHome();
    const pics = (line: string) => output('sh', ['-c', line], { cwd: home, env: { ...env, HOME: home } });
    expect(['shrink bold', 'greet Ada', 'sum 1 2', '--version'].map((line) => pics(`pics ${line}`))).toEqual([
      fromSource,
      'Hello, Ada!\n',
      '3\n',
      '1.2.3\n',
    ]);
    expect(pics('man pics; man pics-shrink')).toMatch(/Greets people and adds numbers[^]*Shrink a picture/);
    pics('pics completion install --bash');
    const terminal = await openTerminal('bash', home, [], 'pics', {
      home,
      path: `${prefix}/bin:${dirname(NODES[name])}`,
    });
    expect(await terminal.type('pics sh\tb\t\r', /cbf43926|Error/).finally(terminal.close)).toContain('cbf43926');
  },
);

describe('each command that init prints works as it is printed', () => {
  const PNPM = `pnpm add --save-dev ${TARBALL}; pnpm exec classargs init`;
  const member =
    "mkdir -p packages/cli; printf 'packages:\\n  - packages/*\\n' > pnpm-workspace.yaml; echo {} > package.json";

  test.each<[keyof typeof MANAGERS, string, string]>([
    ['npm 12', 'alone', `npm install --save-dev ${TARBALL}; npx classargs init`],
    ['pnpm 10', 'alone', PNPM],
    ['pnpm 11', 'alone', PNPM],
    ['pnpm 12', 'alone', PNPM],
    [
      'pnpm 12',
      'in a workspace',
      `${member}; cd packages/cli; echo '{ "name": "@acme/my-tool" }' > package.json; ${PNPM}`,
    ],
    ['Yarn 4', "with Plug'n'Play", `yarn init; yarn add --dev classargs@file:${TARBALL}; yarn classargs init my-tool`],
    ['Bun', 'alone', `bun add --dev ${TARBALL}; bun x classargs init`],
  ])('under %s, %s', (manager, place, start) => {
    const { cwd, shell } = emptyFolder(NODES['Node 26'], MANAGERS[manager]);
    const printed = shell(start).replace(/^[^]*^Next:$/m, '');
    const commands = printed.match(/(?<=^ {2}).*/gm)!;
    const home = newHome();
    const ran = commands.map((command) =>
      shell(
        command.startsWith('my-tool') ? `HOME='${home}' SHELL=/bin/bash ${command}` : command,
        join(cwd, place === 'in a workspace' ? 'packages/cli' : ''),
      ),
    );
    expect(commands[0].split(' ')[0]).toBe(Object.keys(MANAGERS[manager])[0]);
    expect(ran.join('')).toMatch(/Hello, Ada![^]*pass 2[^]*Wrote .*my-tool/);
    expect(shell('my-tool --version', home)).toMatch(/^\d\.\d\.0\n$/);
  });
});

test("under Plug'n'Play, TypeScript 7 is refused with advice that works", () => {
  const { shell } = emptyFolder(NODES['Node 26'], MANAGERS['Yarn 4']);
  shell(`yarn init; yarn add --dev classargs@file:${TARBALL}; yarn classargs init tool; yarn add --dev typescript@7`);
  const advice = /^Error: TypeScript 7 cannot read .* or '(.*)' and then '(.*)'\.\n$/.exec(
    shell('yarn dev sum 1 2 || true'),
  )!;
  expect(shell(`${advice[1]}; ${advice[2]}; yarn dev sum 1 2`)).toMatch(/\n3\n$/);
});

test('a project that the released init wrote still tests and builds', () => {
  const { cwd, shell } = emptyFolder();
  cpSync(join(ROOT, 'spec/support/fixtures/released-project'), cwd, { recursive: true });
  renameSync(join(cwd, 'gitignore'), join(cwd, '.gitignore'));
  const printed = shell(`npm install --save-dev ${TARBALL}; npm test; npm run build; dist/my-tool greet Ada`);
  expect(printed).toMatch(/pass 2[^]*Hello, Ada!\n$/);
  expect(printed).not.toMatch(/warning/i);
});

test('the page on publishing works as it is written', () => {
  const { cwd, shell } = emptyFolder(NODES['Node 26'], MANAGERS.Bun);
  const blocks = blocksOf('docs/publishing.md');
  shell(quickStart('@acme/stamp'));
  writeFiles(cwd, filesOf('docs/publishing.md'));
  replayTranscripts('docs/publishing.md', shell);
  // The page asks in words for the work to be committed.
  shell(
    'git init -q; git config user.name test; git config user.email test@example.com; git add .; git commit -qm tool',
  );
  const [tried, published, built, ...standalone] = blocks
    .filter(({ info }) => info === 'sh')
    .map(({ content }) => shell(content));
  expect(tried).toMatch(/Hello, Ada!\n0\.1\.0\n$/);
  expect(published).toMatch(/templates\/hello\.txt[^]*\+ @acme\/stamp@0\.2\.0/);
  expect(shell('git show --format=%s --no-patch v0.2.0^{}; git diff --name-only')).toBe('0.2.0\n');
  expect(built).toContain('finds templates/hello.txt');
  expect(standalone).toEqual(Array(2).fill(expect.stringMatching(/\n3\n$/)));

  // Neither needs the project, Node or Bun.
  const elsewhere = folder();
  for (const name of ['stamp-node', 'stamp-bun']) {
    renameSync(join(cwd, name), join(elsewhere, name));
    const alone = (...words: string[]) => run(`./${name}`, words, { cwd: elsewhere, env: { ...PLAIN_ENV, PATH: '' } });
    expect([alone('--version').stdout, alone('sum', 'x').status]).toEqual([
      `${JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).version}\n`,
      1,
    ]);
  }
});
