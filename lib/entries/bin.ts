// The `classargs` command.
import { runClassargs } from '../build/classargs-command';

void runClassargs();
