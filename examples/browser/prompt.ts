// A command prompt in a web page. Build it with `npm run example:browser`, then open index.html.
/// <reference lib="dom" />
import { CLI, Command, ConfigFile, inRange, NamedArgument, PositionalArgument, SubCommands } from 'classargs';

@(Command('paint').Description('Colour the page.'))
class Paint {
  @PositionalArgument.AllowedValues('red', 'green', 'gold') color = '';
  @NamedArgument.Validation(inRange(8, 40)) size = 16;

  run(): string {
    Object.assign(document.body.style, { color: this.color, fontSize: `${this.size}px` });
    return 'Painted.';
  }
}

@(Command('say').Description('Repeat some words.'))
class Say {
  @PositionalArgument words: string[] = [];

  run(): string {
    return this.words.join(' ');
  }
}

@Command('page')
class Page {
  @ConfigFile() config = '';
  @(SubCommands(Paint, Say).Required()) command!: Paint | Say;
}

const cli = CLI(Page);
const screen = document.querySelector('pre')!;
const line = document.querySelector('input')!;

// As text, so that nothing typed becomes markup.
const show = (text: string): void => screen.append(`\n${text.trimEnd()}`);

function enter(): void {
  const result = cli.parseArgs(line.value.split(' ').filter(Boolean));
  show(`> ${line.value}\n${result.status === 'ok' ? result.args.command.run() : result.output}`);
  line.value = '';
}

function complete(): void {
  const words = line.value.trimStart().split(/ +/);
  const candidates = cli.completeArgs(words);
  if (candidates.length === 1) line.value = [...words.slice(0, -1), ...candidates, ''].join(' ');
  else show(candidates.join('  '));
}

line.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') enter();
  // On an empty line, and with Shift, the key still moves the focus.
  if (event.key !== 'Tab' || event.shiftKey || line.value === '') return;
  event.preventDefault();
  complete();
});
