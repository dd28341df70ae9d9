import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { typeCaseFiles, typeCaseResults } from '../declare/type-cases';
import { folder, output, ROOT, run } from '../support/files';
import { programSource, toolchain, TYPESCRIPTS, userProject } from './installation';
import { expectSameResults } from './same-results';

const STANDARD = {};
const EXPERIMENTAL = { experimentalDecorators: true };
const METADATA = { ...EXPERIMENTAL, emitDecoratorMetadata: true };
const DIALECTS = {
  'standard decorators': STANDARD,
  experimentalDecorators: EXPERIMENTAL,
  emitDecoratorMetadata: METADATA,
};

function projectWith(compilerOptions: object, type = 'module') {
  const options = { strict: true, target: 'es2022', module: 'node16', types: [], outDir: 'out', ...compilerOptions };
  const files = { 'tool.ts': programSource('tool.ts'), 'metadata.ts': programSource('metadata.ts') };
  return userProject({
    ...files,
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions: options }),
  });
}

/** `start` gives the words that run one of the two programs. */
function expectBothPrograms(cwd: string, hasMetadata: boolean, start: (name: string) => string[]) {
  expectSameResults(start('tool'), cwd);
  const [command, ...words] = start('metadata');
  const printed = output(command, [...words, '--count', '007'], { cwd });
  if (hasMetadata) expect(printed).toBe('number 7\n');
  else expect(printed).toMatch(/^DefinitionError: \w+\.count: its type is not known at run time\. Add Type\(\)/);
}

const compiled = (name: string) => ['node', `out/${name}.js`];

/** What runs a TypeScript file as it is. */
const RUNNERS = {
  tsx: [toolchain('.bin/tsx')],
  Bun: [toolchain('.bin/bun'), '--no-install'],
  Deno: [
    'env',
    'DENO_NO_UPDATE_CHECK=1',
    'DENO_DIR=.deno',
    toolchain('.bin/deno'),
    'run',
    '--quiet',
    '--allow-read',
    '--allow-env',
  ],
};

describe.each(Object.entries(TYPESCRIPTS))('tsc %s', (_, name) => {
  const tsc = toolchain(`${name}/bin/tsc`);

  describe.each(Object.entries(DIALECTS))('with %s', (_, dialect) => {
    test.each([
      [true, 'module'],
      [false, 'commonjs'],
    ])('useDefineForClassFields %p, as %s', (useDefineForClassFields, type) => {
      const cwd = projectWith({ ...dialect, useDefineForClassFields }, type);
      output('node', [tsc], { cwd });
      expectBothPrograms(cwd, dialect === METADATA, compiled);
    });
  });

  test.each([true, false])('accepts and refuses each type case, standard decorators %p', (standard) => {
    const packages = { zod: join(ROOT, 'node_modules/zod'), valibot: join(ROOT, 'node_modules/valibot') };
    const cwd = userProject(typeCaseFiles(standard), packages);
    const results = typeCaseResults(run('node', [tsc], { cwd }).stdout, standard)
      // The declarations of zod and valibot need a newer compiler than 5.2.
      .filter(({ line }) => name !== 'typescript-5.2' || !/\b[zv]\./.test(line));
    expect(results.filter(({ errors, mistake }) => (mistake ? !errors.includes(mistake) : errors !== ''))).toEqual([]);
  });
});

describe.each(Object.entries(DIALECTS))('with %s', (_, dialect) => {
  const legacy = dialect !== STANDARD;

  test.each([
    ['', ['--format=esm']],
    [', minified', ['--format=cjs', '--minify']],
    [", without the 'module' condition", ['--format=esm', '--conditions=other']],
  ])('esbuild%s', (_, flags) => {
    const cwd = projectWith(dialect, flags[0] === '--format=esm' ? 'module' : 'commonjs');
    output(
      toolchain('.bin/esbuild'),
      ['tool.ts', 'metadata.ts', '--bundle', '--platform=node', '--target=node20', '--outdir=out', ...flags],
      { cwd },
    );
    output('rm', ['-r', 'node_modules'], { cwd });
    expectBothPrograms(cwd, false, compiled);
  });

  test('tsx', () => {
    expectBothPrograms(projectWith(dialect), false, (name) => [...RUNNERS.tsx, `${name}.ts`]);
  });

  test('swc', () => {
    const cwd = projectWith(dialect);
    const transform = legacy
      ? { legacyDecorator: true, decoratorMetadata: dialect === METADATA }
      : { decoratorVersion: '2022-03' };
    writeFileSync(
      join(cwd, '.swcrc'),
      JSON.stringify({ jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform } }),
    );
    const script = `for (const name of ['tool', 'metadata']) fs.writeFileSync(name + '.js', require(process.argv[1]).transformFileSync(name + '.ts').code)`;
    output('node', ['-e', script, toolchain('@swc/core')], { cwd });
    expectBothPrograms(cwd, dialect === METADATA, (name) => ['node', `${name}.js`]);
  });

  test('Bun', () => {
    expectBothPrograms(projectWith(dialect), dialect === METADATA, (name) => [...RUNNERS.Bun, `${name}.ts`]);
  });

  test('Deno', () => {
    const cwd = projectWith(dialect);
    writeFileSync(join(cwd, 'deno.json'), JSON.stringify({ compilerOptions: dialect, nodeModulesDir: 'manual' }));
    expectBothPrograms(cwd, dialect === METADATA, (name) => [...RUNNERS.Deno, `${name}.ts`]);
  });

  test('ts-jest', () => {
    const cwd = projectWith({ ...dialect, module: 'commonjs', moduleResolution: 'bundler', rootDir: '.' }, 'commonjs');
    writeFileSync(join(cwd, 'jest.config.json'), JSON.stringify({ transform: { '\\.ts$': toolchain('ts-jest') } }));
    writeFileSync(
      join(cwd, 'programs.test.js'),
      `test('runs', async () => {
        const printed = [];
        console.log = (...parts) => printed.push(parts.join(' '));
        process.stdout.write = process.stderr.write = (text) => printed.push(text);
        for (const [name, line] of [['tool', 'clean --dry-run --quiet -v'], ['tool', 'biuld'], ['metadata', '--count 007']]) {
          process.argv = ['node', name, ...line.split(' ')];
          jest.isolateModules(() => require('./' + name));
          await new Promise((resolve) => setTimeout(resolve));
        }
        process.exitCode = 0;
        require('fs').writeFileSync('printed.json', JSON.stringify(printed));
      });`,
    );
    output(toolchain('.bin/jest'), ['--no-cache', '--testTimeout=120000'], { cwd });
    const [filled, mistake, counted] = JSON.parse(readFileSync(join(cwd, 'printed.json'), 'utf8'));
    expect(JSON.parse(filled)).toEqual({ verbose: 1, command: { dryRun: true, retries: 0, silenced: true } });
    expect(mistake).toContain("Did you mean 'build'?");
    expect(counted).toMatch(dialect === METADATA ? /^number 7$/ : /^DefinitionError: Counted\.count/);
  });
});

test.each(Object.entries(RUNNERS))('%s needs no set-up', (_, start) => {
  expectSameResults([...start, 'tool.ts'], userProject({ 'package.json': '{}', 'tool.ts': programSource('tool.ts') }));
});

describe('plain JavaScript through decorate', () => {
  const source = programSource('plain.js');
  const required = source.replace(/import (\{[^}]*\}) from 'classargs'/, "const $1 = require('classargs')");
  const cwd = userProject({
    'plain.mjs': source,
    'plain.cjs': required,
    'stripped.mts': `${source}\nexport type Stripped = number;`,
  });
  // The packages of these two builds of Node are for Linux on x64.
  const withNodes = existsSync(toolchain('node-24')) ? test : test.skip;

  test.each(['plain.mjs', 'plain.cjs'])('%s', (file) => expectSameResults(['node', file], cwd));
  withNodes.each(['plain.mjs', 'plain.cjs'])('%s on Node 20.0', (file) =>
    expectSameResults([toolchain('node-20.0/bin/node'), file], cwd),
  );
  withNodes.each(['node-24', 'node-26'])('under the type stripping of %s', (node) =>
    expectSameResults([toolchain(`${node}/bin/node`), 'stripped.mts'], cwd),
  );
  withNodes.each(['plain.mjs', 'plain.cjs'])('%s on Node 26, where a deprecation would throw', (file) =>
    expectSameResults([toolchain('node-26/bin/node'), '--pending-deprecation', '--throw-deprecation', file], cwd),
  );
  test('bundled by Bun for Node, which takes the entry for Node', () => {
    const elsewhere = folder();
    output(
      toolchain('.bin/bun'),
      ['build', '--target', 'node', 'plain.mjs', '--outfile', join(elsewhere, 'plain.mjs')],
      { cwd },
    );
    expectSameResults(['node', 'plain.mjs'], elsewhere);
  });
});

describe('TAB reaches the completer, and not the handler or a namesake, in a program', () => {
  const bundled = (cwd: string) =>
    output(
      toolchain('.bin/esbuild'),
      ['tool.ts', '--bundle', '--platform=node', '--target=node20', '--outfile=one.cjs'],
      { cwd },
    );

  test.each<[string, (cwd: string) => string[]]>([
    ['run by tsx', () => [...RUNNERS.tsx, 'tool.ts']],
    ['run by node --import', () => ['node', '--import', toolchain('tsx/dist/loader.mjs'), 'tool.ts']],
    ['run by Deno', () => [...RUNNERS.Deno, 'tool.ts']],
    [
      'made by bun build --compile',
      (cwd) => (
        output(toolchain('.bin/bun'), ['build', '--compile', 'tool.ts', '--outfile', 'out/tool'], { cwd }),
        ['out/tool']
      ),
    ],
    [
      "made into Node's single executable",
      (cwd) => {
        bundled(cwd);
        writeFileSync(
          join(cwd, 'sea.json'),
          '{ "main": "one.cjs", "output": "sea.blob", "disableExperimentalSEAWarning": true }',
        );
        const inject = `${toolchain('.bin/postject')} out/tool NODE_SEA_BLOB sea.blob --sentinel-fuse NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2`;
        const node = toolchain('node-24/bin/node');
        output(
          'sh',
          ['-c', `${node} --experimental-sea-config sea.json && mkdir out && cp ${node} out/tool && ${inject}`],
          { cwd },
        );
        return ['env', 'PATH=out', 'tool'];
      },
    ],
  ])('%s', (_, make) => {
    const cwd = userProject({
      'package.json': '{}',
      'tool.ts': programSource('tool.ts'),
      'elsewhere/tool': '#!/bin/sh\ntouch "$0.ran"\n',
    });
    const [command, ...start] = make(cwd);
    writeFileSync(join(cwd, 'script'), output(command, [...start, 'completion', 'bash'], { cwd }));
    const tab = (name: string) =>
      `COMP_LINE='${name} clean --dr' COMP_POINT=99 _classargs_tool ${name} --dr; echo "\${COMPREPLY[*]}"`;
    const line = `source ../script; PATH=$PWD:$PATH; ${tab('tool')}; ${tab('./tool')}; ls`;
    expect(output('bash', ['-c', line], { cwd: join(cwd, 'elsewhere'), env: { DENO_NO_UPDATE_CHECK: '1' } })).toBe(
      '--dry-run\n--dry-run\ntool\n',
    );
    if (command === 'out/tool') expectSameResults([command], cwd);
  });
});

test.each(['Bun', 'Deno'] as const)(
  'under %s, a Console on process.stdout lets a closed pipe stop the run',
  (runner) => {
    const cwd = userProject({
      'package.json': '{ "type": "module" }',
      'endless.js': `
      import { Console } from 'node:console';
      import { CLI } from 'classargs';
      const { log } = new Console(process.stdout);
      CLI(class {}, { signals: true }).main(() => new Promise(() => setInterval(() => log('more'), 5)));`,
    });
    const words = ['-o', 'pipefail', '-c', 'timeout 20 "$@" endless.js | head -1', '-', ...RUNNERS[runner]];
    expect(run('bash', words, { cwd })).toMatchObject({ status: 141, stdout: 'more\n', stderr: '' });
  },
);
