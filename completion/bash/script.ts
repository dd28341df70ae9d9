import completing from './complete.bash';
import line from './line.bash';
import paths from './paths.bash';
import answering from './tables.bash';
import { quote } from '../posix';
import { arraysFor, codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';

export function bashScript(request: ScriptRequest): string {
  const { commandName, tables } = request;
  const id = identifierFor(commandName);
  return [
    `# TAB completion for ${commandName}. Source this script, or add to ~/.bashrc:`,
    `#   eval "$(${initCommand(request, 'bash')})"`,
    '# shellcheck shell=bash disable=SC1003,SC1112,SC2016,SC2034,SC2054,SC2088,SC2191',
    // An alias would be written into the functions as they are read.
    `if \\shopt -q expand_aliases; then ${id}_aliases=-s; else ${id}_aliases=-u; fi`,
    '\\shopt -u expand_aliases',
    ...arraysFor(request).map(([name, items]) => `${name}=(${items.map(quote).join(' ')})`),
    ...[completing, line, paths].map((code) => codeFor(request, code)),
    tables ? codeFor(request, answering) : `${id}_answer() { return 1; }`,
    `${id}_register ${commandName}`,
    `shopt "$${id}_aliases" expand_aliases`,
    `\\unset ${id}_aliases\n`,
  ].join('\n');
}
