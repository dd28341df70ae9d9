import { CLI, Command, NamedArgument } from 'classargs';

@(Command('tool').Description('An ordinary program.'))
class Tool {
  @NamedArgument name = 'world';
}

export const run = (handler: (name: string) => unknown) => CLI(Tool).main(({ name }) => handler(name));
