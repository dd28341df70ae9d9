// The oracle of `classargs build`: whatever runs a built program, it prints what its source prints under tsx.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, run } from '../support/files';
import { toolchain, userProject } from './installation';

const PACKAGES = ['esbuild', 'typescript', 'chalk', 'ora', 'open', 'execa', 'ink', 'react', '@inquirer', 'semver'];
const LINES = [['--name', 'Ada'], ['--help'], ['--nmae']];
const RUNTIMES = {
  'Node 20': ['node'],
  'Node 24': [toolchain('node-24/bin/node')],
  'Node 26': [toolchain('node-26/bin/node')],
  Bun: [toolchain('.bin/bun'), '--no-install'],
  Deno: [toolchain('.bin/deno'), 'run', '--quiet', '--allow-all'],
};
const env = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: '.deno' };

interface Sample {
  flags?: string[];
  compilerOptions?: object;
  /** tsx cannot run it in a CommonJS package, so there the result of an ES package is expected. */
  isModuleOnly?: boolean;
  /** All that its build prints on stderr. */
  warning?: RegExp;
}

const PROGRAMS: Record<string, Sample> = {
  // open ships the script xdg-open beside its code. This program never comes to start it.
  'terminal.ts': { isModuleOnly: true, warning: /^▲ \[WARNING\] The package open looks for files beside.*\n\n$/ },
  // ink imports this package only for its developer tools.
  'ink.tsx': { flags: ['--external', 'react-devtools-core'], isModuleOnly: true },
  'own-names.ts': { isModuleOnly: true },
  'options.tsx': { compilerOptions: { experimentalDecorators: true, jsxFactory: 'h' } },
  'common.cjs': {},
  'external.ts': {
    flags: ['chalk', '@inquirer/*', '@local/*', 'semver', 'classargs'].flatMap((name) => ['--external', name]),
    isModuleOnly: true,
  },
  'ordered.ts': {},
};

function projectFor({ compilerOptions }: Sample, type: string) {
  const cwd = userProject(
    {
      'package.json': JSON.stringify({ type, version: '7.0.0' }),
      'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', ...compilerOptions } }),
      'node_modules/@local/import-only/package.json': '{ "exports": { "import": "./a.mjs" } }',
      'node_modules/@local/import-only/a.mjs':
        "console.log(await 'outside'); export let count = 0; export const add = () => count++;",
    },
    Object.fromEntries(PACKAGES.map((name) => [name, toolchain(name)])),
  );
  cpSync(join(__dirname, 'programs/ordinary'), join(cwd, 'src'), { recursive: true });
  return cwd;
}

const resultsOf = ([command, ...words]: string[], cwd: string) =>
  LINES.map((line) => run(command, [...words, ...line], { cwd, env }));

async function minifyAll(directory: string) {
  const { minify } = require(toolchain('terser'));
  for (const entry of readdirSync(directory, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (!entry.isFile() || /\.txt$|-completer$/.test(path)) continue;
    const options = { module: path.endsWith('.mjs'), keep_classnames: true, compress: false };
    writeFileSync(path, (await minify(readFileSync(path, 'utf8'), options)).code);
  }
}

describe.each(Object.entries(PROGRAMS))('%s', (entry, sample) => {
  describe.each(['module', 'commonjs'])('in a package of type %s', (type) => {
    let expected;
    beforeAll(() => {
      const cwd = projectFor(sample, sample.isModuleOnly ? 'module' : type);
      expected = resultsOf([toolchain('.bin/tsx'), `src/${entry}`], cwd);
      expect(expected.map(({ status }) => status)).toEqual([0, 0, 1]);
    });

    describe.each([[[]], [['--split']]])('built with %j', (form: string[]) => {
      let cwd: string;
      beforeAll(() => {
        cwd = projectFor(sample, type);
        const words = ['build', `src/${entry}`, '--name', 'tool', ...(sample.flags ?? []), ...form];
        expect(run('node_modules/.bin/classargs', words, { cwd })).toMatchObject({
          status: 0,
          stderr: expect.stringMatching(sample.warning ?? /^$/),
        });
      });

      test.each(Object.entries(RUNTIMES))('does as its source does under %s', (_, start) => {
        expect(resultsOf([...start, 'dist/tool'], cwd)).toEqual(expected);
      });

      test('does as its source does after terser', async () => {
        await minifyAll(join(cwd, 'dist'));
        expect(resultsOf(['node', 'dist/tool'], cwd)).toEqual(expected);
      });
    });
  });
});

test.each(['module', 'commonjs'])(
  'bun build --compile takes a program in one file, in a package of type %s',
  (type) => {
    const cwd = projectFor({}, type);
    output('node_modules/.bin/classargs', ['build', 'src/ordered.ts'], { cwd });
    output(toolchain('.bin/bun'), ['build', '--compile', 'dist/ordered', '--outfile', 'compiled'], { cwd });
    expect(resultsOf(['./compiled'], cwd)).toEqual(resultsOf([toolchain('.bin/tsx'), 'src/ordered.ts'], cwd));
  },
);
