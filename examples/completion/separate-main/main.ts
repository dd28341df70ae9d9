#!/usr/bin/env node
import { UsageError } from 'classargs';
import { cli, readScripts, Show } from './cli';

void cli.main(async ({ directory, command }) => {
  const scripts = await readScripts(directory);
  if (!(command instanceof Show)) return console.log([...scripts.keys()].join('\n'));
  if (!scripts.has(command.script)) throw new UsageError(`There is no script '${command.script}'.`);
  console.log(scripts.get(command.script));
});
