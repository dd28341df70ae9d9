import {
  ColorArgument,
  type ColorMode,
  Command,
  Integer,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
} from 'classargs';
import { program } from '../support/parsing';
import { testInvocations } from './invocations';

const syntax = MutuallyExclusive();
const lines = (long: string, short: string) => NamedArgument(long, short).Type(Integer).Placeholder('NUM');

// Whether the first operand is the pattern or a file depends on -e and -f, so the operands are one list.
@(Command('grep').Validation(
  (grep: Grep) =>
    grep.operands.length + grep.patterns.length + grep.patternFiles.length > 0 || 'A pattern is required.',
))
class Grep {
  @PositionalArgument.Optional() operands: string[] = [];
  @(NamedArgument('regexp', 'e')
    .Greedy()
    .NumberOfValues(1)
    .Type([[String]]))
  patterns: string[][] = [];
  @NamedArgument('file', 'f') patternFiles: string[] = [];
  @syntax @NamedArgument('extended-regexp', 'E') extended = false;
  @syntax @NamedArgument('fixed-strings', 'F') fixed = false;
  @NamedArgument('ignore-case', 'i') ignoreCase = false;
  @NamedArgument('invert-match', 'v') invert = false;
  @NamedArgument('word-regexp', 'w') word = false;
  @NamedArgument('count', 'c') count = false;
  @NamedArgument('files-with-matches', 'l') list = false;
  @NamedArgument('line-number', 'n') numbers = false;
  @NamedArgument('no-filename', 'h') noFilename = false;
  @NamedArgument('only-matching', 'o') only = false;
  @NamedArgument('quiet', 'silent', 'q') quiet = false;
  @NamedArgument('recursive', 'r') recursive = false;
  @NamedArgument include: string[] = [];
  @NamedArgument excludeDir: string[] = [];
  @lines('max-count', 'm') most?: number;
  @lines('after-context', 'A') after?: number;
  @lines('before-context', 'B') before?: number;
  @lines('context', 'C') context?: number;
  // -NUM is a bundle of digits.
  @(NamedArgument([...'0123456789'])
    .Hidden()
    .ForceNoValue(0)
    .Action((sofar: number, _, { name }) => sofar * 10 + Number(name[1])))
  digits = 0;
  @(ColorArgument('color', 'colour').AllowNoValue('auto')) color: ColorMode = 'never';
}

testInvocations(program(Grep, { allowAbbreviations: true, errorExitCode: 2 }), [
  [
    'grep -rniw todo src lib',
    { recursive: true, numbers: true, ignoreCase: true, word: true, operands: ['todo', 'src', 'lib'] },
  ],
  ['grep error log.txt -c', { count: true, operands: ['error', 'log.txt'] }],
  ['grep -A3 -B 1 -m1 x', { after: 3, before: 1, most: 1, operands: ['x'] }],
  ['grep -nC2 x -', { numbers: true, context: 2, operands: ['x', '-'] }],
  ['grep -15 x', { digits: 15, operands: ['x'] }],
  ['grep -e -x -e --help file', { patterns: [['-x'], ['--help']], operands: ['file'] }],
  ['grep -ve-x file', { invert: true, patterns: [['-x']], operands: ['file'] }],
  ['grep -- -x file', { operands: ['-x', 'file'] }],
  ["grep -hoE '[0-9]+' a b", { noFilename: true, only: true, extended: true, operands: ['[0-9]+', 'a', 'b'] }],
  [
    "grep -rl --include='*.ts' --include '*.js' --exclude-dir=node_modules x .",
    { recursive: true, list: true, include: ['*.ts', '*.js'], excludeDir: ['node_modules'], operands: ['x', '.'] },
  ],
  ['grep -qFf words.txt', { quiet: true, fixed: true, patternFiles: ['words.txt'] }],
  ['grep --color always', { color: 'auto', operands: ['always'] }],
  ["grep --colour=always --inv ''", { color: 'always', invert: true, operands: [''] }],
  ['grep -i --no-ignore-case x', { operands: ['x'] }],
  ['grep -i', 'A pattern is required.'],
  ['grep -EF x', "'--fixed-strings'"],
  ['grep -A x', "Invalid value 'x' for argument '--after-context'"],
  ['grep --in x', "'--invert-match'"],
]);
