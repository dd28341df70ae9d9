// The `classargs` command, declared with the library itself.
import type { Config } from '../contract/config';
import { Command } from '../declare/command';
import { SubCommands } from '../declare/plain';
import { Check } from './check/check-command';
import { Build } from './executable/build-command';
import { Init } from './init/init-command';

@(Command('classargs').Description('Tools for programs written with classargs.').Version(CLASSARGS_VERSION))
export class Classargs {
  @(SubCommands(Init, Build, Check).Required()) command!: Init | Build | Check;
}

export const CLASSARGS_CONFIG: Config = { completionCommand: true };
