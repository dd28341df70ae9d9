// What a `Complete` function is told, at a TAB and at a question.
import type { CompletionContext } from '../../contract/steps';
import { type Argument, pathOf } from '../../model/model';
import { shareWords } from '../../model/arguments/positions';
import type { Scan } from './scan-state';
import type { Input } from '../bind/value-source';

/**
 * The values typed so far, on the line and as `answers`, are keyed by field. A field under a prefix is `from.host`; a
 * source in the same included copy also finds it as `host`.
 */
export function completionContext(
  scan: Scan,
  completed: Argument,
  answers: readonly Pick<Input, 'argument' | 'values'>[] = [],
): CompletionContext {
  const values = new Map<string, string[]>();
  const add = (key: string, texts: readonly string[]): void => {
    const all = values.get(key) ?? [];
    for (const text of texts) all.push(text);
    values.set(key, all);
  };
  for (const { argument, values: texts } of [...scan.uses, ...answers]) {
    const { prefixes, field } = argument;
    add([...prefixes, field].join('.'), texts);
    if (prefixes.length > 0 && prefixes.join() === completed.prefixes.join()) add(field, texts);
  }
  for (const { command, words } of scan.levels) {
    for (const { argument, start, count } of shareWords(command.positions, words.length)) {
      if (count > 0) add(argument.field, words.slice(start, start + count));
    }
  }
  return { words: scan.line, path: pathOf(scan.level.command), values };
}
