import { Command, Default, Include, Integer, NamedArgument, Parent, PositionalArgument, SubCommands } from 'classargs';
import { exitOutput, program } from '../support/parsing';
import { testInvocations } from './invocations';

const text = NamedArgument.Type(String);
const textOrTrue = text.AllowNoValue(true);

class Listening {
  @textOrTrue host?: string | true;
  @NamedArgument.Type(Integer) port?: number;
  @textOrTrue open?: string | true;
  @NamedArgument('strictPort') strictPort = false;
}

class Rooted {
  @(PositionalArgument.Optional().Type(String)) root?: string;
  @Parent(() => Vite) vite!: Vite;
}

@Command('dev', 'serve')
class Dev extends Rooted {
  @Include(Listening) server = new Listening();
  @NamedArgument cors = false;
  @NamedArgument force = false;
}

class Build extends Rooted {
  @text target?: string;
  @NamedArgument('outDir') outDir = 'dist';
  @(NamedArgument('assetsInlineLimit').Type(Integer)) assetsInlineLimit = 4096;
  @textOrTrue ssr?: string | true;
  @(NamedArgument.AllowedValues(true, false, 'inline', 'hidden').AllowNoValue(true))
  sourcemap: boolean | 'inline' | 'hidden' = false;
  @(NamedArgument.AllowedValues(true, false, 'esbuild', 'terser').AllowNoValue(true).Negatable(false))
  minify: boolean | 'esbuild' | 'terser' = 'esbuild';
  @textOrTrue manifest?: string | true;
  @(NamedArgument('emptyOutDir').Type(Boolean)) emptyOutDir?: boolean;
  @NamedArgument('watch', 'w') watch = false;
}

class Preview extends Rooted {
  @Include(Listening) server = new Listening();
  @NamedArgument('outDir') outDir = 'dist';
}

@(Command('vite').Version('vite/7.0.0', 'version', 'v'))
class Vite {
  @(NamedArgument('config', 'c').Type(String)) config?: string;
  @NamedArgument base = '/';
  @(NamedArgument('logLevel', 'l').AllowedValues('info', 'warn', 'error', 'silent')) logLevel = 'info';
  @NamedArgument('clearScreen') clearScreen = true;
  @(NamedArgument('debug', 'd').Type(String).AllowNoValue(true)) debug?: string | true;
  @(NamedArgument('mode', 'm').Type(String)) mode?: string;
  @SubCommands(Default(Dev), Build, Preview) command!: Dev | Build | Preview;
}

const vite = program(Vite);
const server = (given: object) => ({ server: { strictPort: false, ...given } });

testInvocations(vite, [
  ['vite', {}],
  ['vite ./site --port 3000 --strictPort', { root: './site', ...server({ port: 3000, strictPort: true }) }],
  ['vite --host', server({ host: true })],
  ['vite serve --host 0.0.0.0 --open /docs --cors', { cors: true, ...server({ host: '0.0.0.0', open: '/docs' }) }],
  ['vite --force --no-clearScreen -l silent', { force: true, clearScreen: false, logLevel: 'silent' }],
  ['vite -m staging build --base=/app/ --outDir out', { mode: 'staging', base: '/app/', outDir: 'out' }],
  ['vite build --sourcemap --minify false -w', { sourcemap: true, minify: false, watch: true }],
  ['vite build --sourcemap hidden --no-minify', { sourcemap: 'hidden', minify: false }],
  ['vite build --ssr src/server.ts --manifest', { ssr: 'src/server.ts', manifest: true }],
  ['vite -d build --emptyOutDir', { debug: true, emptyOutDir: true }],
  ['vite preview --port 8080', server({ port: 8080 })],
  ['vite build --minify uglify', 'Valid argument values are: true,false,esbuild,terser'],
  ['vite build --outdir x', "Did you mean '--outDir'?"],
  ['vite --outDir x build', "It belongs to the command 'build'"],
]);

test("-v is the version, and the root's help has the dev server's options", () => {
  expect(exitOutput(vite, '-v')).toBe('vite/7.0.0\n');
  expect(exitOutput(vite, '-h')).toMatch(/dev, serve \[<root>\][^]*--port <port>/);
});
