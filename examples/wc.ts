// Counts lines, words and bytes, as GNU wc does for UTF-8 text.
import { CLI, Command, NamedArgument, PositionalArgument } from 'classargs';
import { InputFile } from 'classargs/values';
import { eastAsianWidth } from 'get-east-asian-width';

@(Command('wc')
  .Description('Print the line, word and byte counts of each file, and a total for several files.')
  .Version('1.0.0'))
class WordCount {
  // Type([InputFile]) would refuse the whole line for one missing file, where wc counts the others.
  @(PositionalArgument.Optional()
    .Type([InputFile.at])
    .Complete('file')
    .Description('Files to read; - or none is standard input.'))
  files: InputFile[] = [];

  @(NamedArgument('lines', 'l').Description('Print the newline counts.')) lines = false;
  @(NamedArgument('words', 'w').Description('Print the word counts.')) words = false;
  @(NamedArgument('chars', 'm').Description('Print the character counts.')) chars = false;
  @(NamedArgument('bytes', 'c').Description('Print the byte counts.')) bytes = false;
  @(NamedArgument('max-line-length', 'L').Description('Print the width of the longest line.')) longest = false;
}

const COLUMNS = ['lines', 'words', 'chars', 'bytes', 'longest'] as const;
type Counts = Record<(typeof COLUMNS)[number], number>;

function count(content: Uint8Array): Counts {
  // The bytes are decoded here, since wc also counts a file that is not text, and counts a byte-order mark.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(content);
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

void CLI(WordCount).main(async (args) => {
  const chosen = COLUMNS.filter((column) => args[column]);
  const columns = chosen.length > 0 ? chosen : (['lines', 'words', 'bytes'] as const);
  const rows: [name: string, counts: Counts][] = [];
  let exitCode = 0;
  let hasReadStdin = false;
  for (const file of args.files.length > 0 ? args.files : [InputFile.stdin]) {
    // For wc a second - is empty. For InputFile it is an error.
    const isSpent = file.path === '-' && hasReadStdin;
    hasReadStdin ||= file.path === '-';
    try {
      rows.push([args.files.length > 0 ? file.path : '', count(isSpent ? new Uint8Array() : await file.bytes())]);
    } catch (error) {
      console.error(`wc: ${file.path}: ${(error as Error).message}`);
      exitCode = 1;
    }
  }
  const total = rows.map(([, counts]) => counts).reduce(add, count(new Uint8Array()));
  if (args.files.length > 1) rows.push(['total', total]);
  const width = columns.length === 1 && rows.length === 1 ? 1 : String(total.bytes).length;
  for (const [name, counts] of rows) {
    console.log([...columns.map((column) => String(counts[column]).padStart(width)), name].join(' ').trimEnd());
  }
  return exitCode;
});
