// The `classargs` command, declared with the library itself.
import { Command } from '../declare/command';
import { SubCommands } from '../declare/plain';
import { CLI } from '../cli/cli';
import { Build } from './executable/build-command';
import { Init } from './init/init-command';

export function runClassargs(): Promise<number> {
  @(Command('classargs').Description('Tools for programs written with classargs.').Version(CLASSARGS_VERSION))
  class Classargs {
    @(SubCommands(Init, Build).Required()) command!: Init | Build;
  }
  return CLI(Classargs, { completionCommand: true }).main();
}
