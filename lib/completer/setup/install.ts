// `install` and `uninstall`: which files change, and how.
import type { ShellName } from '../../../completion/shells';
import type { Environment } from '../../contract/config';
import { UsageError } from '../../contract/errors';
import { pathKind, paths } from '../../host/files';
import { isWindows } from '../../host/process';
import { literalPattern } from '../../text/literal-pattern';
import { escapeControls, quoted } from '../../text/printable';
import { applyChanges, type FileChange, readBytesAsText, utf8Bytes } from './file-changes';
import { Obstacle, type SetupWording } from './obstacle';
import { dataFolder, type ShellFiles, shellFilesOf } from './shell-files';
import { loadingLine, manualSteps } from './shell-lines';
import { realPath } from './target';

export interface Installation {
  readonly shell: ShellName;
  readonly commandName: string;
  readonly env: Environment;
  readonly dryRun: boolean;
  readonly say: SetupWording;
}

const OWN_MARK = 'Installed by classargs. The uninstall command removes this file.';

/** The shells that run on Windows, where their scripts would find no /bin/sh. */
const NEED_POSIX_SHELL: readonly ShellName[] = ['nu', 'elvish'];

/** Returns the report for the user. `init` is the command that prints the script. */
export function install(installation: Installation, script: string, init: string): string {
  const { shell, commandName, say } = installation;
  if (isWindows() && NEED_POSIX_SHELL.includes(shell)) throw new UsageError(say.setupNotOnWindows({ shell }));
  try {
    return report(
      changesToInstall(installation, script),
      installation,
      say.setupAlreadyInstalled({ program: commandName, shell }),
      say.setupInstalled({ shell }),
    );
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    const byHand = say.setupByHand(manualSteps(shell, init, commandName));
    throw new UsageError(`${error.explain(say)}\n${byHand}`, { cause: error.cause });
  }
}

function changesToInstall(installation: Installation, script: string): FileChange[] {
  const { shell, commandName } = installation;
  const { autoloaded, loadsIt, startUp, others, obstacle } = filesFor(installation);
  if (obstacle) throw obstacle;
  const usesLine = !loadsIt || removals(startUp, commandName).length > 0;
  const path = usesLine || autoloaded === undefined ? keptScript(installation) : autoloaded;
  const before = readBytesAsText(path);
  if (before !== undefined && !before.includes(OWN_MARK))
    throw new Obstacle((say) => say.setupFileForeign({ file: quoted(path) }));
  const text = `${script}${shell === 'tcsh' ? ':' : '#'} ${OWN_MARK}\n`;
  const lines = (usesLine ? startUp : []).map((file) => addition(file, loadingLine(shell, path, file), commandName));
  // A line in a file that the shell does not read is of no use, and a file made for it may hide the user's own.
  const misplaced = others.filter((other) => !startUp.some((file) => realPath(file) === realPath(other)));
  return [{ path, before, after: utf8Bytes(text) }, ...lines, ...removals(misplaced, commandName)];
}

function addition(path: string, line: string, commandName: string): FileChange {
  const before = readBytesAsText(path);
  if (before?.includes('\0')) throw new Obstacle((say) => say.setupFileUtf16({ file: quoted(path) }));
  if (before?.includes('# SIG # Begin signature block'))
    throw new Obstacle((say) => say.setupFileSigned({ file: quoted(path) }));
  return { path, before, after: withLine(before, utf8Bytes(line), commandName) };
}

/** The changes that take our line out of those files that have it. */
function removals(files: readonly string[], commandName: string): FileChange[] {
  return [...new Map(files.map((path) => [realPath(path), path])).values()]
    .filter((path) => pathKind(path) === 'file')
    .map((path) => ({ path, before: readBytesAsText(path) }))
    .map((file) => ({ ...file, after: withoutLine(file.before, commandName) }))
    .filter(({ before, after }) => before !== after);
}

export function uninstall(installation: Installation): string {
  const { shell, commandName, say } = installation;
  try {
    const ifNone = say.setupNotInstalled({ program: commandName, shell });
    return report(changesToUninstall(installation), installation, ifNone, say.setupUninstalled);
  } catch (error) {
    throw error instanceof Obstacle ? new UsageError(error.explain(say), { cause: error.cause }) : error;
  }
}

function changesToUninstall(installation: Installation): FileChange[] {
  const { commandName } = installation;
  const { autoloaded, startUp, others } = filesFor(installation);
  const changes = removals([...startUp, ...others], commandName);
  for (const path of [keptScript(installation), ...(autoloaded === undefined ? [] : [autoloaded])]) {
    const before = readBytesAsText(path);
    if (before?.includes(OWN_MARK)) changes.push({ path, before, after: undefined });
  }
  return changes;
}

function filesFor({ shell, commandName, env }: Installation): ShellFiles {
  const isUsers = (path: string): boolean =>
    pathKind(path) !== 'missing' && !removals([path], commandName).some(({ after }) => after === undefined);
  return shellFilesOf(shell, commandName, env, isUsers);
}

const keptScript = ({ shell, commandName, env }: Installation): string =>
  paths().join(dataFolder(env), 'classargs', `${commandName}.${shell === 'powershell' ? 'ps1' : shell}`);

function report(
  planned: readonly FileChange[],
  { dryRun, say }: Installation,
  ifNone: string,
  closing: string,
): string {
  const changes = planned.filter(({ before, after }) => before !== after);
  if (changes.length === 0) return `${ifNone}\n`;
  if (!dryRun) applyChanges(changes);
  const lines = changes.map(({ path, before, after }) => {
    const change = after === undefined ? 'remove' : before === undefined ? 'write' : 'change';
    return say.setupChange({ change, path: escapeControls(path), isDryRun: dryRun });
  });
  return `${[...lines, ...(dryRun ? [] : [closing])].join('\n')}\n`;
}

// The line's closing comment says what else was added with it, so that `uninstall` restores the file byte for byte.
const NEW_FILE = ' (and this file)';
const NEW_BREAK = ' (and the break before it)';

/** It belongs to the file, and not to the first line. */
const BYTE_ORDER_MARK = '\xef\xbb\xbf';

const markFor = (commandName: string): string => utf8Bytes(` # classargs completion for ${commandName}`);

function linePattern(commandName: string): RegExp {
  return new RegExp(
    `(?<=^(?!${BYTE_ORDER_MARK})|^${BYTE_ORDER_MARK}|\\n)[^\\n]*(${literalPattern(markFor(commandName))}(${literalPattern(NEW_FILE)}|${literalPattern(NEW_BREAK)})?)(\\r?\\n|$)`,
  );
}

function withLine(text: string | undefined, line: string, commandName: string): string {
  const pattern = linePattern(commandName);
  if (text === undefined) return `${line}${markFor(commandName)}${NEW_FILE}\n`;
  if (pattern.test(text)) return text.replace(pattern, (_, mark: string, _added, end: string) => line + mark + end);
  const isUnfinished = text !== '' && !text.endsWith('\n');
  return `${text}${isUnfinished ? '\n' : ''}${line}${markFor(commandName)}${isUnfinished ? NEW_BREAK : ''}\n`;
}

function withoutLine(text: string | undefined, commandName: string): string | undefined {
  const found = text === undefined ? null : linePattern(commandName).exec(text);
  if (text === undefined || !found) return text;
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  if (found[2] === NEW_FILE && ['', BYTE_ORDER_MARK].includes(before + after)) return undefined;
  return withoutLine(found[2] === NEW_BREAK && after === '' ? before.slice(0, -1) : before + after, commandName);
}
