import { COMPLETION } from '../model/texts';

/**
 * Where `complete --SHELL --reply` starts, if the line is a script's request; else -1. Words before it are
 * `completion`, and the path of a script, which a saved script of a compiled program passes on.
 */
export function requestStart(argv: readonly string[]): number {
  const start = argv.slice(0, 3).indexOf('complete');
  const isRequest =
    start >= 0 &&
    argv[start + 2] === '--reply' &&
    (argv[start + 3] ?? '--') === '--' &&
    /^--[a-z]+$/.test(argv[start + 1] ?? '');
  return isRequest && (start < 2 || argv[1] === COMPLETION.name) ? start : -1;
}
