import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';

export const ROOT = join(__dirname, '../..');

const made: string[] = [];
afterAll(() => made.forEach((directory) => rmSync(directory, { recursive: true, force: true })));

/** A new directory with these files. A name that ends in `/` is a directory. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'classargs-spec-')));
  made.push(directory);
  writeFiles(directory, files);
  return directory;
}

export function writeFiles(directory: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(name.endsWith('/') ? join(directory, name) : dirname(join(directory, name)), { recursive: true });
    if (!name.endsWith('/'))
      writeFileSync(join(directory, name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
}

/** A project in which `classargs` is this checkout's build, beside the given packages of this checkout. */
export function project(files: Record<string, string>, packages: string[] = []) {
  const directory = folder({ 'node_modules/@types/': '', ...files });
  symlinkSync(ROOT, join(directory, 'node_modules/classargs'));
  for (const name of ['@types/node', ...packages])
    symlinkSync(join(ROOT, 'node_modules', name), join(directory, 'node_modules', name));
  return directory;
}

/** Bundles a program, with the built package, into an executable. A relative entry is one of this checkout. */
export function executable(entry: string, outfile: string, options: BuildOptions = {}) {
  buildSync({
    entryPoints: [resolve(ROOT, entry)],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    tsconfigRaw: {},
    banner: { js: '#!/usr/bin/env node' },
    ...options,
  });
  chmodSync(outfile, 0o755);
  return outfile;
}

const { PATH, HOME, DOTNET_ROOT } = process.env;
const NUSHELL = join(ROOT, `node_modules/.nushell/node_modules/@nushell/${process.platform}-${process.arch}/bin`);
const POWERSHELL = join(ROOT, 'node_modules/.powershell');
export const PLAIN_ENV = {
  PATH: `${NUSHELL}:${POWERSHELL}:${PATH}`,
  HOME,
  LANG: 'C.UTF-8',
  DOTNET_ROOT,
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
};

export function run(command: string, words: string[] = [], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    maxBuffer: Infinity,
    timeout: 240_000,
    ...options,
    env: { ...PLAIN_ENV, ...options.env },
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Like `run`, for a command that must succeed. Returns what it printed. */
export function output(command: string, words: string[] = [], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = run(command, words, options);
  if (status !== 0) throw new Error(`${command} ${words.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const isInstalled = (tool: string) =>
  isAbsolute(tool) ? existsSync(tool) : run('sh', ['-c', 'command -v "$0"', tool]).status === 0;

/** Takes commands and absolute paths. Under CI a missing one fails the tests; elsewhere they are skipped with a message. */
function hasTools(tools: string[]) {
  const missing = tools.filter((tool) => !isInstalled(tool));
  if (missing.length === 0) return true;
  // CI gets PowerShell through dotnet, so it does without on a machine that lacks that.
  const isExcused = missing.join() === 'pwsh' && !isInstalled('dotnet');
  if (process.env.CI && !isExcused) throw new Error(`Not installed: ${missing.join(', ')}`);
  process.stderr.write(`Skipping the tests that need ${missing.join(', ')}: not installed.\n`);
  return false;
}

export const describeWith = (...tools: string[]) => (hasTools(tools) ? describe : describe.skip);
export const testWith = (...tools: string[]) => (hasTools(tools) ? test : test.skip);
