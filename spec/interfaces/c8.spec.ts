// The command line and the config files of c8, beside its real parser, which is yargs.
import { join, resolve } from 'node:path';
import { lilconfigSync } from 'lilconfig';
import { z } from 'zod';
import { Command, ConfigKey, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { folder, ROOT } from '../support/files';
import { program } from '../support/parsing';
import { compareWithRealParser, type Reading } from './real-parser';
import { testOwnInterfaceFile } from './own-file';

const CONFIG_NAMES = ['.c8rc', '.c8rc.json', '.nycrc', '.nycrc.json'];
const DEFAULT_EXCLUDE: string[] = jest.requireActual('@istanbuljs/schema/default-exclude');
const DEFAULT_EXTENSION: string[] = jest.requireActual('@istanbuljs/schema/default-extension');

@Command('report')
class Report {}

@Command('check-coverage')
class CheckCoverage {}

function programIn(directory: string) {
  function layer(searchPlaces: string[]) {
    const real = lilconfigSync('c8', { searchPlaces });
    const explorer = {
      search: () => real.search(directory),
      load: (path: string) => real.load(resolve(directory, path)),
    };
    return { explorer, unknownKeys: 'ignore' } as const;
  }

  @(Command('c8')
    .Version('12')
    .Validation((c8: C8) => c8.script.length > 0 || c8.command !== undefined || 'Name a command to run.'))
  class C8 {
    @(NamedArgument.ConfigFile(layer(['package.json'])).Hidden()) manifest = '';
    @(NamedArgument('config', 'c').ConfigFile(layer(CONFIG_NAMES))) config = '';
    @NamedArgument('reporter', 'r') reporter = ['text'];
    @NamedArgument('reports-dir', 'report-dir', 'reportsDir', 'o') reportsDir = './coverage';
    @NamedArgument all = false;
    @NamedArgument src: string[] = [];
    @NamedArgument excludeNodeModules = true;
    @NamedArgument('include', 'n') include: string[] = [];
    @NamedArgument('exclude', 'x') exclude = DEFAULT_EXCLUDE;
    @NamedArgument('extension', 'e') extension = DEFAULT_EXTENSION;
    @NamedArgument('exclude-after-remap', 'a') excludeAfterRemap = false;
    @NamedArgument skipFull = false;
    @NamedArgument checkCoverage = false;
    @NamedArgument branches = 0;
    @NamedArgument functions = 0;
    @NamedArgument lines = 90;
    @NamedArgument statements = 0;
    @NamedArgument perFile = false;
    @NamedArgument('100') full = false;
    @NamedArgument.EnvFallback('NODE_V8_COVERAGE') tempDirectory = '';
    @NamedArgument clean = true;
    @NamedArgument resolve = '';
    @NamedArgument.Type(Number) wrapperLength?: number;
    @NamedArgument omitRelative = true;
    @NamedArgument allowExternal = false;
    @NamedArgument mergeAsync = false;
    @NamedArgument experimentalMonocart = false;
    @ConfigKey(z.record(z.string(), z.tuple([z.number(), z.number()]))) watermarks?: Record<string, [number, number]>;
    @(PositionalArgument.Optional().Greedy()) script: string[] = [];
    @SubCommands(Report, CheckCoverage) command?: Report | CheckCoverage;
  }
  return program(C8, { flagsTakeValue: true });
}

function read(line: string[], directory: string): Reading {
  const result = programIn(directory).parseArgs(line);
  if (result.status !== 'ok') return result.status === 'exit' ? 'exit' : 'refused';
  const { reportsDir, tempDirectory } = result.args;
  const paths = { manifest: undefined, config: undefined };
  return {
    ...result.args,
    ...paths,
    command: result.path[0],
    tempDirectory: tempDirectory || resolve(directory, reportsDir, 'tmp'),
  };
}

const FIELDS = programIn('.')
  .describe()
  .arguments.flatMap(({ field, type }) => (field ? [[field, type]] : []));

/** It parses as bin/c8.js does. yargs gives a list only for a repeated name, and c8's handlers make one of a single value. */
const script = `
  import { createRequire } from 'node:module';
  const c8 = createRequire(${JSON.stringify(join(ROOT, 'package.json'))})('c8/lib/parse-args.js');
  function read(words, directory) {
    process.chdir(directory);
    process.argv = ['node', '/c8.js', ...words];
    let ending;
    const parse = (line) => c8.buildYargs().parse(line, (error, _, printed) => (ending = error ? 'refused' : printed && 'exit'));
    let argv = parse(c8.hideInstrumenteeArgs());
    if (ending) return ending;
    const command = ['check-coverage', 'report'].find((name) => name === argv._[0]);
    if (command) argv = parse(words);
    const values = ${JSON.stringify(FIELDS)}.map(([field, type]) => [field, type.startsWith('list') ? [argv[field] ?? []].flat() : argv[field]]);
    const script = command ? [] : c8.hideInstrumenterArgs(argv);
    return ending || { ...Object.fromEntries(values), config: undefined, full: argv[100], watermarks: argv.watermarks, script, command };
  }`;

const root = folder({
  'package.json': '{}',
  'other.json': '{ "lines": 10, "reporter": ["json"] }',
  'rc/.c8rc.json': '{ "all": true, "reporter": ["lcov", "text"], "check-coverage": true, "lines": 80, "newer": 1 }',
  'rc/src/': '',
  'nyc/.nycrc': '{ "exclude": "test/**", "reportsDir": "out", "watermarks": { "lines": [50, 80] } }',
  'manifest/package.json': '{ "c8": { "per-file": true, "branches": 70 } }',
  'both/package.json': '{ "c8": { "lines": 1, "branches": 2, "include": ["a"] } }',
  'both/.c8rc': '{ "lines": 3, "include": ["b"] }',
});

compareWithRealParser({
  script,
  read,
  root,
  alike: [
    'c8',
    'c8 node x.js',
    'c8 npm test',
    'c8 npm run report',
    'c8 mocha --reporter dot -r ts-node/register',
    'c8 node --test --help',
    'c8 npm test -- --grep a',
    'c8 --all node x.js',
    'c8 --all true node x.js',
    'c8 --all false node x.js',
    'c8 --all=true node x.js',
    'c8 --clean false --omit-relative=false node x.js',
    'c8 --no-clean --no-exclude-node-modules node x.js',
    'c8 -a true node x.js',
    'c8 -r lcov node x.js',
    'c8 -r lcov -r text-summary node x.js',
    'c8 --reporter=html --reporter json node x.js',
    'c8 -o out node x.js',
    'c8 --report-dir out node x.js',
    'c8 --reportsDir out node x.js',
    "c8 -n 'src/**' -x 'src/*.d.ts' -x 'test/**' node x.js",
    'c8 -e .ts -e .tsx node x.js',
    'c8 --all --src a --src b node x.js',
    'c8 --check-coverage --lines 95 --branches 80.5 node x.js',
    'c8 --functions=1 --statements 2 --per-file node x.js',
    'c8 --100 node x.js',
    'c8 --100 true node x.js',
    'c8 -- node x.js',
    'c8 --skip-full --merge-async --experimental-monocart node x.js',
    'c8 --allowExternal node x.js',
    'c8 --allow-external true node x.js',
    'c8 --temp-directory tmp --resolve .. --wrapper-length 62 node x.js',
    'c8 report',
    'c8 report -r html --skip-full',
    'c8 -r html report',
    'c8 report --all false',
    'c8 check-coverage --lines 95',
    'c8 check-coverage --100',
    'c8 --help',
    'c8 --version',
    'c8 --all',
    'c8 -c other.json node x.js',
    'c8 -c missing.json node x.js',
    'rc: c8 node x.js',
    'rc/src: c8 --all false -r html --lines 99 node x.js',
    'rc: c8 --config ../other.json report',
    'nyc: c8 node x.js',
    'manifest: c8 check-coverage --branches 75',
    'both: c8 node x.js',
  ],
  differences: [
    [
      'c8 --alll node x.js',
      { script: ['x.js'] },
      'refused',
      "A slip is an error. unknownArguments: 'ignore' would pass it.",
    ],
    ['c8 --lines many node x.js', { lines: null }, 'refused', 'yargs gives NaN, with which every threshold is met.'],
    [
      'c8 --lines 1 --lines 2 node x.js',
      { lines: [1, 2] },
      { lines: 2 },
      'A number stays a number, and the last wins.',
    ],
    ['c8 -r --all node x.js', {}, 'refused', 'A forgotten value is an error. AllowNoValue would pass it.'],
    [
      'c8 -o node node x.js',
      'refused',
      { script: ['node', 'x.js'] },
      'c8 finds its command by its text, and so takes the folder for it.',
    ],
    [
      'c8 -rlcov node x.js',
      { reporter: ['text'], script: ['x.js'] },
      { reporter: ['lcov'], script: ['node', 'x.js'] },
      'yargs reads five flags, the last of which swallows the command.',
    ],
    ['c8 report extra', {}, 'refused', 'A surplus word is an error.'],
  ],
});

testOwnInterfaceFile(() => programIn('.'));
