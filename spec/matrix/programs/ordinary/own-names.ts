import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { run } from './tool';

const __filename = fileURLToPath(import.meta.url);
const __dirname = dirname(__filename);
const require = createRequire(import.meta.url);
const importMeta = import.meta;
const module = 'require.main === module';
const paths2 = 'import.meta.main paths2 export { a };';

export const exported = 1;
export default run(() => {
  const { version } = require('../package.json');
  console.log(existsSync(__dirname), importMeta.url === import.meta.url, module, paths2, version, typeof process.pid);
});
