import { join } from 'node:path';
import Ajv from 'ajv';
import { ConfigFile, ConfigKey, NamedArgument as N } from 'classargs';
import { de } from 'classargs/locales/de';
import { configSchema } from 'classargs/manual';
import { ByteSize, Duration } from 'classargs/values';
import fc from 'fast-check';
import { z } from 'zod';
import { forAll, textOf } from '../properties/property';
import { folder, output, testWith } from '../support/files';
import { args, error, fields, one } from '../support/parsing';

const [duration, size] = [Duration, ByteSize].map((type) => one(N.Type(type), 0));
const read = (cli: typeof duration, text: string) => args(cli, [`--x=${text}`]).x;
const shown = (type: typeof Duration, value: number) => one(N.Type(type), value).describe().arguments[0].default!;

test.each(
  Object.entries({
    '0': 0,
    '500ms': 500,
    '1.1s': 1100,
    '.5m': 30_000,
    '1.5h': 5_400_000,
    '1h30m': 5_400_000,
    ' 1 h 30 m ': 5_400_000,
    '1w1d1h1m1s1ms': 694_861_001,
    '0.25ms': 0.25,
    '7 days': 604_800_000,
    '30min': 1_800_000,
    '1 hr 5 secs': 3_605_000,
    '2 Weeks 1 DAY': 1_296_000_000,
    '5S': 5000,
    '250 milliseconds': 250,
  }),
)('the duration %p is %p', (text, value) => expect(read(duration, text)).toBe(value));

test.each(
  Object.entries({
    '30': 'write 30s for seconds',
    '-5s': 'no sign',
    '+5s': 'no sign',
    '1M': 'months and years',
    '2y': 'months and years',
    '1h 30M': 'months and years',
    '3 Months': 'months and years',
    '5 fortnights': 'the units are',
    '1 hour 1h': 'each unit once',
    '30m1h': 'from the largest down',
    '1s1s': 'each unit once',
    '1h30': 'each number has a unit',
    '1:30': 'each number has a unit',
    '': 'expected a duration',
    '1,5h': 'without commas',
    '99999999999w': 'too large',
  }),
)('the duration %p is refused', (text, reason) => expect(error(duration, [`--x=${text}`]).message).toContain(reason));

test.each(
  Object.entries({
    '512': 512,
    '512 B': 512,
    '1.1kB': 1100,
    '1.5 kib': 1536,
    '2g': 2 ** 31,
    '1Mi': 2 ** 20,
    '1mb': 1e6,
    '1.1K': 1126,
    '7.6G': 8_160_437_862,
    '0.1G': 107_374_182,
    '1.0005kB': 1001,
  }),
)('the size %p is %p', (text, value) => expect(read(size, text)).toBe(value));

test.each(
  Object.entries({
    '-1': 'no sign',
    '1,024': 'without commas',
    '1.5B': 'no whole number',
    '0.5': 'no whole number',
    '8PiB': 'too large',
    '10Mbit': 'expected a size',
    '': 'expected a size',
  }),
)('the size %p is refused', (text, reason) => expect(error(size, [`--x=${text}`]).message).toContain(reason));

testWith(
  'head',
  'numfmt',
  'wc',
)('sizes agree with GNU head and numfmt', () => {
  const small = ['7', '3kB', '3KB', '3K', '3k', '3KiB', '2MB', '2M', '2MiB'];
  const counted = small.map((text) => Number(output('sh', ['-c', 'head -c "$0" /dev/zero | wc -c', text])));
  expect(small.map((text) => read(size, text))).toEqual(counted);
  for (const amount of ['1.5K', '2.25M', '3G', '1.5T', '7P']) {
    const [si, iec] = ['si', 'iec'].map((from) => Number(output('numfmt', [`--from=${from}`, amount])));
    expect([`${amount}B`, `${amount}iB`, amount].map((text) => read(size, text))).toEqual([si, iec, iec]);
  }
});

test('help writes values as people do', () => {
  expect([90_000, 1500, 30 * 86_400_000, 14 * 86_400_000, Infinity].map((each) => shown(Duration, each))).toEqual([
    '1m30s',
    '1s500ms',
    '30d',
    '2w',
    'Infinity',
  ]);
  expect([2048, 1e6, 1500, -1].map((each) => shown(ByteSize, each))).toEqual(['2KiB', '1MB', '1500B', '-1']);
});

test('parsing what format gives returns every value', () => {
  const max = Number.MAX_SAFE_INTEGER;
  const round = fc.tuple(
    fc.integer({ min: 1, max: 4096 }),
    fc.constantFrom(1000, 1024, 60_000, 1e9, 2 ** 40, 86_400_000),
  );
  const whole = fc.oneof(
    fc.integer({ min: 1, max }),
    round.map(([count, unit]) => count * unit),
  );
  forAll(fc.oneof(whole, fc.double({ min: Number.MIN_VALUE, max, noNaN: true })), 1000, (value) => {
    expect(read(duration, shown(Duration, value))).toBe(value);
  });
  forAll(whole, 1000, (value) => expect(read(size, shown(ByteSize, value))).toBe(value));
});

test.each([
  [Duration, duration],
  [ByteSize, size],
])('the schema admits every text that is read, and no other form: %#', (type, cli) => {
  const isValid = new Ajv({ strict: false }).compile(
    configSchema(fields({ x: [N.Type(type), 0], config: [ConfigFile(), ''] })),
  );
  forAll(textOf(['0', '1', '.', '5', ' ', 'h', 'm', 's', 'min', 'Day', 'S', 'M', 'K', 'i', 'B', '-'], 5), 3000, (x) => {
    const result = cli.parseArgs([`--x=${x}`]);
    const hasRightForm = result.status !== 'error' || /whole number|too large/.test(result.error.message);
    expect([x, isValid({ x })]).toEqual([x, hasRightForm]);
  });
});

test('in a config file a number is a size, but no duration', () => {
  const directory = folder({ 'good.json': '{ "wait": 0, "size": 1.024e3 }', 'bad.json': '{ "wait": 30 }' });
  const cli = fields({ wait: [N.Type(Duration), 5], size: [N.Type(ByteSize), 0], config: [ConfigFile(), ''] });
  expect(args(cli, ['--config', join(directory, 'good.json')])).toMatchObject({ wait: 0, size: 1024 });
  expect(error(cli, ['--config', join(directory, 'bad.json')]).message).toMatch(/key 'wait'.*write 30s/);
});

test('the advice does not repeat a secret', () => {
  expect(error(one(N.Type(Duration).Secret(), 0), '--x 4711').message).not.toContain('4711');
});

describe('parse', () => {
  test('gives the number, also as a callback', () => {
    expect([['1h', '0'].map(Duration.parse), ['1K', 512].map(ByteSize.parse)]).toEqual([
      [3_600_000, 0],
      [1024, 512],
    ]);
  });

  test.each([
    [Duration, 5, 'write 5s for seconds'],
    [Duration, '2 months', 'no fixed length'],
    [ByteSize, undefined, 'expected a size'],
    [ByteSize, ['1K'], 'expected a size'],
  ])('says why it refuses, case %#', (type, given: any, reason) => {
    expect(() => type.parse(given)).toThrow(reason);
  });

  const JOBS = z.array(z.object({ retries: z.number().optional(), timeout: z.any().transform(Duration.parse) }));
  const withJobs = (jobs: object[], config = {}, key: any = ConfigKey(JOBS)) =>
    fields({ config: [ConfigFile(), join(folder({ a: JSON.stringify({ jobs }) }), 'a')], jobs: [key, []] }, config);
  const reasonOf = (cli: any) => error(cli, '').message.replace(/^.*?\/a'\W*/, '');

  test('reads a value inside a ConfigKey', () => {
    expect(args(withJobs([{ timeout: '2s' }]), '').jobs).toEqual([{ timeout: 2000 }]);
  });

  test('the error has the place, or else the value, and is in the language of the program', () => {
    expect(reasonOf(withJobs([{ timeout: '2s' }, { timeout: '-1s' }]))).toMatch(/'jobs\[1\]\.timeout'.*has no sign/);
    expect(reasonOf(withJobs([{ timeout: 5 }, { timeout: 5 }]))).toContain("'jobs[0].timeout'");
    expect(reasonOf(withJobs([{ retries: 5, timeout: 5 }]))).toMatch(/'jobs'.*: 5: the number has no unit/);
    expect(reasonOf(withJobs([{ timeout: '-1s' }], { messages: de }))).toContain(de.durationSigned);
    expect(error(one(N.Parse(Duration.parse), 0, { messages: de }), '-x=-1s').message).toContain(de.durationSigned);
  });

  test('the error repeats nothing of a secret', () => {
    const jobs = [{ timeout: '424242', other: '424242' }];
    expect(reasonOf(withJobs(jobs, {}, ConfigKey(JOBS).Secret()))).not.toContain('424242');
  });
});
