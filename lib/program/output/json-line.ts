// Whether a line that asks for help, or fails, asks for JSON. No field is filled then, so the words and variables tell.
import { variableFor } from '../../model/arguments/variables';
import type { Command } from '../../model/model';
import { unlessUnloaded } from '../../model/subcommands/lazy';
import { useOfText } from '../../parse/bind/environment';
import type { TypedUse } from '../../parse/bind/value-source';
import { predictions } from '../../parse/parts';
import type { Scan } from '../../parse/scan/scan-state';
import { isValueOfFlag, readWord } from '../../parse/scan/word';

/** `commands` are those that the line reaches, and that have a `JsonArgument`. */
export function isAskedByLine(scan: Scan, commands: readonly Command[]): boolean {
  const use = lastUseIn(scan, commands) ?? commands.flatMap(usesInVariables).at(-1);
  // Whoever gives the flag a value that is refused, as in `--json=maybe`, gets that error as JSON.
  return use !== undefined && !predictions().predict(use).isOff;
}

function usesInVariables(command: Command): TypedUse[] {
  return command.arguments.flatMap((argument) => {
    const variable = argument.spec.json && variableFor(argument, command.settings);
    return variable ? [useOfText(argument, variable.text)] : [];
  });
}

function lastUseIn({ line, uses, levels, named }: Scan, commands: readonly Command[]): TypedUse | undefined {
  const usesAt = new Map<number, Scan['uses']>();
  for (const use of uses) usesAt.set(use.at, [...(usesAt.get(use.at) ?? []), use]);
  const positionals = new Set(levels.flatMap(({ words }) => words));
  let last: TypedUse | undefined;
  for (let at = 0; at < line.length && line[at] !== named.settings.endOfNamedArgs; at++) {
    const word = line[at] ?? '';
    const placed = usesAt.get(at);
    for (const use of placed ?? []) {
      if (use.argument.spec.json) last = use;
      at = Math.max(at, use.end);
    }
    if (placed || positionals.has(word)) continue;
    // The name may stand before its command, or after a subcommand that does not inherit it.
    for (const command of commands) {
      const reading = unlessUnloaded(() => readWord(command, word, command));
      for (const { entry, attached } of reading?.kind === 'names' ? reading.matches : []) {
        const { argument, negated } = entry;
        const value = attached ?? (isValueOfFlag(entry, line[at + 1], named.settings) ? line[at + 1] : undefined);
        if (argument.spec.json) last = { argument, negated, values: value === undefined ? [] : [value] };
      }
    }
  }
  return last;
}
