// Finds the end of a function's body without a parser, which would take longer to load than the cache saves.
// Wherever the tokens alone leave a doubt, it gives up, and the compiler is started.

export interface ScanOptions {
  /** The body of `(): T => value`. Any other starts after its `{`, and ends before its `}`. */
  readonly isExpression: boolean;
  readonly hasJsx: boolean;
  /** A call of one of these may get an annotation. */
  readonly annotatedCalls: readonly string[];
}

/** Undefined in doubt, and for a body that can matter outside itself: one with a decorator, an `import()` or such a call. */
export function endOfBody(text: string, start: number, options: ScanOptions): number | undefined {
  try {
    const scanner = new Scanner(text, start, options);
    return options.isExpression ? scanner.expression() : scanner.enclosedBy('}') - 1;
  } catch (error) {
    if (error instanceof Doubt) return undefined;
    throw error;
  }
}

class Doubt extends Error {}

/** What may follow a token. After an operand `/` divides and `<` compares. Elsewhere they start a pattern or an element. */
type Expected = 'operand' | 'operator' | 'either';

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD = /[\p{ID_Continue}$#]+/uy;
const STRING = /'(?:[^'\\\r\n]|\\\r\n|\\[^])*'|"(?:[^"\\\r\n]|\\\r\n|\\[^])*"/y;
const PATTERN = /\/(?:[^/[\\\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /(?:[^`$\\]|\\[^]|\$(?!\{))*/y;
const PUNCTUATION = /=>|\+\+|--|<<|\.\.\.|!==?|[-+*%&|^~?:=<>!.,;/]/y;
const CALL_START = /\s*(?:[(<]|\?\.|\/[/*])/y;
const META = /\s*\.\s*meta\b/y;
const JSX_ATTRIBUTES = /(?:[^{}<>'"/]|'[^']*'|"[^"]*")*/y;
const JSX_TEXT = /[^{}<>]*/y;
const JSX_CLOSING_TAG = /<\/[^<>{}]*>/y;

/** On a new line, these go on with an expression. Anything else starts a statement. */
const CONTINUATION = /[-+*%&|^?:=<>.([`/]/y;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const BEFORE_OPERAND = /^(?:await|case|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;

/** Their parentheses are followed by a statement. */
const BEFORE_CONDITION = /^(?:for|for await|if|while|with)$/;

class Scanner {
  #at: number;
  #expected: Expected = 'operand';
  /** The last token, if it is a word that names no property, or a dot. */
  #last = '';

  constructor(
    readonly text: string,
    start: number,
    readonly options: ScanOptions,
  ) {
    this.#at = start;
  }

  /** Reads up to this closing bracket, and gives the offset after it. */
  enclosedBy(closer: string): number {
    this.#expected = 'operand';
    this.#last = '';
    for (let isOnNewLine = this.#skipSpace(); this.text[this.#at] !== closer; isOnNewLine = this.#skipSpace())
      this.#token(isOnNewLine);
    return ++this.#at;
  }

  /** Gives the offset after its last token. */
  expression(): number {
    for (let isOnNewLine = this.#skipSpace(); ;) {
      this.#token(isOnNewLine);
      const end = this.#at;
      isOnNewLine = this.#skipSpace();
      const startsStatement = isOnNewLine && this.#expected !== 'operand' && !this.#sees(CONTINUATION);
      if (startsStatement || /^[,;)\]}]?$/.test(this.text.charAt(this.#at))) return end;
    }
  }

  #token(isOnNewLine: boolean): void {
    const character = this.text.charAt(this.#at);
    const [closer, last] = [CLOSERS[character], this.#last];
    // A line break may have ended the statement.
    const expected = isOnNewLine && this.#expected === 'operator' ? 'either' : this.#expected;
    const startsOperand = character === '/' || (character === '<' && this.options.hasJsx);
    if (startsOperand && expected === 'either') throw new Doubt();
    if (this.#sees(WORD)) return this.#word();

    let next: Expected = 'operator';
    if (closer) {
      this.#at++;
      this.enclosedBy(closer);
      if (closer === '}') next = 'either';
      else if (closer === ')' && BEFORE_CONDITION.test(last)) next = 'operand';
    } else if (character === '`') this.#template();
    else if (character === '/' && expected === 'operand') this.#require(PATTERN);
    else if (startsOperand && expected === 'operand') this.#element();
    else if (this.#take(STRING) === undefined) return this.#punctuation(expected);
    this.#expected = next;
    this.#last = '';
  }

  #word(): void {
    const word = this.#require(WORD);
    const isProperty = this.#last === '.';
    if (word === 'import' && !isProperty && !this.#sees(META)) throw new Doubt();
    if (this.options.annotatedCalls.includes(word) && this.#sees(CALL_START)) throw new Doubt();
    if (isProperty) this.#expected = 'operator';
    else if (word === 'of') this.#expected = 'either';
    else this.#expected = BEFORE_OPERAND.test(word) ? 'operand' : 'operator';
    this.#last = isProperty ? '' : this.#last === 'for' ? `for ${word}` : word;
  }

  #punctuation(expected: Expected): void {
    const token = this.#require(PUNCTUATION);
    // These three stand before an operand or after one, and `>` may end type arguments.
    if (token === '!' || token === '++' || token === '--') this.#expected = expected;
    else this.#expected = token === '>' ? 'either' : 'operand';
    this.#last = token === '.' ? token : '';
  }

  #template(): void {
    this.#at++;
    while (this.#take(TEMPLATE_TEXT) !== undefined && this.#take(/\$\{/y)) this.enclosedBy('}');
    this.#require(/`/y);
  }

  #element(): void {
    this.#at++;
    while (this.#take(JSX_ATTRIBUTES) !== undefined && this.#take(/\{/y)) this.enclosedBy('}');
    if (this.#require(/\/?>/y) === '/>') return;
    while (this.#take(JSX_TEXT) !== undefined && !this.#take(JSX_CLOSING_TAG)) {
      if (this.#sees(/</y)) this.#element();
      else if (this.#require(/\{/y)) this.enclosedBy('}');
    }
  }

  /** Gives whether it has passed a line break. */
  #skipSpace(): boolean {
    return /[\r\n\u2028\u2029]/.test(this.#require(SPACE));
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.text);
  }

  #take(pattern: RegExp): string | undefined {
    const start = this.#at;
    if (!this.#sees(pattern)) return undefined;
    this.#at = pattern.lastIndex;
    return this.text.slice(start, this.#at);
  }

  #require(pattern: RegExp): string {
    const token = this.#take(pattern);
    if (token === undefined) throw new Doubt();
    return token;
  }
}
