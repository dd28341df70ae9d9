// The command line alone. The completer imports nothing else, so it starts fast however large the program grows.
import { readFile } from 'node:fs/promises';
import {
  type Candidate,
  CLI,
  Command,
  type CompletionContext,
  NamedArgument,
  PositionalArgument,
  SubCommands,
} from 'classargs';

export async function readScripts(directory: string): Promise<Map<string, string>> {
  const { scripts = {} } = JSON.parse(await readFile(`${directory}/package.json`, 'utf8')) as {
    scripts?: Record<string, string>;
  };
  return new Map(Object.entries(scripts));
}

async function scriptNames(_prefix: string, { values }: CompletionContext): Promise<Candidate[]> {
  const scripts = await readScripts(values.get('directory')?.at(-1) ?? '.');
  return [...scripts].map(([value, description]) => ({ value, description }));
}

@(Command('list').Description('Print the names of all scripts.'))
export class List {}

@(Command('show').Description('Print what a script runs.'))
export class Show {
  @(PositionalArgument.Description("The script's name.").Complete(scriptNames)) script = '';
}

@(Command('scripts').Description('Look at the scripts of a package.json.'))
class Scripts {
  @(NamedArgument('directory', 'C').Description("The package's directory.").Complete('directory')) directory = '.';
  @(SubCommands(List, Show).Required()) command!: List | Show;
}

export const cli = CLI(Scripts);
