import { fileSystem, pause } from './files';
import { codeOf, theProcess } from './process';

/**
 * Writes all the bytes before it returns, or throws the system's error. One call of the system may take only a part.
 * Without a `position`, they go where the descriptor stands.
 */
export function writeWhole(descriptor: number, bytes: Uint8Array, position?: number): void {
  const { writeSync } = fileSystem();
  outliveSizeLimit();
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(
        descriptor,
        bytes,
        written,
        bytes.length - written,
        position === undefined ? null : position + written,
      );
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw withCode(error as Error);
      pause();
    }
  }
}

/** Deno has no code for EFBIG, whose number is 27. */
const withCode = (error: Error): Error =>
  !codeOf(error) && error.message.endsWith('(os error 27)') ? Object.assign(error, { code: 'EFBIG' }) : error;

/** At the limit of `ulimit -f`, Deno would die of SIGXFSZ. Node and Bun ignore that signal, and so get an error. */
export function outliveSizeLimit(): void {
  const { versions, platform } = theProcess();
  if (versions?.deno && platform !== 'win32' && process.listenerCount('SIGXFSZ') === 0)
    process.on('SIGXFSZ', () => undefined);
}
