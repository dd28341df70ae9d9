// Needs experimentalDecorators and jsxFactory, and imports a CommonJS file by the rules of its package's type.
import { CLI, Command, NamedArgument } from 'classargs';
import compiled from './compiled.cjs';

export const h = (tag: string) => `<${tag}>`;
const seen: string[] = [];
const noted = (_target: object, key: unknown) => void seen.push(typeof key);

@Command('tool')
class Tool {
  @noted @NamedArgument name = 'world';
}

CLI(Tool).main(({ name }) => console.log(name, <b />, seen.join(), typeof compiled));
