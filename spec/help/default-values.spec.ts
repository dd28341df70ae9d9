import { Integer, MapOf, NamedArgument as N, RecordOf, SetOf, TupleOf } from 'classargs';
import { Duration } from 'classargs/values';
import { fields } from '../support/parsing';

enum Level {
  Low,
  High,
}

test.each<[any, unknown, unknown]>([
  [N.Type(SetOf(Integer)), new Set([1, 2]), [1, 2]],
  [N.Type(MapOf(Number)), new Map([['a', 1.5]]), { a: 1.5 }],
  [N.Type(RecordOf(Boolean)), { a: true }, { a: true }],
  [N.Type(TupleOf(String, Duration)), ['a', 90_000], ['a', '1m30s']],
  [N.Type(Level), Level.High, 'High'],
  [N.Type(URL), new URL('https://example.com/a'), 'https://example.com/a'],
  [N.Type(Date), new Date(0), '1970-01-01T00:00:00.000Z'],
  [N.Type([BigInt]), [1n, 2n ** 64n], [1, '18446744073709551616']],
  [N.Type([Number]), [1, Infinity], null],
  [N.Type(MapOf(Number)), new Map([['a', NaN]]), null],
  [N.Parse((text) => text.length), 3, null],
])('a default is described as a config file would write it, or not at all: %#', (chain, initial, written) => {
  const { settings } = fields({ x: [chain, initial], config: [N.ConfigFile()] }).describe();
  expect(settings![0].defaultValue).toEqual(written);
});
