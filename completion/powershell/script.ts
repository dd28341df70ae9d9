import completing from './complete.ps1';
import { codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

/** The code stands in a module of its own, which keeps its functions and preferences apart from the user's. */
export function powershellScript(request: ScriptRequest): string {
  const { commandName, target } = request;
  const { quote: quoted } = shellNamed('powershell');
  const { search, fileName, subcommand, file, packageName, words } = target;
  const settings = { Name: commandName, Search: search, Completer: fileName, Subcommand: subcommand, Recorded: file };
  return [
    `# TAB completion for ${commandName}. Add to $PROFILE:`,
    `#   & ${initCommand(request, 'powershell')} | Out-String | Invoke-Expression`,
    `$null = New-Module -Name ${identifierFor(commandName)} -ScriptBlock {`,
    '$Target = @{',
    ...Object.entries({ ...settings, Package: packageName }).map(([name, value]) => `    ${name} = ${quoted(value)}`),
    `    Words = @(${words.map(quoted).join(', ')})`,
    '}',
    codeFor(request, completing),
    '}\n',
  ].join('\n');
}
