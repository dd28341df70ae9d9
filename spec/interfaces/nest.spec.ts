import { Command, NamedArgument, PositionalArgument, SubCommands, TrailingArguments } from 'classargs';
import { exitOutput, program } from '../support/parsing';
import { testInvocations } from './invocations';

const text = (...names: string[]) => NamedArgument(names).Type(String);

class Scaffolding {
  @NamedArgument('dry-run', 'd') dryRun = false;
  @NamedArgument('collection', 'c') collection = '@nestjs/schematics';
}

@(Command('new', 'n').Category('Create'))
class New extends Scaffolding {
  @(PositionalArgument.Optional().Type(String)) name?: string;
  @NamedArgument('skip-git', 'g') skipGit = false;
  @NamedArgument('skip-install', 's') skipInstall = false;
  @(NamedArgument('package-manager', 'p').AllowedValues('npm', 'yarn', 'pnpm')) packageManager?: string;
  @(NamedArgument('language', 'l').AllowedValues('TS', 'JS', 'TypeScript', 'JavaScript').IgnoreCase()) language = 'TS';
  @NamedArgument strict = false;
}

@(Command('generate', 'g').Category('Create'))
class Generate extends Scaffolding {
  @PositionalArgument.Complete(['controller', 'module', 'service', 'resource']) schematic = '';
  @(PositionalArgument.Optional().Type(String)) name?: string;
  @(PositionalArgument.Optional().Type(String)) path?: string;
  @text('project', 'p') project?: string;
  @NamedArgument.Type(Boolean) flat?: boolean;
  @NamedArgument spec = true;
}

class Compiling {
  @text('config', 'c') config?: string;
  @text('path', 'p') path?: string;
  @NamedArgument('watch', 'w') watch = false;
  @(NamedArgument('builder', 'b').AllowedValues('tsc', 'webpack', 'swc')) builder = 'tsc';
  @NamedArgument.Implies({ builder: 'webpack' }) webpack = false;
  @NamedArgument.Requires({ builder: 'swc' }) typeCheck = false;
  @NamedArgument('watchAssets') watchAssets = false;
}

class Build extends Compiling {
  @PositionalArgument.Optional() apps: string[] = [];
  @NamedArgument.ConflictsWith('apps') all = false;
}

@Command.UnknownArguments('collect')
class Start extends Compiling {
  @(PositionalArgument.Optional().Type(String)) app?: string;
  @(text('debug', 'd').AllowNoValue(true)) debug?: string | true;
  @NamedArgument('exec', 'e') exec = 'node';
  @NamedArgument envFile: string[] = [];
  @NamedArgument shell = true;
  @TrailingArguments rest: string[] = [];
}

@Command('info', 'i')
class Info {}

@(Command('nest').Version('11.0.0', 'version', 'v'))
class Nest {
  @(SubCommands(New, Generate, Build, Start, Info).Required()) command!: New | Generate | Build | Start | Info;
}

const nest = program(Nest, { helpCommand: true });

testInvocations(nest, [
  [
    'nest new shop -gs -p pnpm --strict',
    { name: 'shop', skipGit: true, skipInstall: true, packageManager: 'pnpm', strict: true },
  ],
  ['nest n shop -l javascript -d', { name: 'shop', language: 'JavaScript', dryRun: true }],
  ['nest g co users --no-spec --flat', { schematic: 'co', name: 'users', spec: false, flat: true }],
  [
    'nest generate service auth src/core --no-flat -p api',
    { schematic: 'service', name: 'auth', path: 'src/core', flat: false, project: 'api' },
  ],
  ['nest build api worker --webpack', { apps: ['api', 'worker'], webpack: true, builder: 'webpack' }],
  ['nest build -b swc --type-check', { builder: 'swc', typeCheck: true }],
  ['nest start --debug --watch', { debug: true, watch: true }],
  ['nest start -d 0.0.0.0:9229 --env-file .env --no-shell', { debug: '0.0.0.0:9229', envFile: ['.env'], shell: false }],
  ['nest start api --other -- --key=value', { app: 'api', rest: ['--key=value'] }],
  ['nest i', {}],
  ['nest build --type-check', "'--type-check' requires '--builder=swc'"],
  ['nest build --other', "Unknown argument '--other'"],
  ['nest g', "Missing required argument 'schematic'"],
]);

test('help and -v work', () => {
  expect(exitOutput(nest, 'help g')).toMatch(/^Usage: nest generate \[options\] <schematic> \[<name>\] \[<path>\]/);
  expect(exitOutput(nest, '-v')).toBe('11.0.0\n');
});
