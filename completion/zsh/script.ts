import completing from './complete.zsh';
import answering from './tables.zsh';
import { arraysFor, codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function zshScript(request: ScriptRequest): string {
  const { commandName, tables } = request;
  const { quote: quoted } = shellNamed('zsh');
  const id = identifierFor(commandName);
  const code = [
    ...arraysFor(request).map(([name, items]) => `typeset -ga ${name}=(${items.map(quoted).join(' ')})`),
    `typeset -g ${id}_name=${commandName}`,
    codeFor(request, completing),
    tables ? codeFor(request, answering) : `${id}_answer() { return 1 }`,
    `${id}_register`,
  ];
  return [
    `#compdef ${commandName}`,
    `# TAB completion for ${commandName}. Save this script as _${commandName} in a directory of fpath,`,
    '# or source it in ~/.zshrc:',
    `#   source <(${initCommand(request, 'zsh')})`,
    "# The code is quoted, so that it is read under zsh's own options and without aliases.",
    `function ${id}_define {`,
    '  \\builtin emulate -L zsh -o no_aliases',
    '  \\builtin eval "$1"',
    '}',
    `${id}_define ${quoted(code.join('\n'))}`,
    '# From fpath, this file runs on the first TAB, and must answer that one too.',
    'case "${ZSH_EVAL_CONTEXT-}" in',
    `  *loadautofunc) ${id} "$@" ;;`,
    'esac\n',
  ].join('\n');
}
