// What `classargs check` reports.
import { escapeControls } from '../../text/printable';

export interface Finding {
  /** An `addition` is listed, and is no fault. */
  readonly kind: 'example' | 'help' | 'breaking' | 'addition';
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  /** The words, after the program's name, of a line that shows a break. */
  readonly argv?: readonly string[] | undefined;
}

/** One line, in the form of a compiler's. */
export function findingText({ kind, message, file, line }: Finding): string {
  const place = file && (line === undefined ? file : `${file}:${line}`);
  const label = kind === 'breaking' ? 'Breaking' : kind === 'addition' ? 'Addition' : place;
  return escapeControls(label ? `${label}: ${message}` : message);
}
