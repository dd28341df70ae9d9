// Which defaults `classargs check` takes for literals. The slow tests run this with our TypeScript, and the matrix with the others.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const DEFAULT_FILES = {
  'constants.ts': `
    export const PORT = 8080;
    export const CORES = process.pid;
    export const DEFAULTS = { host: 'local', limits: { low: -1 }, user: process.env.NOBODY ?? 'me' } as const;
    export enum Mode { Fast = 'fast', Safe = 'safe' }
    export let changeable = 1;
    export class Base { inherited = 7; overridden = 2; }`,
  'main.ts': `
    import { CLI, Command, Include, NamedArgument as N, SetOf } from 'classargs';
    import { Duration, InputFile, OutputFile } from 'classargs/values';
    import * as constants from './constants';
    import { Base, changeable, CORES, DEFAULTS, Mode, PORT } from './constants';

    const ALIAS = PORT;
    class Plain { plain = 'p'; }
    class Changed { patched = 1; }

    @(Command('tool').AllFields().Example('%(PROG) --nope'))
    class Tool extends Base {
      static readonly LIMIT = 5;
      @N text = 'a'
      @N constant = ALIAS;
      @N namespaced = constants.PORT;
      @N member = DEFAULTS.host;
      @N nested: number = DEFAULTS.limits.low;
      @N fixed = Tool.LIMIT;
      @N.Type(Mode) mode = Mode.Safe;
      @N list = ['a', 'b'];
      @N.Type(SetOf(String)) set = new Set(['a']);
      @N.Type(InputFile) input = InputFile.stdin;
      @N.Type(OutputFile) output = OutputFile.at('out.txt');
      @N product = 60 * 1000;
      @N address = \`\${DEFAULTS.host}:\${PORT + 1}\`;
      @N.Type(Duration) wait = Duration.parse('2s');
      @N.Type(String) none?: string;
      @N.Type(Number) assigned: number;
      @Include(Plain) included = new Plain();

      @N.DefaultDescription('all of them') cores = CORES;
      @N computedMember = DEFAULTS.user;
      @N variable = changeable;
      @N share = CORES * 2;
      @N.Type(String) unset = process.env.NOBODY;
      @N template = \`v\${process.pid}\`;
      @N conditional = 1;
      @N pushed: string[] = [];
      @Include(Changed) changed = Object.assign(new Changed(), { patched: process.pid });
      overridden = Math.min(process.pid, 2);

      constructor() {
        super();
        this.assigned = 3;
        if (process.env.NOBODY) this.conditional = 2;
        this.pushed.push(process.cwd());
      }
    }
    CLI(Tool).main(() => {});`,
  'README.md': '<!-- classargs help -->\n```\n```\n',
};

const COMPUTED = [
  'cores',
  'computedMember',
  'variable',
  'share',
  'unset',
  'template',
  'conditional',
  'pushed',
  'patched',
  'overridden',
];

/** `classargs` runs that command in `cwd`, which has the files above. */
export function expectDefaults(cwd: string, classargs: (...words: string[]) => { stdout: string; stderr: string }) {
  const line = DEFAULT_FILES['main.ts'].split('\n').findIndex((each) => each.includes('--nope')) + 1;
  const update = ['check', 'main.ts', '--docs', 'README.md', '--interface', 'i.json', '--update'];
  expect(classargs(...update)).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining(`main.ts:${line}: Unknown argument '--nope'.`),
  });
  writeFileSync(join(cwd, 'main.ts'), DEFAULT_FILES['main.ts'].replace('--nope', '--text b'));
  expect(classargs(...update).stdout).toContain('no faults');
  const [root] = JSON.parse(readFileSync(join(cwd, 'i.json'), 'utf8')).commands;
  expect(Object.fromEntries(root.arguments.map((each) => [each.field, each.default]))).toEqual({
    ...Object.fromEntries(COMPUTED.map((field) => [field, { kind: 'computed' }])),
    text: 'a',
    constant: 8080,
    namespaced: 8080,
    member: 'local',
    nested: -1,
    fixed: 5,
    mode: 'safe',
    list: ['a', 'b'],
    set: { kind: 'set', items: ['a'] },
    input: { kind: 'text', text: '-' },
    output: { kind: 'text', text: 'out.txt' },
    product: 60000,
    address: 'local:8081',
    wait: 2000,
    none: undefined,
    assigned: 3,
    plain: 'p',
    inherited: 7,
  });
  const shown = [...readFileSync(join(cwd, 'README.md'), 'utf8').matchAll(/\[default: (.*?)\]/g)].map(
    ([, text]) => text,
  );
  expect(shown.sort()).toEqual([
    '-',
    '-1',
    '2s',
    '3',
    '5',
    '60000',
    '7',
    '8080',
    '8080',
    'a',
    'a',
    'a, b',
    'all of them',
    'local',
    'local:8081',
    'out.txt',
    'p',
    'safe',
  ]);
}
