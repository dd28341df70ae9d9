import { Command, NamedArgument, PositionalArgument } from 'classargs/reflected';

const GREETINGS = { en: 'Hello', de: 'Hallo', es: 'Hola' };

/** Greet someone. */
@Command('greet')
export class Greet {
  /** Whom to greet. */
  @PositionalArgument name = '';

  /** The language of the greeting. */
  @NamedArgument('language', 'l') language: 'en' | 'de' | 'es' = 'en';

  /** Write in capitals. */
  @NamedArgument loud = false;

  run() {
    const text = `${GREETINGS[this.language]}, ${this.name}!`;
    console.log(this.loud ? text.toUpperCase() : text);
  }
}
