// The package manager that has run `init`, and its words for the next steps.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Name = 'npm' | 'pnpm' | 'yarn' | 'bun';

export interface PackageManager {
  readonly name: Name;
  /** The first number of its version. Infinity where that is not known. */
  readonly major: number;
  /** Yarn keeps the packages in archives, and not in node_modules. */
  readonly hasPlugAndPlay: boolean;
}

const LOCK_FILES: Readonly<Record<string, Name>> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

/** `npx` also runs `init` in the projects of other managers, so there the lock file decides. */
export function currentPackageManager(): PackageManager {
  const [, agent, version] = /^(pnpm|yarn|bun)\/(\d+)/.exec(process.env.npm_config_user_agent ?? '') ?? [];
  const name = (agent as Name | undefined) ?? lockedBy(process.cwd());
  const major = Number.parseInt(version ?? (name === 'npm' ? '' : versionOf(name)));
  return { name, major: Number.isNaN(major) ? Infinity : major, hasPlugAndPlay: process.versions.pnp !== undefined };
}

function lockedBy(folder: string): Name {
  const locked = Object.entries(LOCK_FILES).find(([file]) => existsSync(join(folder, file)));
  if (locked) return locked[1];
  const isRoot = ['package-lock.json', 'node_modules/classargs'].some((path) => existsSync(join(folder, path)));
  return isRoot || folder === dirname(folder) ? 'npm' : lockedBy(dirname(folder));
}

const versionOf = (name: Name): string => spawnSync(`${name} --version`, { shell: true, encoding: 'utf8' }).stdout;

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

/** From version 11, pnpm refuses to install until it is told whether esbuild's install script may run. */
export const asksAboutScripts = ({ name, major }: PackageManager): boolean => name === 'pnpm' && major >= 11;

/** The nearest one, which may be in this folder. */
export function pnpmWorkspaceFile(folder = process.cwd()): string | undefined {
  const path = join(folder, PNPM_WORKSPACE);
  return existsSync(path) ? path : folder === dirname(folder) ? undefined : pnpmWorkspaceFile(dirname(folder));
}

/** The commands that install, run the source and test. `esbuild` is the range that package.json has for it. */
export function commandsOf(manager: PackageManager, esbuild: string): { install: string; dev: string; test: string } {
  const { name } = manager;
  return {
    install: installCommand(manager, esbuild),
    // The others would pass a `--` on.
    dev: `${name} run dev ${name === 'npm' ? '-- ' : ''}greet Ada`,
    // `bun test` is Bun's own test runner.
    test: name === 'bun' ? 'bun run test' : `${name} test`,
  };
}

/** `init` does not edit the settings of a workspace that exists. pnpm does so itself when it is told of the script. */
function installCommand(manager: PackageManager, esbuild: string): string {
  const workspace = asksAboutScripts(manager) ? pnpmWorkspaceFile() : undefined;
  if (workspace === undefined || /^\s+['"]?esbuild['"]?: *(?:true|false)/m.test(readFileSync(workspace, 'utf8')))
    return `${manager.name} install`;
  const where = dirname(workspace) === process.cwd() ? ' --workspace-root' : '';
  return `pnpm add --save-dev${where} --allow-build=esbuild "esbuild@${esbuild}"`;
}

/** The commands that put the built tool on the PATH. */
export function globalCommandsOf({ name, major }: PackageManager): string[] {
  // Yarn has no global packages. Its pack builds too, but hides the build's warnings.
  if (name === 'yarn')
    return ['yarn run build', 'yarn pack --filename package.tgz', 'npm install --global ./package.tgz'];
  const link = {
    npm: 'npm install --global .',
    pnpm: major >= 11 ? 'pnpm add --global .' : 'pnpm link --global',
    bun: 'bun link',
  };
  return [`${name} run build`, link[name]];
}
