// A fault in the source that `classargs/register` has found. The import fails with it, so that a caller can catch it.
import { writeSync } from 'node:fs';
import { relative } from 'node:path';
import type { Diagnostic } from '../annotate/diagnostic';

/** An error keeps its code, though not its class, when it comes from Node's thread for hooks. */
const CODE = 'ERR_CLASSARGS_SOURCE';

/** Whoever catches it may print its stack, and ours would only hide the message. `report` is printed if nobody does. */
export function sourceProblem(message: string, report = `Error: ${message}`): Error {
  const error = Object.assign(new Error(message), { code: CODE, stack: `Error: ${message}` });
  return Object.defineProperty(error, 'report', { value: report });
}

/** As a compiler prints it: the place, the message, and the line with a mark under the field. */
export function withLineOfSource({ file, line, column, length, lineText, text }: Diagnostic): string {
  const indent = lineText.slice(0, column).replace(/[^\t]/g, ' ');
  const gutter = ' '.repeat(String(line).length);
  return [
    `${relative('.', file)}:${line}:${column + 1}: ${text}`,
    `  ${line} | ${lineText}`,
    `  ${gutter} | ${indent}${'^'.repeat(length)}`,
  ].join('\n');
}

/** Where nothing catches such a problem, the process ends with its report alone, without the runtime's dump of the error. */
export function printUncaughtSourceProblems(): void {
  process.on('uncaughtExceptionMonitor', (error: unknown) => {
    const { code, message, report = message } = Object(error) as NodeJS.ErrnoException & { report?: string };
    if (code !== CODE || process.listenerCount('uncaughtException') > 0) return;
    writeSync(2, `${report}\n`);
    process.exit(1);
  });
}
