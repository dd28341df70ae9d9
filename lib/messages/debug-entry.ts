import type { Command } from '../model/model';
import { scanWords } from '../parse/scan/scan';
import { escapeControls } from '../text/printable';
import { messageContextOf } from './context';
import { echoTab } from './secrets/echo';

declare const CLASSARGS_COMPLETER: boolean | undefined;

/** Undefined in a bundle without the completer, and in a browser, which has no file to log to. */
export const debugEntry =
  !CLASSARGS_BROWSER && (typeof CLASSARGS_COMPLETER === 'undefined' || CLASSARGS_COMPLETER) ? entryFor : undefined;

/** What `CLASSARGS_DEBUG` logs of one TAB. As in an error, secrets stay out. */
function entryFor(root: Command, words: readonly string[], reply: string, errors: readonly unknown[]): string {
  const context = messageContextOf({ scan: scanWords(root, words), invocations: [] });
  const { words: shown, mayShowReply, echo } = echoTab(context, scanWords(root, words.slice(0, -1)));
  const lines = reply.split('\n').filter(Boolean);
  const entry = [
    `words: ${JSON.stringify(shown)}`,
    ...(mayShowReply ? lines.map((line) => `reply: ${echo(line)}`) : [`reply: ${lines.length} lines, masked`]),
    ...errors.flatMap((error) => `error: ${echo(String((error as Error | undefined)?.stack ?? error))}`.split('\n')),
  ];
  return `${entry.map((line) => escapeControls(line.replaceAll('\t', '  '))).join('\n')}\n\n`;
}
