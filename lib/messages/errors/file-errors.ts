// The messages for config files and response files.
import { refuseLeftOut } from '../../contract/left-out';
import { translated } from '../../contract/messages';
import { configTexts } from '../../locales/en/config-files';
import { commandAt } from '../../model/model';
import type { FileProblem, KeyProblem, Warning } from '../../parse/problem';
import { quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { type Explanation, inOneLine } from '../explanation';
import { echoConfigPath, echoResponsePath, MASK } from '../secrets/echo';
import { faultText } from './file-faults';
import { keyError } from './key-errors';

declare const CLASSARGS_FILES: boolean | undefined;

export function fileError(problem: FileProblem, context: MessageContext): Explanation {
  return typeof CLASSARGS_FILES === 'undefined' || CLASSARGS_FILES
    ? problem.kind === 'config-key'
      ? keyError(problem, context)
      : wholeFileError(problem, context)
    : refuseLeftOut('files', 'CLI()', 'reading a file');
}

export function noSettingsWarning(warning: Extract<Warning, { kind: 'no-settings' }>, context: MessageContext): string {
  return typeof CLASSARGS_FILES === 'undefined' || CLASSARGS_FILES
    ? noSettings(warning, context)
    : refuseLeftOut('files', 'CLI()', 'reading a file');
}

function noSettings({ argument, path }: Extract<Warning, { kind: 'no-settings' }>, context: MessageContext): string {
  const say = translated(configTexts, context.scan.named.settings.messages);
  const sentence = say.configEmpty({ file: quoted(echoConfigPath(context, argument, path, false)) });
  return /\.[cm]?[jt]s$/.test(path) ? inOneLine(sentence, say.hintDefaultExport) : sentence;
}

function wholeFileError(problem: Exclude<FileProblem, KeyProblem>, context: MessageContext): Explanation {
  const say = translated(configTexts, context.scan.named.settings.messages);
  const { fault, at } = problem;
  const reason = faultText(fault, context);
  const isNoFile = ['missing', 'unreadable', 'no-files'].includes(fault.kind);
  if (problem.kind === 'config-file') {
    const { argument, path } = problem;
    const sentence =
      fault.kind === 'no-explorer'
        ? say.configReaderFailed({ reason })
        : path === undefined
          ? say.configSearchFailed({ reason })
          : say.configFault({ file: quoted(echoConfigPath(context, argument, path, isNoFile)), ...at, reason });
    // Of several files, this also tells which one was searched for.
    const hasLayers = commandAt(context.scan.level.command, argument.depth).configFiles.length > 1;
    const needsHint = hasLayers && path === undefined && fault.kind !== 'no-explorer' && !argument.spec.hidden;
    const hints = needsHint ? [say.hintSearchOf({ name: quoted(argument.label) })] : [];
    return { sentence, hints, code: 'config-file', argument: argument.label };
  }
  const { namedIn } = problem;
  const shown = echoResponsePath(context, problem.path, isNoFile);
  return {
    sentence: say.responseFileFault({
      file: quoted(shown ?? MASK),
      ...at,
      ...(namedIn && { namedIn: quoted(namedIn.path), namedAt: String(namedIn.line) }),
      reason,
    }),
    hints: shown === undefined ? [say.hintFileNameMasked] : [],
    code: 'response-file',
  };
}
