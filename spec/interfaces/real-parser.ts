// Compares classargs with a real tool's own parser, line by line.
import { isDeepStrictEqual } from 'node:util';
import { split } from '../../completion/posix';
import { output } from '../support/files';

/** The values that a line gives, or how it ends without any. */
export type Reading = Record<string, unknown> | 'refused' | 'exit';

/** What each side reads, as far as they differ. Against a refusal, the other side lists the values of interest. */
type Difference = [line: string, theirs: Reading, ours: Reading, reason: string];

interface Comparison {
  /** An ES module that defines `read(words, directory)`, which gives the real tool's `Reading`. */
  script: string;
  read: (words: string[], directory: string) => Reading;
  /** A line runs in this folder, or with `name: ` before it, in the subfolder of that name. */
  root: string;
  alike: string[];
  differences: Difference[];
}

export function compareWithRealParser({ script, read, root, alike, differences }: Comparison) {
  const lines = [...alike, ...differences.map(([line]) => line)];
  const requestOf = (line: string): [string[], string] => {
    const [, name = '', rest] = /^(?:(\S+): )?(.*)/.exec(line)!;
    return [split(rest).slice(1), `${root}/${name}`];
  };
  let real: Reading[];
  beforeAll(() => {
    const all = `${script}; process.stdout.write(JSON.stringify(${JSON.stringify(lines.map(requestOf))}.map((each) => read(...each))));`;
    real = JSON.parse(output('node', ['--input-type=module'], { input: all }));
  });
  const both = (line: string) => [real[lines.indexOf(line)], JSON.parse(JSON.stringify(read(...requestOf(line))))];

  test.each(alike)('%s is read alike', (line) => {
    const [theirs, ours] = both(line);
    expect(ours).toEqual(theirs);
  });

  test.each(differences)('%s is read otherwise', (line, ...expected) => {
    const [theirs, ours] = both(line);
    expect(ours).not.toEqual(theirs);
    const shown = (reading: Reading, other: Reading, wanted: Reading) =>
      typeof other === 'string' ? only(reading, Object.keys(wanted)) : apartFrom(other, reading);
    expect([shown(theirs, ours, expected[0]), shown(ours, theirs, expected[1])]).toEqual(expected.slice(0, 2));
  });
}

/** The reading, without the values that the other has too. */
function apartFrom(other: Record<string, unknown>, reading: Reading): Reading {
  if (typeof reading === 'string') return reading;
  return Object.fromEntries(Object.entries(reading).filter(([key, value]) => !isDeepStrictEqual(value, other[key])));
}

const only = (reading: Reading, keys: string[]): Reading =>
  typeof reading === 'string' ? reading : Object.fromEntries(keys.map((key) => [key, reading[key]]));
