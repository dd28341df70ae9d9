// Whether a line that asks for help, or fails, asks for JSON. No field is filled then, so the words and variables tell.
import { variableFor } from '../../model/arguments/variables';
import type { Command } from '../../model/model';
import { unlessUnloaded } from '../../model/subcommands/lazy';
import type { Scan } from '../../parse/scan/scan-state';
import { readWord } from '../../parse/scan/word';
import { isFalseWord } from '../../values/types';

/** `commands` are those that the line reaches, and that have a `JsonArgument`. */
export function isAskedByLine(scan: Scan, commands: readonly Command[]): boolean {
  const typed = lastUseIn(scan, commands);
  if (typed !== undefined) return typed;
  const variable = commands
    .flatMap((command) =>
      command.arguments.map((each) => (each.spec.json ? variableFor(each, command.settings) : undefined)),
    )
    .findLast(Boolean);
  return variable !== undefined && !isFalseWord(variable.text);
}

/** Whether the last use turns the flag on; undefined without a use. */
function lastUseIn({ line, uses, levels, named }: Scan, commands: readonly Command[]): boolean | undefined {
  const turnsOn = (negated: boolean, value: string | undefined): boolean => !negated && !isFalseWord(value ?? '');
  const usesAt = new Map<number, Scan['uses']>();
  for (const use of uses) usesAt.set(use.at, [...(usesAt.get(use.at) ?? []), use]);
  const positionals = new Set(levels.flatMap(({ words }) => words));
  let isOn: boolean | undefined;
  for (let at = 0; at < line.length && line[at] !== named.settings.endOfNamedArgs; at++) {
    const word = line[at] ?? '';
    const placed = usesAt.get(at);
    for (const { argument, negated, values, end } of placed ?? []) {
      if (argument.spec.json) isOn = turnsOn(negated, values[0]);
      at = Math.max(at, end);
    }
    if (placed || positionals.has(word)) continue;
    // The name may stand before its command, or after a subcommand that does not inherit it.
    for (const command of commands) {
      const reading = unlessUnloaded(() => readWord(command, word, command));
      for (const { entry, attached } of reading?.kind === 'names' ? reading.matches : [])
        if (entry.argument.spec.json) isOn = turnsOn(entry.negated, attached);
    }
  }
  return isOn;
}
