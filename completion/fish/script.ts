import completing from './complete.fish';
import answering from './tables.fish';
import { arraysFor, codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function fishScript(request: ScriptRequest): string {
  const { commandName, tables } = request;
  const id = identifierFor(commandName);
  return [
    `# TAB completion for ${commandName}. Save this script as ~/.config/fish/completions/${commandName}.fish,`,
    '# or source it in config.fish:',
    `#   ${initCommand(request, 'fish')} | source`,
    ...arraysFor(request).map(([name, items]) => ['set -g', name, ...items.map(shellNamed('fish').quote)].join(' ')),
    codeFor(request, completing),
    tables ? codeFor(request, answering) : `function ${id}_answer\n    return 1\nend`,
    `complete -c ${commandName} -e`,
    `complete -c ${commandName} -f -k -a '(${id})'\n`,
  ].join('\n');
}
