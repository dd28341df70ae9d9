// A new user's empty folder and shell, with the Node and the package managers that a test chooses.
import { dirname, join } from 'node:path';
import { tokensOf } from '../docs/pages';
import { folder, output, PLAIN_ENV } from '../support/files';
import { TARBALL, toolchain } from './installation';

export const blocksOf = (page: string) => tokensOf(page).filter(({ type }) => type === 'fence');

export const filesOf = (page: string) =>
  Object.fromEntries(
    blocksOf(page).flatMap(({ info, content }) => (info.includes(' ') ? [[info.split(' ')[1], content]] : [])),
  );

export const QUICK_START = blocksOf('README.md')
  .find(({ info }) => info === 'sh')!
  .content.replace(/path\/to\/\S+/, TARBALL);

/** The commands of each package manager. Without one of these, npm is the one that runs the tests. */
export const MANAGERS = {
  'npm 12': {
    npm: `node '${toolchain('npm-12/bin/npm-cli.js')}'`,
    npx: `node '${toolchain('npm-12/bin/npx-cli.js')}'`,
  },
  'pnpm 10': { pnpm: `node '${toolchain('pnpm/bin/pnpm.cjs')}'` },
  'pnpm 11': { pnpm: `node '${toolchain('pnpm-11/bin/pnpm.mjs')}'` },
  'pnpm 12': { pnpm: `'${toolchain('pnpm-12/pnpm')}'` },
  'Yarn 4': { yarn: `node '${toolchain('@yarnpkg/cli-dist/bin/yarn.js')}'` },
  Bun: { bun: `'${toolchain('.bin/bun')}'` },
};

/** An empty folder whose path has a space, and a shell in it. What is installed globally goes into `prefix`. */
export function emptyFolder(node = process.execPath, commands: Record<string, string> = MANAGERS['pnpm 10']) {
  const cwd = join(folder({ 'My Tool/': '' }), 'My Tool');
  const bin = folder(
    Object.fromEntries(Object.entries(commands).map(([name, start]) => [name, `#!/bin/sh\nexec ${start} "$@"\n`])),
  );
  const prefix = folder({ 'bin/': '', 'lib/': '' });
  // Under CI, pnpm and Yarn refuse to change a lock file, which a new user's first install does.
  const outer = Object.entries(process.env).filter(([name]) => !/^CI$|^npm_(?!config_(?:registry|cache)$)/.test(name));
  const env = {
    ...Object.fromEntries(outer),
    PATH: `${bin}:${dirname(node)}:${prefix}/bin:${prefix}:${PLAIN_ENV.PATH}`,
    npm_config_prefer_offline: 'true',
    npm_config_prefix: prefix,
    PNPM_HOME: prefix,
    BUN_INSTALL: prefix,
    YARN_ENABLE_TELEMETRY: 'false',
  };
  return {
    cwd,
    env,
    prefix,
    shell: (code: string, at = cwd) => output('sh', ['-ec', `exec 2>&1\n${code}`], { cwd: at, env }),
  };
}

/** Runs the commands of each `console` block of a page, which must print what the page shows. */
export function replayTranscripts(page: string, shell: (code: string) => string) {
  for (const { content } of blocksOf(page).filter(({ info }) => info === 'console'))
    expect(
      content
        .match(/^\$ .*\n/gm)!
        .map((line) => line + shell(line.slice(2)))
        .join(''),
    ).toBe(content);
}
