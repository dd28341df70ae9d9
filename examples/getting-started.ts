// Prints the first lines of files.
import { readFileSync } from 'node:fs';
import { CLI, Command, existingFile, inRange, Integer, NamedArgument, PositionalArgument } from 'classargs';

@(Command('first').Description('Print the first lines of each file.'))
class First {
  @(PositionalArgument.Description('Files to read.').Validation(existingFile()))
  files: string[] = [];

  @(NamedArgument('lines', 'n').Type(Integer).Validation(inRange(1, Infinity)).Description('How many lines.'))
  lines = 10;

  @NamedArgument.Description('Number the lines.')
  number = false;
}

void CLI(First).main(({ files, lines, number }) => {
  for (const file of files) {
    const all = readFileSync(file === '-' ? 0 : file, 'utf8').match(/.*\n|.+/g) ?? [];
    const shown = all.slice(0, lines).map((line, at) => (number ? `${at + 1}\t${line}` : line));
    process.stdout.write(shown.join(''));
  }
});
