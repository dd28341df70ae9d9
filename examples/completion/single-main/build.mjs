import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const options = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['main.ts'],
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'info',
};

await build({ ...options, outfile: 'dist/sizes' });
await build({ ...options, outfile: 'dist/sizes-completer', define: { ARGPARSE_COMPLETION: 'true' } });
