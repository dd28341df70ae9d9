// The `classargs` command.
import { CLI, Command, SubCommands } from '../index';
import { Build } from './build-command';

/** Filled in from package.json when this package is built. */
declare const CLASSARGS_VERSION: string;

@(Command('classargs').Description('Tools for programs written with classargs.').Version(CLASSARGS_VERSION))
class Classargs {
  @(SubCommands(Build).Required()) command!: Build;
}

void CLI(Classargs, { completionCommand: true }).main();
