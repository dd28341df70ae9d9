// Works out all that `init` writes in the current folder, before anything is written.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type FileChange, readBytesAsText, utf8Bytes } from '../../completer/setup/file-changes';
import { CommandError } from '../../contract/errors';
import { completed, type Manifest, manifestText, readManifest } from './manifest';
import { commandNameOf } from './names';

/** This code is bundled into dist/, beside which the template is shipped. */
const TEMPLATE = join(__dirname, '..', 'template');

/** The tool's name in the template. */
const TEMPLATE_NAME = 'my-tool';

/** Throws a `CommandError` that lists all that is in the way. */
export function planFor(name: string): FileChange[] {
  const templateText = (file: string): string =>
    readFileSync(join(TEMPLATE, file), 'utf8').replaceAll(TEMPLATE_NAME, commandNameOf(name));
  const copied = [...filesIn('src'), ...filesIn('test'), 'tsconfig.json'];
  refuseIfAny([...new Set([...copied, 'package.json', '.gitignore'].flatMap(obstacleOnPath))]);

  const copies = copied.map((path) => ({ path, before: readBytesAsText(path), after: utf8Bytes(templateText(path)) }));
  const own = readManifest();
  const template = JSON.parse(templateText('package.json')) as Manifest;
  const devDependencies = { ...(template.devDependencies as Manifest), classargs: `^${CLASSARGS_VERSION}` };
  const { content, obstacles } = completed(own?.content ?? {}, { ...template, name, devDependencies });
  refuseIfAny([
    ...copies.flatMap(({ path, before, after }) => ([undefined, after].includes(before) ? [] : `${path} exists.`)),
    ...obstacles,
  ]);
  const manifest = { before: own && utf8Bytes(own.text), after: utf8Bytes(manifestText(content, own?.text)) };
  // npm leaves a file named .gitignore out of a package.
  return [...copies, gitignoreWith(templateText('gitignore')), { path: 'package.json', ...manifest }].filter(
    ({ before, after }) => before !== after,
  );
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
    ['Nothing was changed, because this is in the way:', ...lines, 'Move it away, or start in an empty folder.'].join(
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
