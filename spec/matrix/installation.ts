import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, ROOT } from '../support/files';

const TOOLCHAINS = join(__dirname, 'toolchains');

/** A file of one of the pinned toolchains. */
export const toolchain = (path: string) => join(TOOLCHAINS, 'node_modules', path);

export const TYPESCRIPTS = {
  '5.2': 'typescript-5.2',
  '5.9': 'typescript-5.9',
  '6.0': 'typescript',
  '7.0': 'typescript-7.0',
  '7.1': 'typescript-7.1',
};

export const NODES = {
  'Node 20': process.execPath,
  'Node 22': toolchain('node-22/bin/node'),
  'Node 24': toolchain('node-24/bin/node'),
  'Node 26': toolchain('node-26/bin/node'),
};

export const npm = (cwd: string, ...words: string[]) => output('npm', words, { cwd, env: process.env });

const packDirectory = folder();
export const TARBALL = join(
  packDirectory,
  npm(ROOT, 'pack', '--silent', '--ignore-scripts', '--pack-destination', packDirectory).trim(),
);

const installed = folder({ 'package.json': '{}' });
npm(installed, 'install', '--prefer-offline', TARBALL);

/** A project outside the checkout, with the packed package installed, and toolchain packages linked in by name. */
export function userProject(files: Record<string, string>, packages: Record<string, string> = {}) {
  const directory = folder(files);
  cpSync(join(installed, 'node_modules'), join(directory, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  for (const [name, path] of Object.entries(packages)) symlinkSync(path, join(directory, 'node_modules', name));
  return directory;
}

export const programSource = (name: string) => readFileSync(join(__dirname, 'programs', name), 'utf8');
