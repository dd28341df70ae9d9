// A small program as most are written: node typical-run.mjs ENTRY-FILE WORDS...
// The build runs it to see which functions nearly every call needs.
import { pathToFileURL } from 'node:url';

const [entry, ...words] = process.argv.slice(2);
const loaded = await import(pathToFileURL(entry));
const { CLI, Command, Integer, NamedArgument, PositionalArgument, SubCommands } = loaded.default ?? loaded;

/** What a compiler emits for standard decorators. */
function declare(target, command, fields) {
  const metadata = (target[Symbol.metadata] = {});
  for (const [name, decorator] of Object.entries(fields)) decorator(undefined, { kind: 'field', name, metadata });
  command(target, { kind: 'class', name: target.name, metadata });
  return target;
}

const Copy = declare(
  class {
    files = [];
    retries = 0;
    mode = 'fast';
    dryRun = false;
  },
  Command('copy').Description('Copy.'),
  {
    files: PositionalArgument.Description('Files.'),
    retries: NamedArgument('retries', 'r').Type(Integer),
    mode: NamedArgument.AllowedValues('fast', 'safe'),
    dryRun: NamedArgument,
  },
);
const Tool = declare(
  class {
    name = '';
    command;
  },
  Command('tool'),
  { name: NamedArgument, command: SubCommands(Copy).Required() },
);

await CLI(Tool, { completionCommand: true }).main(() => 0, words);
