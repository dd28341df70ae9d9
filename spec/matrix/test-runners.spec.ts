// `classargs/testing` under each test runner.
import { join } from 'node:path';
import { output, ROOT, run } from '../support/files';
import { NODES, programSource, toolchain, TYPESCRIPTS, userProject } from './installation';

const fromVitest = (test: string) => `import { test } from 'vitest'; import suite from './suite.cjs'; suite(${test});`;

const cwd = userProject(
  {
    'package.json': '{}',
    'suite.cjs': programSource('runner-suite.cjs'),
    'child.cjs': 'console.log(process.argv.slice(2).join(), process.env.NOTE);',
    'node.cjs': "require('./suite.cjs')(require('node:test').test);",
    'node-concurrent.cjs':
      "const { describe, it } = require('node:test'); describe('all', { concurrency: true }, () => require('./suite.cjs')(it));",
    'jest.test.js': "require('./suite.cjs')(test);",
    'vitest.test.mjs': fromVitest('test'),
    'concurrent.test.mjs': fromVitest('test.concurrent'),
    'mocha.cjs': "require('./suite.cjs')(it);",
    'bun.test.mjs': "import { test } from 'bun:test'; import suite from './suite.cjs'; suite(test);",
  },
  { vitest: toolchain('vitest') },
);

const vitest = (file: string) => [NODES['Node 24'], toolchain('vitest/vitest.mjs'), 'run', '--testTimeout=60000', file];

const RUNNERS: [name: string, command: string[], passed: string][] = [
  ...Object.entries(NODES).map(([name, node]): [string, string[], string] => [
    `node:test on ${name}`,
    [node, '--test', 'node.cjs'],
    'pass #',
  ]),
  ['node:test without --test', ['node', 'node.cjs'], 'pass #'],
  ['node:test, concurrently', [NODES['Node 26'], 'node-concurrent.cjs'], 'pass #'],
  ['jest', ['node', toolchain('jest/bin/jest.js'), '--testTimeout=60000', 'jest.test.js'], '# passed'],
  ['vitest', vitest('vitest.test.mjs'), '# passed'],
  ['vitest with test.concurrent', vitest('concurrent.test.mjs'), '# passed'],
  [
    'mocha',
    [NODES['Node 22'], join(ROOT, 'node_modules/mocha/bin/mocha.js'), '--timeout=60000', 'mocha.cjs'],
    '# passing',
  ],
  ['bun test', [toolchain('.bin/bun'), 'test', '--timeout=60000', './bun.test.mjs'], '# pass'],
];

describe.each(RUNNERS)('under %s', (_, [command, ...words], passed) => {
  const outcomeWith = (more: object) => {
    const { status, stdout, stderr } = run(command, words, { cwd, env: { NO_COLOR: '1', TOOL_TOKEN: 'own', ...more } });
    return { status, report: stdout + stderr };
  };
  const withCount = (count: number) => expect.stringContaining(passed.replace('#', String(count)));

  test("the suite passes, and the runner's report is whole", () => {
    const outcome = outcomeWith({});
    expect(outcome).toEqual({ status: 0, report: withCount(15) });
    expect(outcome.report).toContain('printed by a test');
    expect(outcome.report).not.toContain('cleaned');
  });

  test('a wrong expectation fails the runner', () => {
    expect(outcomeWith({ WANTED: 'wrong' })).toEqual({ status: 1, report: withCount(14) });
  });
});

test.each(['5.2', '7.1'])('results and options are typed in both module formats, under TypeScript %s', (version) => {
  const source = `import { CLI, type Program } from 'classargs'; import { runCli } from 'classargs/testing';
    class Tool { size = 1; }
    export async function test(either: string | Program<Tool>) {
      const result = await runCli(CLI(Tool), ['a'], { answers: ['a', ['b'], undefined], handler: ({ size }) => size.toFixed() });
      const all: [number, string, string, string[]] = [result.exitCode, result.stdout, result.stderr, result.questions];
      // @ts-expect-error
      result.stdout.toFixed();
      // @ts-expect-error
      await runCli('dist/tool', '', { columns: 80 });
      return [all, await runCli(either, '', { stdin: new Uint8Array() }), await runCli(new URL('file:///tool'), '')];
    }`;
  const project = userProject({ 'imported.mts': source, 'required.cts': source });
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', 'node16', 'imported.mts', 'required.cts'];
  expect(output('node', [toolchain(`${TYPESCRIPTS[version]}/bin/tsc`), ...flags], { cwd: project })).toBe('');
});
