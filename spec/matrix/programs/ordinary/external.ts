import './order/first';
import chalk, { Chalk } from 'chalk';
import { input } from '@inquirer/prompts';
import * as counter from '@local/import-only';
import semver, { inc } from 'semver';
import { run } from './tool';

run(async (name) => {
  counter.add();
  const later = await import('./order/outside');
  console.log(chalk.red(name), typeof Chalk, typeof input, counter.count, inc('1.0.0', 'major'), semver.major('3.0.0'));
  console.log(later.count);
});
