// How the time grows when hostile or huge input is ten times as large.
import { writeFileSync } from 'node:fs';
import { CLI, decorate, NamedArgument, PositionalArgument } from 'classargs';
import { ByteSize } from 'classargs/values';
import { medians, printTable, printTarget } from './report.mjs';

const options = Array.from({ length: 3000 }, (_, at) => [`option${at}`, NamedArgument.Type(Boolean)]);
const members = {
  ...Object.fromEntries(options),
  size: NamedArgument.Type(ByteSize),
  v: NamedArgument.Counter(),
  files: PositionalArgument.Type([String]).Optional(),
};

function responseFile(lines) {
  writeFileSync(`dist/lines-${lines}`, 'file.ts\n'.repeat(lines));
  return `@dist/lines-${lines}`;
}

const INPUTS = [
  ['An unknown name among 3,000, by letters', (size) => `--${'o'.repeat(size)}`, 'error'],
  ['A bundle, by letters', (size) => `-${'v'.repeat(size)}`, 'ok'],
  ['A size, by spaces', (size) => `--size=1${' '.repeat(size)}!`, 'error'],
  ['A response file, by lines', responseFile, 'ok'],
];

export function growth() {
  const cli = CLI(decorate(class {}, members), { responseFiles: true });
  for (const [title, wordOf, expected] of INPUTS) {
    const samplerOf = (word) => () => {
      const start = performance.now();
      if (cli.parseArgs([word]).status !== expected) throw new Error(`${title}: the status is not ${expected}`);
      return performance.now() - start;
    };
    const time = medians({ '100,000': samplerOf(wordOf(100_000)), '1,000,000': samplerOf(wordOf(1_000_000)) }, 9);
    printTable(title, time, 'ms');
    printTarget('ratio', time['1,000,000'] / time['100,000'], 15);
  }
}
