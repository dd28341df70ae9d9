import type { Command } from '../model/model';
import { scanLine, scanWords } from '../parse/scan';
import { escapeControls } from '../text/printable';
import { echoPlaced, tellingOf, WITHHELD, withoutSecrets } from './echo';

/** What `CLASSARGS_DEBUG` logs of one TAB. As in an error, secrets stay out. */
export function debugEntry(root: Command, words: readonly string[], reply: string, errors: readonly unknown[]): string {
  const telling = tellingOf({ scan: scanLine(root, words, false), fillings: [] });
  const shown = words.map((_, at) => echoPlaced(telling, at));
  const hidden = words.filter((word, at) => word !== shown[at]);
  const values = telling.scan.uses.flatMap((use) => (use.argument.spec.secret ? use.values : []));
  const lines = reply.split('\n').filter(Boolean);
  const open = scanWords(root, words.slice(0, -1));
  const isSecret =
    shown.at(-1) !== words.at(-1) || open.open?.argument.spec.secret || (telling.secrets?.positional && !open.open);
  const safe = (text: string): string => withoutSecrets(text, [...values, ...hidden]) ?? WITHHELD;
  const entry = [
    `words: ${JSON.stringify(shown)}`,
    ...(isSecret ? [`reply: ${lines.length} lines, masked`] : lines.map((line) => `reply: ${safe(line)}`)),
    ...errors.flatMap((error) => `error: ${safe(String((error as Error | undefined)?.stack ?? error))}`.split('\n')),
  ];
  return `${entry.map((line) => escapeControls(line.replaceAll('\t', '  '))).join('\n')}\n\n`;
}
