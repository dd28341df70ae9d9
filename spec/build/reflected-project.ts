// A program for the plugin with every kind of type, and what its model must then be.

export const REFLECTED_FILES = {
  'src/types.ts': `
    export type Format = 'iife' | Modern;
    /** Not about a value. */
    type Modern =
      /** Import. */
      | 'esm' /** Trails. */
      | 'cjs';
    export enum Level { Low, /** Loud. */ High }
    export const enum Color {
      /** Warm. */
      Red = 'red',
      Blue = 'blue',
    }
    export const SIZES = ['small', /** Big. */ 'large'] as const;
    export interface Options { /** Not about a value. */ eol?: /** Unix. */ 'lf' | 'crlf' }
    export const SIDES = { /** West. */ left: 'l', right: 'r' } as const;
    export const SWITCHES = { minify: [/** Small. */ 'on', 'off'], report: ['on' /** Trails. */, 'off'] } as const;
    export class Plain { pace: number | /** At once. */ 'now' = 1; }
    export type Ports = readonly number[];
    export type { Watch } from './watch';`,
  'src/watch.ts': `
    import { Command, NamedArgument } from 'classargs/reflected';
    /** Build on changes. */
    @Command
    export class Watch { @NamedArgument delayMs?: number; }`,
  'src/app.ts': `// é 😀 before everything
    import { CLI, Command, Include, inRange, Integer, NamedArgument as Named, PositionalArgument, SetOf, SubCommands } from 'classargs/reflected';
    import { type Color, type Format, Level, type Options, Plain, type Ports, type SIDES, type SIZES, type SWITCHES, type Watch } from './types';

    const stored = Named.Required().Optional();

    /**
     * Bundle the
     * entry files. See {@link Watch}.
     *
     * - one
     * - two
     * @example not shown
     */
    @Command
    class App {
      /** Output "format" é. */
      @Named format: Format = 'esm';
      // Not a doc comment.
      @Named ports: Ports = [];
      @stored limit?: number;
      @Named('flag') flag?: boolean;
      @Named define = new Map<string, Level>();
      @Named level: Level | null = null;
      @Named colors?: Color[];
      @Named size?: (typeof SIZES)[number];
      @Named grid: bigint[][] = [];
      @Named when?: Date;
      @Named home?: URL;
      @Named mixed: 2 | 1 | 'auto' = 1;
      @(Named.Validation(inRange(1, 8))) jobs: number | /** All cores. */ 'auto' = 1;
      @Named until = new Set<Date | 'now' | 'never'>();
      @Named theme?: 'dark' | (string & {});
      @(Named.Type([Level])) levels?: Level[];
      @Named eol?: Options['eol'];
      @Named side?: keyof typeof SIDES;
      @Named edge?: (typeof SIDES)[keyof typeof SIDES];
      @Named hue?: \`\${Color}\`;
      @(Named.Type(Integer).Validation((count) => count % 2 === 0)) workers: number | 'auto' = 2;
      @(Named.Type(SetOf(Integer))) quotas?: Set<number | 'max'>;
      @Named minify?: (typeof SWITCHES)['minify'][number];
      @Named report?: (typeof SWITCHES.report)[number];
      @Named shade?: \`dark-\${Color}\` | 'red';
      @Include(Plain) plain!: Plain;
      /** Loses. */
      @(Named.Type(Integer).Description('Wins.')) whole?: number;
      @(Named.Parse((text) => new Set(text))) letters?: Set<string>;
      /** Called. */
      @Named ping() {}
      @(PositionalArgument.Optional()) name?: string;
      @(SubCommands.Required()) command!: Watch | DevServer;
    }

    class DevServer { @Named port = 80; }

    const show = (_: string, value: unknown) => typeof value === 'bigint' ? \`\${value}n\` : value instanceof Map || value instanceof Set ? [...value] : value;
    CLI(App).main((app) => {
      if (app.name === 'throw') throw new Error('from the handler');
      if (app.name === 'describe') return console.log(JSON.stringify(CLI(App).describe()));
      console.log(JSON.stringify(app, show));
    });`,
};

export const THROWING_LINE =
  REFLECTED_FILES['src/app.ts'].split('\n').findIndex((line) => line.includes('throw new')) + 1;

export function expectReflected(app: (...words: string[]) => string) {
  const line =
    '--format cjs --ports 1 --ports 2 --limit 3 --flag --define a=High --level Low --colors blue --size large --grid 4 --when 2020-01-02 --home a:b --mixed 2 --jobs auto --until now --until 2020-01-03 --theme blue --pace 0.5 --workers auto --quotas max 007 watch --delay-ms 5';
  expect(JSON.parse(app(...line.split(' ')))).toEqual({
    format: 'cjs',
    ports: [1, 2],
    limit: 3,
    flag: true,
    define: [['a', 1]],
    level: 0,
    colors: ['blue'],
    size: 'large',
    grid: [['4n']],
    when: '2020-01-02T00:00:00.000Z',
    home: 'a:b',
    mixed: 2,
    jobs: 'auto',
    until: ['now', '2020-01-03T00:00:00.000Z'],
    theme: 'blue',
    workers: 'auto',
    quotas: ['max'],
    plain: { pace: 0.5 },
    name: '007',
    command: { delayMs: 5 },
  });
  const tree = JSON.parse(app('describe', 'dev-server'));
  const all = (key: string) =>
    Object.fromEntries(tree.arguments.filter((each) => each.field && each[key]).map((each) => [each.field, each[key]]));
  expect(tree.description).toBe('Bundle the entry files. See Watch.\n\n- one\n- two');
  expect(tree.subcommands.map(({ name, description }) => [name, description])).toEqual([
    ['watch', 'Build on changes.'],
    ['dev-server', ''],
  ]);
  expect(all('description')).toEqual({ format: 'Output "format" é.', whole: 'Wins.', ping: 'Called.' });
  expect(all('type').whole).toBe('integer');
  // The order of these is the compiler's own.
  const { side, edge, hue, shade, ...ordered } = all('allowedValues');
  expect([side, edge, hue, shade].map((values) => values.toSorted().join())).toEqual([
    'left,right',
    'l,r',
    'blue,red',
    'dark-blue,dark-red,red',
  ]);
  expect(ordered).toEqual({
    eol: expect.arrayContaining(['lf', 'crlf']),
    minify: ['on', 'off'],
    report: ['on', 'off'],
    format: ['iife', 'esm', 'cjs'],
    define: ['Low', 'High'],
    level: ['Low', 'High'],
    colors: ['red', 'blue'],
    size: ['small', 'large'],
    mixed: ['2', '1', 'auto'],
    levels: ['Low', 'High'],
  });
  const described = Object.entries<any>(all('valueType')).flatMap(([field, { items }]) =>
    (items[0].describedValues ?? []).flatMap(({ value, description }) =>
      description ? `${field} ${value}: ${description}` : [],
    ),
  );
  expect(described).toEqual([
    'format esm: Import.',
    'define High: Loud.',
    'level High: Loud.',
    'colors red: Warm.',
    'size large: Big.',
    'jobs auto: All cores.',
    'levels High: Loud.',
    'eol lf: Unix.',
    'side left: West.',
    'edge l: West.',
    'hue red: Warm.',
    'minify on: Small.',
    'pace now: At once.',
  ]);
}
