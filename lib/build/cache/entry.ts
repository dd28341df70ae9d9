// What the cache keeps of one annotated file, and how that follows an edit inside a body.
import type { Diagnostic } from '../annotate/diagnostic';
import type { Additions, Rewritten } from '../annotate/rewrite';
import { movedOffset, type Outline } from './outline';

type Rewriting = typeof import('../annotate/rewrite');
const rewriting = (): Rewriting => require('../annotate/rewrite') as Rewriting;

export interface Entry {
  readonly path: string;
  readonly additions: Additions;
  readonly rewritten: Rewritten | undefined;
  readonly warnings: readonly Warning[];
  /** As in an annotation. */
  readonly sources: readonly string[];
  readonly usedRunResults: readonly string[];
  /** The file's names for the functions whose calls may get an annotation. */
  readonly annotatedCalls: readonly string[];
}

export type Warning = Pick<Diagnostic, 'file' | 'line' | 'column' | 'text'>;

export interface Edit {
  readonly old: Outline;
  readonly edited: Outline;
}

/** `edits` has the edited files by their paths. A warning may point into another file, such as that of a base class. */
export function entryAfter(edits: ReadonlyMap<string, Edit>, entry: Entry): Entry {
  const warnings = entry.warnings.map((warning) => movedWarning(warning, edits.get(warning.file)));
  const edit = edits.get(entry.path);
  if (!edit) return { ...entry, warnings };
  const wrappings = entry.additions.wrappings.map((wrapping) => ({
    ...wrapping,
    start: movedOffset(wrapping.start, edit.old, edit.edited),
    end: movedOffset(wrapping.end, edit.old, edit.edited),
  }));
  const additions = { ...entry.additions, wrappings };
  const rewritten = rewriting().rewrite({ fileName: entry.path, text: edit.edited.text }, additions);
  return { ...entry, warnings, additions, rewritten };
}

function movedWarning(warning: Warning, edit: Edit | undefined): Warning {
  if (!edit) return warning;
  const earlierLines = edit.old.text.split('\n').slice(0, warning.line - 1);
  const offset = earlierLines.reduce((sum, line) => sum + line.length + 1, warning.column);
  const lines = edit.edited.text.slice(0, movedOffset(offset, edit.old, edit.edited)).split('\n');
  return { ...warning, line: lines.length, column: lines.at(-1)?.length ?? 0 };
}
