import { CLI, Command, SubCommands } from 'classargs/reflected';
import { version } from '../package.json';
import type { Greet } from './commands/greet.js';
import type { Sum } from './commands/sum.js';

/** Greets people and adds numbers. */
@(Command('my-tool').Version(version))
class Tool {
  // Each class in this union is a command.
  @SubCommands command?: Greet | Sum;
}

export const cli = CLI(Tool, { completionCommand: true });
