import type { Reflection } from '../declare/specs';
import type { Text } from '../declare/steps';
import type { CommandHead } from '../model/model';

export const textOf = (text: Text | undefined): string => (typeof text === 'function' ? text() : (text ?? ''));

/** What the chain says comes before the doc comment that the build plugin read. */
export function descriptionOf(spec: { readonly description?: Text; readonly reflection?: Reflection }): string {
  return textOf(spec.description ?? spec.reflection?.description);
}

/** A command's text in its parent's list. */
export function summaryOf({ spec }: CommandHead): string {
  return spec.shortDescription === undefined
    ? descriptionOf(spec).split(/\n\s*\n/, 1)[0]!
    : textOf(spec.shortDescription);
}

/** Removes colours and terminal links. */
export function stripAnsi(text: string): string {
  return text.includes('\x1b') ? text.replace(ANSI, '') : text;
}

// eslint-disable-next-line no-control-regex -- escape sequences are what it looks for
export const ANSI = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
