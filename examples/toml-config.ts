// Finds lines in files. Its settings come from the command line, the environment, or a TOML file.
import { readFileSync } from 'node:fs';
import { CLI, Command, ConfigFile, existingFile, Integer, NamedArgument, PositionalArgument } from 'classargs';
import { parse } from 'smol-toml';

@(Command('find-lines').Description('Print the lines that contain a text.'))
class FindLines {
  @ConfigFile({ parse })
  @(NamedArgument('config', 'c').Description('A TOML file of settings.'))
  config = 'find-lines.toml';

  @(PositionalArgument.Description('Files to search.').Validation(existingFile())) files: string[] = [];
  @(NamedArgument.Required().Description('What to look for.')) text = '';
  @NamedArgument.Description('Match in any letter case.') ignoreCase = false;
  @(NamedArgument.Type(Integer).EnvFallback('FIND_LINES_LIMIT').Description('The most lines to print.')) limit = 100;
}

void CLI(FindLines, { responseFiles: true }).main(({ files, text, ignoreCase, limit }) => {
  const fold = (line: string): string => (ignoreCase ? line.toLowerCase() : line);
  const lines = files.flatMap((file) => readFileSync(file === '-' ? 0 : file, 'utf8').split('\n'));
  const found = lines.filter((line) => fold(line).includes(fold(text))).slice(0, limit);
  for (const line of found) console.log(line);
  return found.length > 0 ? 0 : 1;
});
