// Counts lines, words and bytes, as GNU wc does for UTF-8 text.
import { readFileSync } from 'node:fs';
import { CLI, Command, NamedArgument, PositionalArgument } from 'classargs';
import { eastAsianWidth } from 'get-east-asian-width';

@(Command('wc')
  .Description('Print the line, word and byte counts of each file, and a total for several files.')
  .Version('1.0.0'))
class WordCount {
  @(PositionalArgument.Optional().Description('Files to read; - or none is standard input.'))
  files: string[] = [];

  @(NamedArgument('lines', 'l').Description('Print the newline counts.')) lines = false;
  @(NamedArgument('words', 'w').Description('Print the word counts.')) words = false;
  @(NamedArgument('chars', 'm').Description('Print the character counts.')) chars = false;
  @(NamedArgument('bytes', 'c').Description('Print the byte counts.')) bytes = false;
  @(NamedArgument('max-line-length', 'L').Description('Print the width of the longest line.')) longest = false;
}

const COLUMNS = ['lines', 'words', 'chars', 'bytes', 'longest'] as const;
type Counts = Record<(typeof COLUMNS)[number], number>;

function count(content: Buffer): Counts {
  const text = content.toString();
  return {
    lines: text.split('\n').length - 1,
    words: text.match(/[\S\ufeff]+/g)?.length ?? 0,
    chars: [...text].length,
    bytes: content.length,
    longest: text.split(/[\n\r\f]/).reduce((widest, line) => Math.max(widest, widthOf(line)), 0),
  };
}

function widthOf(line: string): number {
  let width = 0;
  for (const char of line) {
    if (char === '\t') width += 8 - (width % 8);
    else if (!/[\p{Cc}\p{Cf}\p{Mn}]/u.test(char)) width += eastAsianWidth(char.codePointAt(0)!);
  }
  return width;
}

function add(total: Counts, counts: Counts): Counts {
  const sum = { ...total, longest: Math.max(total.longest, counts.longest) };
  for (const column of COLUMNS) if (column !== 'longest') sum[column] += counts[column];
  return sum;
}

void CLI(WordCount).main((args) => {
  const chosen = COLUMNS.filter((column) => args[column]);
  const columns = chosen.length > 0 ? chosen : (['lines', 'words', 'bytes'] as const);
  const rows: [name: string, counts: Counts][] = [];
  let exitCode = 0;
  for (const file of args.files.length > 0 ? args.files : [undefined]) {
    try {
      rows.push([file ?? '', count(readFileSync(file === undefined || file === '-' ? 0 : file))]);
    } catch (error) {
      console.error(`wc: ${file}: ${(error as Error).message}`);
      exitCode = 1;
    }
  }
  const total = rows.map(([, counts]) => counts).reduce(add, count(Buffer.alloc(0)));
  if (args.files.length > 1) rows.push(['total', total]);
  const width = columns.length === 1 && rows.length === 1 ? 1 : String(total.bytes).length;
  for (const [name, counts] of rows) {
    console.log([...columns.map((column) => String(counts[column]).padStart(width)), name].join(' ').trimEnd());
  }
  return exitCode;
});
