import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/files';

const HELP = `Usage: tool build [options] [--json | --yaml] <entries>...

Bundle the entry files.

Required arguments:
  <entries>...             Files to bundle.

Optional arguments:
      --retries <retries>
      --quiet
  -j, --jobs <jobs>        [default: 1] [env: TOOL_JOBS]
      --format <esm|cjs>   [default: esm]
  -o, --out <out>
      --json
      --yaml
      --log <log>          [default: none]
  -h, --help               Show this help.
      --version            Show the version.

Inherited arguments:
  -v, --verbose
      --config <config>
`;

/** What programs/tool.ts does, however it was built. */
export function expectSameResults([command, ...start]: string[], cwd: string) {
  const tool = (line: string) => run(command, [...start, ...line.split(' ')], { cwd });
  writeFileSync(join(cwd, 'settings.json'), '{"build": {"log": "all"}}');

  const filled = tool('b a.ts b.ts -vv -j4 --format=cjs --quiet --retries 2 --config settings.json');
  expect(filled).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(filled.stdout)).toEqual({
    verbose: 2,
    config: 'settings.json',
    command: {
      entries: ['a.ts', 'b.ts'],
      jobs: 4,
      format: 'cjs',
      json: false,
      yaml: false,
      retries: 2,
      silenced: true,
      logging: { log: 'all' },
    },
  });
  expect(tool('build --help')).toEqual({ status: 0, stdout: HELP, stderr: '' });
  expect(tool('biuld')).toEqual({
    status: 1,
    stdout: '',
    stderr:
      "Error: Unknown command 'biuld'.\nDid you mean 'build'?\n\nUsage: tool [options] <command>\nRun 'tool --help' for more.\n",
  });
  expect(tool('b a --format ems').stderr).toContain("Valid argument values are: esm,cjs\nDid you mean 'esm'?");
  expect(tool('completion -- clean --d').stdout).toBe('--dry-run\n');
}
