import { join } from 'node:path';
import Ajv from 'ajv';
import { ConfigFile, defineType, inRange, MapOf, NamedArgument as N, RecordOf, SetOf, TupleOf } from 'classargs';
import { configSchema, manPages, markdown } from 'classargs/manual';
import { folder } from '../support/files';
import { args, error, fields, one, refusal } from '../support/parsing';

const Percent = defineType({
  name: 'percent',
  parse(text) {
    if (!/^\d+%$/.test(text)) throw new Error('expected a percentage');
    return parseInt(text) / 100;
  },
  format: (part) => `${Math.round(part * 100)}%`,
  complete: ['25%', '50%'],
  jsonSchema: { type: 'string', pattern: '^[0-9]+%$' },
});

const SHAPES: [type: any, initial: unknown, line: string, value: unknown, shown: string, written: unknown][] = [
  [Percent, 0.5, '--x 25%', 0.25, '50%', '50%'],
  [[Percent], [0.5, 1], '--x 25%', [0.25], '50%, 100%', ['50%', '100%']],
  [[[Percent]], [[0.5]], '--x 25%', [[0.25]], '50%', [['50%']]],
  [SetOf(Percent), new Set([0.5]), '--x 25%', new Set([0.25]), '50%', ['50%']],
  [MapOf(Percent), new Map([['a', 0.5]]), '--x b=25%', new Map([['b', 0.25]]), 'a=50%', { a: '50%' }],
  [RecordOf(Percent), { a: 0.5 }, '--x b=25%', { b: 0.25 }, 'a=50%', { a: '50%' }],
  [TupleOf(Number, Percent), [0.5, 0.5], '--x 1 25%', [1, 0.25], '0.5 50%', [0.5, '50%']],
];

test.each(SHAPES)(
  'a defined type is read and shown in each shape: %#',
  (type, initial, line, value, shown, written) => {
    const cli = fields({ x: [N.Type(type), initial], config: [ConfigFile(), ''] });
    expect(args(cli, line).x).toEqual(value);
    expect(cli.help()).toContain(`[default: ${shown}]`);
    for (const page of [markdown(cli), [...manPages(cli).values()].join()]) expect(page).toContain('50%');
    const schema: any = configSchema(cli);
    expect(schema.properties.x.default).toEqual(written);
    const isValid = new Ajv({ strict: false }).compile(schema);
    expect([isValid({ x: written }), isValid({ x: null }), isValid({ x: true })]).toEqual([true, true, false]);
  },
);

test('what parse throws is the reason of the error', () => {
  expect(error(one(N.Type(Percent), 0), '--x 5')).toMatchObject({
    code: 'invalid-value',
    message: "Invalid value '5' for argument '-x': expected a percentage.",
  });
});

test('a range is written as the type writes its values', () => {
  const cli = one(N.Type(Percent).Validation(inRange(0.1, Infinity)), 0.5);
  expect(cli.help()).toContain('[at least 10%]');
  expect(error(cli, '--x 5%').message).toMatch(/must be at least 10%\.$/);
});

test('allowed values and the values of rules are written so too', () => {
  const cli = fields({ x: [N.Type(Percent).AllowedValues(0.25, 0.5), 0.5], half: [N.Implies({ x: 0.5 }), false] });
  expect(args(cli, '--x 025%').x).toBe(0.25);
  expect(cli.help()).toMatch(/<25%\|50%>[^]*implies -x=50%/);
});

test('a value that format refuses is shown as it is', () => {
  const Strict = defineType({ name: 'strict', parse: Number, format: (value) => value.toFixed(1) });
  expect(one(N.Type(Strict), 'never').help()).toContain('[default: never]');
});

test('verboseHelp and describe() have its name', () => {
  const cli = one(N.Type([Percent]), [], { verboseHelp: true });
  expect(cli.help()).toContain('[type: list of percent]');
  expect(cli.describe().arguments[0].valueType.items[0]).toMatchObject({
    type: 'custom',
    defined: { name: 'percent' },
  });
});

test('TAB offers what the type says, unless the chain says something else', () => {
  expect(one(N.Type(Percent), 0).completeArgs(['--x', ''])).toEqual(['25%', '50%']);
  expect(one(N.Type(MapOf(Percent))).completeArgs(['--x', 'a=2'])).toEqual(['a=25%']);
  expect(one(N.Type(Percent).Complete(['1%']), 0).completeArgs(['--x', ''])).toEqual(['1%']);
  expect(one(N.Type(defineType({ name: 'bare', parse: String })), '').completeArgs(['--x', ''])).toEqual([]);
});

test('a question has the current value and the candidates', async () => {
  const seen: unknown[] = [];
  const cli = one(N.Type(Percent).Prompt('How much?'), 0.5, {
    prompt: async ({ current, candidates }) => (seen.push(current, await candidates()), '25%'),
  });
  await cli.execute([], { handler: ({ x }) => void seen.push(x) });
  expect(seen).toEqual([['50%'], ['25%', '50%'], 0.25]);
});

test('where its schema wants text, a config file may not lose a spelling', () => {
  const path = join(folder({ 'a.json': '{}' }), 'a.json');
  const cli = fields({ x: [N.Type(Percent), 0], config: [ConfigFile({ parse: () => ({ x: new Date(0) }) }), path] });
  expect(error(cli, '').message).toContain('Put it in quotes');
});

test('an async parse is awaited after Await()', async () => {
  const Later = defineType({ name: 'later', parse: async (text, { name }) => name + text });
  expect(await one(N.Type(Later).Await()).parseArgsAsync(['--x', '!'])).toMatchObject({ args: { x: '--x!' } });
});

describe('initial', () => {
  class Box {
    constructor(
      readonly text: string,
      readonly run?: object,
    ) {}
  }
  const Boxed = defineType({
    name: 'box',
    parse: (text, _, run) => new Box(text, run),
    initial: ({ text }, { env }, run) => new Box(text + env.MARK, run),
  });
  const shared = new Box('shared');
  const config = { env: { MARK: '!' } };

  test('gives each parse its own value, in collections too, and one run to all its values', () => {
    const cli = fields(
      { a: [N.Type(Boxed), shared], b: [N.Type([Boxed]), [shared]], c: [N.Type(Boxed), shared], d: [N.Type(Boxed)] },
      config,
    );
    const [first, second] = [args(cli, '-c typed'), args(cli, '')];
    expect([first.a.text, first.b[0].text, first.c.text, first.d]).toEqual(['shared!', 'shared!', 'typed', undefined]);
    expect(new Set([first.a.run, first.b[0].run, first.c.run]).size).toBe(1);
    expect(second.a.run).not.toBe(first.a.run);
  });

  test('also gets the instances that modifiers store, but no other kind of value', () => {
    const cli = fields(
      { x: [N.Type(Boxed).AllowNoValue(shared).Negatable(false), false], all: [N.Implies({ x: shared }), false] },
      config,
    );
    expect(['--x', '--all'].map((line) => args(cli, line).x.text)).toEqual(['shared!', 'shared!']);
    expect(['--no-x', ''].map((line) => args(cli, line).x)).toEqual([false, false]);
  });

  test('may refuse, which is an error of that argument', () => {
    const Picky = defineType({
      name: 'picky',
      parse: String,
      initial() {
        throw new Error('there is no default here');
      },
    });
    expect(error(one(N.Type(Picky), 'a'), '').message).toBe("Invalid use of argument '-x': there is no default here.");
  });
});

test.each([
  [undefined, 'needs a name'],
  [{ name: 'a' }, 'needs a function parse'],
  [{ name: 'a', parse: String, format: '%s' }, 'must be functions'],
  [{ name: 'a', parse: String, complete: 'files' }, "complete is 'file'"],
  [{ name: 'a', parse: String, jsonSchema: 'string' }, 'must be an object'],
])('the definition %j is refused', (definition: any, text) => {
  expect(refusal(() => defineType(definition))).toContain(text);
});

test('allowed numbers are values, before the type too', () => {
  expect(args(one(N.AllowedValues(0.25, 0.5).Type(Percent), 0.5), '-x 25%').x).toBe(0.25);
  expect(args(one(N.AllowedValues('25%').Type(Percent), 0.5), '-x 25%').x).toBe(0.25);
});
