// Tells whether dist/ is what a build would write now, so that the tests need not build it again.
const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '..');
const STAMP = join(ROOT, '.build-stamp');

/** npm keeps the versions that it has installed in node_modules/.package-lock.json. */
const INPUTS = [
  'lib',
  'completion',
  'scripts',
  'LICENSE',
  'package.json',
  'tsconfig.json',
  'tsconfig.build.json',
  'node_modules/.package-lock.json',
];

/** A hash of the names and contents of these files, and of the files in these folders. */
function hashOf(names) {
  const hash = createHash('sha256');
  function add(path) {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(join(path, name));
  }
  for (const path of names.map((name) => join(ROOT, name))) if (existsSync(path)) add(path);
  return hash.digest('hex');
}

/** Take it before a build starts, so that an edit during the build counts as a change. */
const stateOfInputs = () => [hashOf(INPUTS), process.version, process.env.COVERAGE_FOLDER].join(' ');

const stampFor = (inputs) => `${inputs} ${hashOf(['dist'])}`;

const writeStamp = (inputs) => writeFileSync(STAMP, stampFor(inputs));

const isBuildCurrent = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stampFor(stateOfInputs());

module.exports = { isBuildCurrent, stateOfInputs, writeStamp };
