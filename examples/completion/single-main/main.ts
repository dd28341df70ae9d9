#!/usr/bin/env node
// One entry file for both executables: ARGPARSE_COMPLETION turns its `main` into the completer.
import { statSync } from 'node:fs';
import { CLI, Command, existingFile, NamedArgument, PositionalArgument } from 'classargs';

const UNITS = { bytes: 1, kib: 1024, mib: 1024 ** 2 };

@(Command('sizes').Description('Print the sizes of files.'))
class Sizes {
  @(PositionalArgument.Description('Files to measure.').Validation(existingFile())) files: string[] = [];
  @(NamedArgument('unit', 'u').AllowedValues('bytes', 'kib', 'mib').Description('The unit.')) unit: keyof typeof UNITS =
    'bytes';
}

void CLI(Sizes).main(({ files, unit }) => {
  for (const file of files) console.log(`${Math.ceil(statSync(file).size / UNITS[unit])}\t${file}`);
});
