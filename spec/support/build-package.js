// The tests use the package as it is built.
const { execFileSync } = require('node:child_process');
const { isBuildCurrent } = require('../../scripts/build-stamp');

module.exports = () => {
  if (isBuildCurrent()) return;
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: `${__dirname}/../..`, stdio: 'inherit' });
};
