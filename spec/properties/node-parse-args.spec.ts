import { parseArgs, type ParseArgsConfig } from 'node:util';
import fc from 'fast-check';
import { program } from '../support/parsing';
import { classOf, type Model, models } from './commands';
import { forAll } from './property';

/**
 * Left out, as the two differ there on purpose: `-n=x`, `--flag=x`, `--no-flag`, `--n`, and dashed values such as `-5`.
 * util.parseArgs also drops `__proto__`, and takes no letter of two code units.
 */
const shared = models(['flag', 'string', 'list'])
  .map(({ options }): Model => ({
    options: options.filter(({ long, short }) => long !== '__proto__' && short.length === 1),
    subcommand: undefined,
  }))
  .filter(({ options }) => options.length > 0);

function lines({ options }: Model) {
  const value = fc.constantFrom('', '-', 'x', 'a b', 'k=v', '007', 'é', 'all');
  const letters = fc.string({
    unit: fc.constantFrom(...options.map(({ short }) => short), 'W'),
    minLength: 1,
    maxLength: 4,
  });
  const long = fc.constantFrom(...options).chain(({ long, kind }) => {
    const name = fc.constant(`--${long}`);
    return kind === 'flag'
      ? name
      : fc.oneof(
          name,
          fc.oneof(value, fc.constant('-x')).map((text) => `--${long}=${text}`),
        );
  });
  const rare = { arbitrary: fc.constantFrom('--', '--unknown', '--unknown=1'), weight: 1 };
  const common = [value, value, long, long, letters.map((each) => `-${each}`)].map((arbitrary) => ({
    arbitrary,
    weight: 3,
  }));
  return fc.array(fc.oneof(rare, ...common), { maxLength: 7 });
}

function theirs({ options }: Model, words: string[]) {
  const config: ParseArgsConfig['options'] = Object.fromEntries(
    options.map(({ long, short, kind }) => [
      long,
      { short, type: kind === 'flag' ? 'boolean' : 'string', multiple: kind === 'list' },
    ]),
  );
  try {
    const { values, positionals } = parseArgs({ args: words, options: config, allowPositionals: true });
    const fields = Object.fromEntries(options.map(({ field, long }) => [field, values[long]]));
    return { ...fields, words: positionals.length > 0 ? positionals : undefined };
  } catch (error) {
    expect((error as any).code).toMatch(/^ERR_PARSE_ARGS/);
    return 'error';
  }
}

test('on the grammar that both share, results agree with util.parseArgs', () => {
  const seen = new Set<string>();
  forAll(
    shared.chain((model) => fc.tuple(fc.constant(model), lines(model))),
    3000,
    ([model, words]) => {
      const result = program(classOf(model)).parseArgs(words);
      seen.add(result.status);
      expect(result.status === 'ok' ? result.args : result.status).toEqual(theirs(model, words));
    },
  );
  expect([...seen].sort()).toEqual(['error', 'ok']);
});
