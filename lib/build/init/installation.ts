// Where classargs has been installed, and from what.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CommandError } from '../../contract/errors';
import { quoted } from '../../text/printable';
import { type Manifest, manifestIn } from '../manifests';
import { rangeIn } from './manifest';
import { PNPM_WORKSPACE } from './package-manager';

const hasClassargs = (folder: string): boolean => existsSync(join(folder, 'node_modules', 'classargs'));

const isWorkspace = (folder: string): boolean =>
  manifestIn(folder).workspaces !== undefined || existsSync(join(folder, PNPM_WORKSPACE));

/** What the folder's package.json is to say, so that an install gets the classargs that is installed now. */
export function classargsRangeFor(folder: string, own: Manifest | undefined): string {
  const declared = own && rangeIn(own, 'classargs');
  if (declared !== undefined) return declared;
  let root = folder;
  const isRoot = (): boolean =>
    hasClassargs(root) || (isWorkspace(root) && rangeIn(manifestIn(root), 'classargs') !== undefined);
  while (!isRoot() && root !== dirname(root)) root = dirname(root);
  if (!isRoot()) throw new CommandError(NOT_INSTALLED);
  if (root !== folder && !(own && isWorkspace(root))) throw new CommandError(installedInParent(root));
  const range = rangeIn(manifestIn(root), 'classargs') ?? undeclaredSource(root) ?? `^${CLASSARGS_VERSION}`;
  return rebased(range, root, folder);
}

const NOT_INSTALLED = "classargs is not installed in this folder. Install it here, and run 'npx classargs init'.";

const installedInParent = (parent: string): string =>
  [
    `classargs is installed in the parent folder ${quoted(parent)}, and not in this one. Nothing was changed.`,
    'npm installs into the nearest folder that has a package.json or node_modules. To mend that:',
    "  1. If it does not belong there, run 'npm uninstall classargs' in that folder.",
    "  2. Run 'npm init -y' in this folder, and install classargs again.",
    "  3. Run 'npx classargs init' again.",
  ].join('\n');

/**
 * For a classargs that another package of the workspace has brought in, or that was installed without being saved.
 * Undefined if nothing shows that it came from anywhere but the registry.
 */
function undeclaredSource(root: string): string | undefined {
  const installed = join(root, 'node_modules', 'classargs');
  const resolved = npmRecordOf(root)?.resolved;
  if (resolved !== undefined && /^(?:file:|git\b)/.test(resolved)) return resolved;
  const real = existsSync(installed) ? realpathSync(installed) : installed;
  if (!real.split(sep).includes('node_modules')) return `file:${real}`;
  const locks = ['yarn.lock', 'bun.lock', 'pnpm-lock.yaml']
    .map((name) => join(root, name))
    .filter((path) => existsSync(path));
  if (!locks.some((path) => /\bclassargs@(?:file:|[./]|git\b)/.test(readFileSync(path, 'utf8')))) return undefined;
  throw new CommandError(
    'classargs has been installed from a file, for another package. Nothing was changed. Install that file as a dev dependency of this package too, and run init again.',
  );
}

/** npm keeps a record of what it has put into node_modules. */
function npmRecordOf(root: string): { readonly resolved?: string } | undefined {
  try {
    const text = readFileSync(join(root, 'node_modules', '.package-lock.json'), 'utf8');
    return (JSON.parse(text) as { packages: Record<string, object> }).packages['node_modules/classargs'];
  } catch {
    return undefined;
  }
}

/** A relative path in a range starts from the folder of its package.json. */
function rebased(range: string, from: string, to: string): string {
  const [, path] = /^(?:file:|(?=\.))(.*)/.exec(range) ?? [];
  return path === undefined || isAbsolute(path)
    ? range
    : `file:${relative(to, resolve(from, path)).replaceAll(sep, '/')}`;
}
