// `install` and `uninstall`: which files change, and how.
import type { ShellName } from '../../../completion/shells';
import type { Environment } from '../../contract/config';
import { UsageError } from '../../contract/errors';
import { paths } from '../../host/files';
import { escapeControls, quoted } from '../../text/printable';
import { applyChanges, type FileChange, readBytesAsText, utf8Bytes } from './file-changes';
import { dataFolder, shellFilesOf } from './shell-files';

export interface Installation {
  readonly shell: ShellName;
  readonly commandName: string;
  readonly env: Environment;
  readonly dryRun: boolean;
}

const OWN_MARK = 'Installed by classargs. The uninstall command removes this file.';

/** Returns the report for the user. */
export function install(installation: Installation, script: string): string {
  const { shell, commandName, env } = installation;
  const { autoloaded, loadsIt, startUp } = shellFilesOf(shell, commandName, env);
  const rest = startUp && readBytesAsText(startUp.path);
  const usesLine = startUp !== undefined && (!loadsIt || withoutLine(rest, commandName) !== rest);
  const path = usesLine || autoloaded === undefined ? keptScript(installation) : autoloaded;
  const before = readBytesAsText(path);
  if (before !== undefined && !before.includes(OWN_MARK)) {
    throw new UsageError(
      `${quoted(path)} was not installed by this command, so it is left as it is. Move it away and try again.`,
    );
  }
  const text = `${script}${shell === 'tcsh' ? ':' : '#'} ${OWN_MARK}\n`;
  const changes: FileChange[] = [{ path, before, after: utf8Bytes(text) }];
  if (usesLine)
    changes.push({
      path: startUp.path,
      before: rest,
      after: withLine(rest, utf8Bytes(startUp.lineFor(path)), commandName),
    });
  return report(
    changes,
    installation,
    `TAB completion for ${commandName} is already set up in ${shell}.`,
    `Start a new ${shell} to use it.`,
  );
}

export function uninstall(installation: Installation): string {
  const { shell, commandName, env } = installation;
  const { autoloaded, startUp } = shellFilesOf(shell, commandName, env);
  const changes: FileChange[] = [];
  if (startUp) {
    const before = readBytesAsText(startUp.path);
    changes.push({ path: startUp.path, before, after: withoutLine(before, commandName) });
  }
  for (const path of [keptScript(installation), ...(autoloaded === undefined ? [] : [autoloaded])]) {
    const before = readBytesAsText(path);
    if (before?.includes(OWN_MARK)) changes.push({ path, before, after: undefined });
  }
  return report(
    changes,
    installation,
    `TAB completion for ${commandName} is not set up in ${shell}.`,
    'Shells that are open keep it until they end.',
  );
}

const keptScript = ({ shell, commandName, env }: Installation): string =>
  paths().join(dataFolder(env), 'classargs', `${commandName}.${shell}`);

function report(planned: readonly FileChange[], { dryRun }: Installation, ifNone: string, closing: string): string {
  const changes = planned.filter(({ before, after }) => before !== after);
  if (changes.length === 0) return `${ifNone}\n`;
  if (!dryRun) applyChanges(changes);
  const lines = changes.map(({ path, before, after }) => {
    const [would, did] =
      after === undefined ? ['remove', 'Removed'] : before === undefined ? ['write', 'Wrote'] : ['change', 'Changed'];
    return `${dryRun ? `Would ${would}` : did} ${escapeControls(path)}`;
  });
  return `${[...lines, ...(dryRun ? [] : [closing])].join('\n')}\n`;
}

// The line's closing comment says what else was added with it, so that `uninstall` restores the file byte for byte.
const NEW_FILE = ' (and this file)';
const NEW_BREAK = ' (and the break before it)';

const markFor = (commandName: string): string => utf8Bytes(` # classargs completion for ${commandName}`);

function linePattern(commandName: string): RegExp {
  const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(
    `(?<=^|\\n)[^\\n]*(${literal(markFor(commandName))}(${literal(NEW_FILE)}|${literal(NEW_BREAK)})?)(\\r?\\n|$)`,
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
  if (found[2] === NEW_FILE && before + after === '') return undefined;
  return withoutLine(found[2] === NEW_BREAK && after === '' ? before.slice(0, -1) : before + after, commandName);
}
