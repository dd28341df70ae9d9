// Runs each *.test.ts and *.spec.ts file of this project, and passes its own arguments on to Node's test runner.
// Node 20 finds no TypeScript tests by itself, and passes if it finds none.
// Then it runs the script `check:docs`, which finds stale examples and stale help.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import process from 'node:process';

function testsIn(folder) {
  return readdirSync(folder || '.', { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (!entry.isDirectory()) return /\.(test|spec)\.[cm]?[jt]sx?$/.test(entry.name) ? [path] : [];
    const isSkipped = entry.name.startsWith('.') || entry.name === 'node_modules' || path === 'dist';
    return isSkipped ? [] : testsIn(`${path}/`);
  });
}

// From Node 21, the test runner reads each path as a pattern.
const asPattern = (path) => (process.versions.node.startsWith('20.') ? path : path.replace(/[[(*?]/g, '[$&]'));

const files = testsIn('').map(asPattern);
if (files.length === 0) {
  process.stderr.write('No tests were found. Name a file like test/cli.test.ts.\n');
  process.exit(1);
}
const words = ['--import', 'classargs/register', '--test', ...process.argv.slice(2), ...files];
// Libraries such as chalk decide on colour as they load. The tests must get the same text in a terminal and in CI.
const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' };
const tested = spawnSync(process.execPath, words, { stdio: 'inherit', env });

const check = JSON.parse(readFileSync('package.json', 'utf8').trim()).scripts['check:docs'];
const checked = check ? spawnSync(check, { stdio: 'inherit', shell: true }) : tested;
process.exitCode = tested.status === 0 && checked.status === 0 ? 0 : 1;
