// A project in which each kind of file that decides a reflected type can be changed.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/files';

const type = (name: string, value: string) => `export type ${name} = '${value}' | 'other';`;

const manifest = (target: string) => JSON.stringify({ type: 'module', imports: { '#mapped': `./src/${target}.ts` } });

const baseConfig = (target: string) =>
  JSON.stringify({ compilerOptions: { paths: { '@aliased': [`./src/${target}.ts`] } } });

const base = (description: string) => `export class Base { /** ${description} */ plain = 1; }`;

const source = (result: string) => `export class Source { run() { return '${result}' as const; } }
  export const inferred = () => { return new Source().run(); };`;

export const CHANGING_FILES = {
  'package.json': manifest('first'),
  'tsconfig.json': JSON.stringify({
    extends: './base.json',
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      lib: ['es2015'],
      types: [],
    },
    include: ['src'],
  }),
  'base.json': baseConfig('first'),
  'node_modules/levels/package.json': '{ "name": "levels", "types": "index.d.ts" }',
  'node_modules/levels/index.d.ts': type('Level', 'level-old'),
  'node_modules/untyped/package.json': '{ "name": "untyped", "types": "dist/index.d.ts" }',
  'node_modules/untyped/dist/index.js': '',
  'src/first.ts': ['Starred', 'Aliased', 'Mapped'].map((name) => type(name, `${name}-old`)).join(''),
  'src/second.ts': ['Starred', 'Aliased', 'Mapped'].map((name) => type(name, `${name}-new`)).join(''),
  'src/types.ts': "export * from './middle.js';",
  'src/middle.ts': "export * from './first.js';",
  'src/deep.ts': type('Deep', 'deep-old'),
  'src/plugins.d.ts': "import 'untyped'; declare global { interface Plugins { core: 1; more: 1 } }",
  'outside/index.ts': type('Outside', 'outside-old'),
  'src/base.ts': base('Plain-old.'),
  'src/source.ts': source('result-old'),
  'src/cli.ts': `import { CLI, NamedArgument as N, SubCommands } from 'classargs/reflected';
    import type { Aliased } from '@aliased'; import type { Mapped } from '#mapped'; import type { Level } from 'levels';
    import type { Outside } from '../outside'; import { Base } from './base.js'; import type { Deep } from './deep.js';
    import type { Source } from './source.js'; import type { Starred } from './types.js';
    type ResultOf<Class> = { [Key in keyof Class]: Class[Key] extends () => infer Result ? Result : never }[keyof Class];
    export class Plain extends Base {}
    export class App {
      @N starred?: Starred; @N aliased?: Aliased; @N mapped?: Mapped; @N level?: Level; @N deep?: Deep;
      @N outside?: Outside; @N plugin?: keyof Plugins; @N result?: ResultOf<Source> | 'other';
      @SubCommands command?: Plain;
    }
    export const described = () => JSON.stringify(CLI(App).describe());`,
};

const globals = (name: string) => `declare global { interface Plugins { '${name}': 1 } }`;

/** Each gives the files that it writes, and a text that `described()` then has. */
export const CHANGES: Record<string, [files: Record<string, string>, shown: string]> = {
  'the middle file of an export *': [{ 'src/middle.ts': "export * from './second.js';" }, 'Starred-new'],
  'a type in node_modules': [{ 'node_modules/levels/index.d.ts': type('Level', 'level-new') }, 'level-new'],
  'the base of tsconfig.json': [{ 'base.json': baseConfig('second') }, 'Aliased-new'],
  'a new global .d.ts': [{ 'src/more/new.d.ts': `export {}; ${globals('global-new')}` }, 'global-new'],
  'the imports of package.json': [{ 'package.json': manifest('second') }, 'Mapped-new'],
  'an imported type': [{ 'src/deep.ts': type('Deep', 'deep-new') }, 'deep-new'],
  "a base class's doc comment": [{ 'src/base.ts': base('Plain-new.') }, 'Plain-new'],
  'the result of a run()': [{ 'src/source.ts': source('result-new') }, 'result-new'],
  'types that a package has lacked': [
    { 'node_modules/untyped/dist/index.d.ts': `export {}; ${globals('built-new')}` },
    'built-new',
  ],
  'a file that hides a folder': [{ 'outside.ts': type('Outside', 'outside-new') }, 'outside-new'],
};

/** Makes the change, or takes it back. */
export function toggle(cwd: string, change: string) {
  for (const [name, text] of Object.entries(CHANGES[change][0])) {
    const original = CHANGING_FILES[name];
    if (textOrNothing(join(cwd, name)) !== text) writeFiles(cwd, { [name]: text });
    else if (original === undefined) rmSync(join(cwd, name));
    else writeFiles(cwd, { [name]: original });
  }
}

function textOrNothing(path: string) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
