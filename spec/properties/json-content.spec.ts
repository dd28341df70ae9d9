// Whatever holds a text in a handler's result, --json prints that text or fails.
import { JsonArgument } from 'classargs';
import fc from 'fast-check';
import { capture, one } from '../support/parsing';
import { forAllAsync } from './property';

class Private {
  #content: unknown;
  constructor(content: unknown) {
    this.#content = content;
  }
  reveal() {
    return this.#content;
  }
}

class Listed extends Private {
  *[Symbol.iterator]() {
    yield this.reveal();
  }
}

class Formed extends Private {
  toJSON() {
    return { content: this.reveal() };
  }
}

type Holder<Content> = [hasForm: boolean, make: (content: Content) => unknown];

const OF_TEXT: Holder<string>[] = [
  [true, (text) => text],
  [true, (text) => Object(text)],
  [true, (text) => new Error(text)],
  [true, (text) => new DOMException(text, 'AbortError')],
  [true, (text) => new RegExp(text)],
  [true, (text) => new Headers({ name: text })],
  [true, (text) => new URLSearchParams({ name: text })],
  [true, (text) => new URL(`file:///${text}`)],
  [true, (text) => ({ [text]: 1 })],
  [true, (text) => new Map([[text, 1]])],
  [true, (text) => new Map([[[text, 2], 1]])],
  [false, (text) => new Map([[{ text }, 1]])],
  [false, (text) => new Map([[[{ text }], 1]])],
  [false, (text) => new Blob([text])],
  [false, (text) => new Response(text)],
  [false, (text) => new TextEncoder().encode(text).buffer],
  [false, (text) => Object(Symbol(text))],
];

const OF_VALUE: Holder<unknown>[] = [
  [true, (value) => [value]],
  [true, (value) => ({ value })],
  [true, (value) => Object.assign(Object.create(null), { value })],
  [true, (value) => new Set([value])],
  [true, (value) => new Map([[1, value]])],
  [true, (value) => [value].values()],
  [true, (value) => Object.assign(new TypeError('failed'), { value })],
  [true, (value) => new Listed(value)],
  [true, (value) => new Formed(value)],
  [false, (value) => new Private(value)],
  [false, (value) => Object.create({ value })],
  [false, (value) => Promise.resolve(value)],
  [false, (value) => new WeakMap([[OF_TEXT, value]])],
  [false, (value) => new WeakRef({ value })],
];

/** A result is a list of branches. Each is a text inside one holder of text and some holders of any value. */
const branches = fc.array(
  fc.tuple(fc.constantFrom(...OF_TEXT), fc.array(fc.constantFrom(...OF_VALUE), { maxLength: 3 })),
  {
    minLength: 1,
    maxLength: 3,
  },
);

test('--json prints every text of a result, or fails and names the first branch that has no form', async () => {
  await forAllAsync(branches, 1000, async (drawn) => {
    const texts = drawn.map((_, at) => `text${at}`);
    const result = drawn.map(([[, ofText], holders], at) =>
      holders.reduce((value, [, hold]) => hold(value), ofText(texts[at])),
    );
    const formless = drawn.findIndex(([ofText, holders]) => [ofText, ...holders].some(([hasForm]) => !hasForm));
    const { printed, config } = capture();
    const code = await one(JsonArgument, false, config).execute(['--json'], { handler: () => result });
    if (formless >= 0) {
      expect([code, printed.stdout]).toEqual([1, '']);
      expect(JSON.parse(printed.stderr).error.message).toContain(`(at '[${formless}]`);
    } else {
      expect([code, printed.stderr]).toEqual([0, '']);
      expect(JSON.parse(printed.stdout).map(JSON.stringify)).toEqual(
        texts.map((text) => expect.stringContaining(text)),
      );
    }
  });
});
