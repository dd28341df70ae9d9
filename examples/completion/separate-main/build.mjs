import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

for (const [entry, outfile] of [
  ['main.ts', 'dist/scripts'],
  ['completer.ts', 'dist/scripts-completer'],
]) {
  await build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    logLevel: 'info',
  });
}
