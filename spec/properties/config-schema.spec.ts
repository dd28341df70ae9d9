import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { z } from 'zod';
import {
  Command,
  ConfigFile,
  ConfigKey,
  Include,
  inRange,
  Integer,
  MapOf,
  matches,
  NamedArgument as N,
  SetOf,
  SubCommands,
  TupleOf,
} from 'classargs';
import { configSchema } from 'classargs/manual';
import { folder } from '../support/files';
import { fields, one, program, refusal } from '../support/parsing';
import { forAll } from './property';

const path = join(folder(), 'settings.json');
const tree = z
  .object({
    name: z.string(),
    get below() {
      return z.array(tree).optional();
    },
  })
  .strict();

/** What the plugins make of `number | 'bb'`. */
const numberOrWord = N.Validation(inRange(1, 3))['~reflect']({ type: { '~type': 'literals', of: [['bb'], Number] } });

class Db {
  @(N.Type(Integer).Validation(inRange(1, 3))) maxPool = 1;
}
@(Command('db', 'd').Description('Migrate.'))
class Migrate {
  @N.AllowedValues(1, 2) level: 1 | 2 = 1;
}
class Tool {
  @ConfigFile() config = path;
  @(N.Description('Columns.').FormerNames('tab-size').Validation(inRange(0, 2.5))) tabWidth = 2;
  @(N.AllowedValues('a', 'bb').IgnoreCase()) level: 'a' | 'bb' = 'a';
  @(N.Type(String).Validation(matches(/^b+$/)).Negatable(false).Secret()) token: string | false = 'bbb';
  @(N.Hidden().Local()) flag = false;
  @(N.Counter().Deprecated('Use level.')) verbose = 0;
  @(N.Type(SetOf(Integer)).NumberOfValues(1, 2)) ports = new Set([80]);
  @N.Type([[Number]]) rows: number[][] = [];
  @N.Type(TupleOf(Integer, Boolean)) pair?: [number, boolean];
  @N.Type(MapOf(Integer)) limits = new Map<string, number>();
  @(N.Type(Integer).AllowNoValue(1)) depth = 0;
  @(N.Type(Integer).AllowNoValue(1)) width = 3;
  @(N.AllowedValues({ a: 'First.', bb: '' }).IgnoreCase()) mode: 'a' | 'bb' = 'a';
  @numberOrWord jobs: number | 'bb' = 'bb';
  @ConfigKey(tree) tree?: unknown;
  @Include(Db, { prefix: 'db' }) db!: Db;
  @SubCommands(Migrate) command?: Migrate;
}

const hasFormerAndCurrent = (table: object) =>
  [/^tab-?size$/i, /^tab-?width$/i].every((name) => Object.keys(table).some((key) => name.test(key)));

const cli = program(Tool);
const schema: any = configSchema(cli);

test('a file in the plain forms is valid under the schema exactly when the parser accepts it', () => {
  const number = fc.constantFrom(-1, 0, 1, 2, 2.5, 3, 4);
  const text = fc.constantFrom('a', 'bb', 'BB', 'c');
  const either = (...all: fc.Arbitrary<unknown>[]) => fc.oneof(...all, fc.constant(null));
  const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength: 3 });
  const values: Record<string, fc.Arbitrary<unknown>> = {
    tabWidth: either(number, fc.boolean(), list(number)),
    'tab-width': either(number),
    'tab-size': either(number, text),
    tabSize: either(number),
    level: either(text, number),
    token: either(text, fc.constant(false), list(text)),
    flag: either(fc.boolean(), number),
    verbose: either(number, fc.boolean()),
    ports: either(list(number), number, list(list(number))),
    rows: either(list(list(number)), list(number)),
    pair: either(fc.tuple(number, fc.boolean()), list(number)),
    limits: either(fc.dictionary(text, either(number, fc.boolean()), { maxKeys: 2 })),
    tree: either(fc.record({ name: either(text), below: list(fc.record({ name: either(text) })) })),
    'db-max-pool': either(number),
    maxPool: either(number),
    depth: either(number, fc.boolean()),
    width: either(number, fc.boolean()),
    mode: either(text, number),
    jobs: either(text, number, fc.boolean()),
    other: number,
  };
  const entry = fc.oneof(...Object.entries(values).map(([key, value]) => fc.tuple(fc.constant(key), value)));
  const entries = fc.array(entry, { maxLength: 2 });
  const section = fc.tuple(fc.constant('db'), either(entries.map(Object.fromEntries), number));
  const isValid = new Ajv({
    strict: true,
    keywords: ['allowComments', 'allowTrailingCommas', 'deprecationMessage'],
  }).compile(schema);
  const verdicts = new Set<boolean>();
  forAll(fc.tuple(entries, fc.array(section, { maxLength: 1 })), 2000, (parts) => {
    const settings = Object.fromEntries(parts.flat());
    writeFileSync(path, JSON.stringify(settings));
    verdicts.add(isValid(settings));
    // Each run leaves the values of the keys that do not count in it unchecked. So does a former name beside the current.
    fc.pre(![settings, settings.db ?? {}].some(hasFormerAndCurrent));
    const isAccepted = [[], ['db']].every((line) => cli.parseArgs(line).status === 'ok');
    expect(isValid(settings)).toBe(isAccepted);
  });
  expect(verdicts.size).toBe(2);
});

test('the schema has descriptions, defaults and deprecations, and nothing hidden or secret', () => {
  expect(schema.properties).toMatchObject({
    tabWidth: { description: 'Columns.', default: 2, minimum: 0, maximum: 2.5 },
    'tab-size': {
      deprecated: true,
      deprecationMessage: "Deprecated: renamed to 'tab-width'.",
      description: expect.stringContaining("renamed to 'tab-width'"),
    },
    verbose: { deprecated: true, description: 'Deprecated: Use level.' },
    ports: { default: [80] },
    d: { description: 'Migrate.' },
  });
  expect([schema.properties.flag, JSON.stringify(schema).includes('bbb')]).toEqual([undefined, false]);
  expect(refusal(() => configSchema(one(N, '')))).toContain('ConfigFile()');
});

test('the schema follows the reader and unknownKeys', () => {
  const schemaFor = (options: object): any =>
    configSchema(fields({ c: [ConfigFile(options), ''], command: [SubCommands(Migrate)] }));
  expect(schemaFor({})).toMatchObject({ allowComments: true, allowTrailingCommas: true, additionalProperties: false });
  expect(schemaFor({ parse: JSON.parse }).allowComments).toBeUndefined();
  for (const unknownKeys of ['warn', 'ignore'])
    expect(new Ajv({ strict: false }).validate(schemaFor({ unknownKeys }), { other: 1, db: { other: 1 } })).toBe(true);
});

test("a secret key's defaults and examples are withheld, at any depth", () => {
  const login = z.object({
    default: z.string().default('hunter2'),
    more: z.array(z.string().meta({ examples: ['hunter3'] })),
  });
  const withKey = (chain: any) => fields({ c: [ConfigFile(), ''], login: [chain] });
  const secret = withKey(ConfigKey(login.default({ default: 'hunter4', more: [] })).Secret());
  expect(JSON.stringify([configSchema(secret), secret.describe()])).not.toContain('hunter');
  expect((configSchema(secret) as any).definitions.key1.properties.default).toEqual({ type: 'string' });
  expect(JSON.stringify(configSchema(withKey(ConfigKey(login))))).toContain('hunter2');
});
