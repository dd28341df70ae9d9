// Works out all that `init` writes in the current folder, before anything is written.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type FileChange, readBytesAsText, utf8Bytes } from '../../completer/setup/file-changes';
import { CommandError } from '../../contract/errors';
import type { Manifest } from '../manifests';
import { filesObstacle, typeObstacle } from './existing-package';
import { completed, type ManifestFile, manifestText } from './manifest';
import type { Names } from './names';
import {
  asksAboutScripts,
  commandsOf,
  type PackageManager,
  PNPM_WORKSPACE,
  pnpmWorkspaceFile,
} from './package-manager';

/** This code is bundled into dist/, beside which the template is shipped. */
const TEMPLATE = join(__dirname, '..', 'template');

/** The last version that reads packages under Yarn's Plug'n'Play. */
const TYPESCRIPT_FOR_PLUG_AND_PLAY = '~6.0.3';

/** esbuild works without its install script. */
const PNPM_SETTINGS = 'allowBuilds:\n  esbuild: false\n';

const YARN_IGNORES = '.pnp.*\n.yarn/install-state.gz\n.yarn/unplugged/\n';

export interface NewTool {
  readonly own: ManifestFile | undefined;
  readonly names: Names;
  readonly manager: PackageManager;
  readonly classargsRange: string;
}

/** Throws a `CommandError` that lists all that is in the way. */
export function planFor(tool: NewTool): FileChange[] {
  const { own, manager } = tool;
  const copied = [...filesIn('src'), ...filesIn('test'), 'tsconfig.json'];
  refuseIfAny([...new Set([...copied, 'package.json', '.gitignore'].flatMap(obstacleOnPath))]);

  const copies = copied.map((path) => ({
    path,
    before: readBytesAsText(path),
    after: utf8Bytes(templateText(path, tool)),
  }));
  const { content, obstacles } = completed(own?.content ?? {}, wantedManifest(tool));
  refuseIfAny([
    ...copies.flatMap(({ path, before, after }) => ([undefined, after].includes(before) ? [] : `${path} exists.`)),
    ...obstacles,
    ...[typeObstacle(own?.content ?? {}), filesObstacle(own?.content ?? {}, copied)].flatMap((each) => each ?? []),
  ]);
  // npm leaves a file named .gitignore out of a package.
  const ignored =
    templateText('gitignore', tool) +
    (manager.name === 'yarn' ? 'package.tgz\n' : '') +
    (manager.hasPlugAndPlay ? YARN_IGNORES : '');
  const manifest = { before: own && utf8Bytes(own.text), after: utf8Bytes(manifestText(content, own?.text)) };
  return [...copies, ...optionalFiles(tool), gitignoreWith(ignored), { path: 'package.json', ...manifest }].filter(
    ({ before, after }) => before !== after,
  );
}

/** The template has the names `my-tool` and `my-package`, and the commands of npm. */
function templateText(file: string, { names, manager }: NewTool): string {
  const { dev, test } = commandsOf(manager, '');
  const words = new Map([
    ['my-tool', names.command],
    ['my-package', names.packageName],
    ['npm install\n', `${manager.name} install\n`],
    ['npm run dev -- greet Ada', dev],
    ['npm test', test],
    ['npm run check:docs -- --update', `${manager.name} run check:docs ${manager.name === 'npm' ? '-- ' : ''}--update`],
    ['npm run build', `${manager.name} run build`],
  ]);
  const text = readFileSync(join(TEMPLATE, file), 'utf8');
  return text.replace(new RegExp([...words.keys()].join('|'), 'g'), (word) => words.get(word) ?? word);
}

function wantedManifest(tool: NewTool): Manifest {
  const text = templateText('package.json', tool);
  // The author's own README may have no call of the tool yet, and the check would fail for that.
  const isReadmeOurs = !hasReadme() || readBytesAsText('README.md')?.includes('<!-- classargs help');
  const template = JSON.parse(isReadmeOurs ? text : text.replace(' --docs README.md', '')) as Manifest;
  const devDependencies = {
    ...(template.devDependencies as Manifest),
    ...(tool.manager.hasPlugAndPlay && { typescript: TYPESCRIPT_FOR_PLUG_AND_PLAY }),
    classargs: tool.classargsRange,
  };
  return { ...template, name: tool.names.packageName, devDependencies };
}

const hasReadme = (): boolean => readdirSync('.').some((name) => /^readme(?:\.|$)/i.test(name));

/** These are written only where there is none. */
function optionalFiles(tool: NewTool): FileChange[] {
  const needsSettings = asksAboutScripts(tool.manager) && pnpmWorkspaceFile() === undefined;
  const newFile = (path: string, text: string): FileChange => ({ path, before: undefined, after: utf8Bytes(text) });
  return [
    ...(hasReadme() ? [] : [newFile('README.md', templateText('README.md', tool))]),
    ...(needsSettings ? [newFile(PNPM_WORKSPACE, PNPM_SETTINGS)] : []),
  ];
}

const filesIn = (folder: string): string[] =>
  readdirSync(join(TEMPLATE, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );

/** A link could lead out of the current folder. */
function obstacleOnPath(file: string): string[] {
  const steps = [file];
  for (let step = dirname(file); step !== '.'; step = dirname(step)) steps.unshift(step);
  for (const step of steps) {
    const found = lstatSync(step, { throwIfNoEntry: false });
    if (!found) break;
    if (found.isSymbolicLink()) return [`${step} is a link.`];
    if (step === file ? !found.isFile() : !found.isDirectory())
      return [`${step} is no ${step === file ? 'file' : 'folder'}.`];
  }
  return [];
}

function refuseIfAny(obstacles: readonly string[]): void {
  if (obstacles.length === 0) return;
  const lines = obstacles.map((each) => `  ${each}`);
  throw new CommandError(
    ['Nothing was changed, because this is in the way:', ...lines, 'Change that, or start in an empty folder.'].join(
      '\n',
    ),
  );
}

function gitignoreWith(wanted: string): FileChange {
  const path = '.gitignore';
  const before = readBytesAsText(path);
  if (before?.includes('\0')) refuseIfAny([`${path} is UTF-16, which git cannot read.`]);
  const patternsIn = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const bare = (pattern: string): string => pattern.replace(/^(?:\xef\xbb\xbf)?\/?|\/$/g, '');
  const present = patternsIn(before ?? '').map(bare);
  const missing = patternsIn(wanted).filter((pattern) => pattern !== '' && !present.includes(bare(pattern)));
  const lineBreak = before?.includes('\r\n') ? '\r\n' : '\n';
  const lastBreak = before && missing.length > 0 && !before.endsWith('\n') ? lineBreak : '';
  return { path, before, after: (before ?? '') + lastBreak + missing.map((line) => line + lineBreak).join('') };
}
