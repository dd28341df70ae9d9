// The script that `classargs build` runs to check a program. It is no public entry.
import { describeProgram } from '../build/executable/describe-program';

void describeProgram();
