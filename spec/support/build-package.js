// Tests that start a process use the package as it is built.
const { execFileSync } = require('node:child_process');

module.exports = () =>
  void execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: `${__dirname}/../..`, stdio: 'inherit' });
