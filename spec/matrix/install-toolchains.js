// Runs once before the matrix, whose files then run side by side.
const { execFileSync } = require('node:child_process');
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const buildPackage = require('../support/build-package');

function install() {
  const cwd = `${__dirname}/toolchains`;
  const lock = readFileSync(`${cwd}/package-lock.json`, 'utf8');
  const stamp = `${cwd}/node_modules/installed-lock.json`;
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
    execFileSync('npm', ['ci'], { cwd, stdio: 'ignore' });
    writeFileSync(stamp, lock);
  }
}

module.exports = Object.assign(() => (install(), buildPackage()), { install });
