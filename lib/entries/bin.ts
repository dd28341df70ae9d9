// The `classargs` command.
import { Classargs, CLASSARGS_CONFIG } from '../build/classargs-command';
import { CLI } from '../cli/cli';

void CLI(Classargs, CLASSARGS_CONFIG).main();
