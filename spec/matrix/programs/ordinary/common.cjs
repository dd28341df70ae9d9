const { CLI, Command, decorate, NamedArgument } = require('classargs');
const semver = require('semver');

class Tool {
  name = 'world';
}
decorate(Tool, { name: NamedArgument }, Command('tool'));

if (require.main === module) {
  CLI(Tool).main(({ name }) => console.log(name, semver.inc('1.2.3', 'minor'), require('./compiled.cjs').answer));
}
