// Where classargs has been installed, and by which package manager.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../../contract/errors';
import { quoted } from '../../text/printable';
import { dependsOn, readManifest } from './manifest';

const hasClassargs = (folder: string): boolean => existsSync(join(folder, 'node_modules', 'classargs'));

/** In a workspace the package lies further up, and the folder's own package.json names it. */
export function checkInstalledIn(folder: string): void {
  if (hasClassargs(folder) || dependsOn(readManifest()?.content ?? {}, 'classargs')) return;
  let above = dirname(folder);
  while (!hasClassargs(above) && above !== dirname(above)) above = dirname(above);
  if (!hasClassargs(above))
    throw new CommandError("classargs is not installed in this folder. Install it here, and run 'npx classargs init'.");
  throw new CommandError(
    [
      `classargs is installed in the parent folder ${quoted(above)}, and not in this one. Nothing was changed.`,
      'npm installs into the nearest folder that has a package.json or node_modules. To mend that:',
      "  1. If it does not belong there, run 'npm uninstall classargs' in that folder.",
      "  2. Run 'npm init -y' in this folder, and install classargs again.",
      "  3. Run 'npx classargs init' again.",
    ].join('\n'),
  );
}

export function nextCommands(command: string): string {
  const isPnpm = existsSync('pnpm-lock.yaml') || process.env.npm_config_user_agent?.startsWith('pnpm/');
  const manager = isPnpm ? 'pnpm' : 'npm';
  return [
    'Next:',
    `  ${manager} install`,
    // pnpm would pass the `--` on.
    `  ${manager} run dev ${isPnpm ? '' : '-- '}greet Ada`,
    `  ${manager} test`,
    '',
    `To have ${command} as a command with TAB completion:`,
    `  ${manager} run build`,
    `  ${isPnpm ? 'pnpm link --global' : 'npm install --global .'}`,
    `  ${command} completion install`,
  ].join('\n');
}
