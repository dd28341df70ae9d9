// Splits a stream of text into lines.

const LINE_ENDING = /\r\n|\n|\r/;

/** The number of the line that goes on after this text. It makes no list, since a text may have more lines than a list holds. */
export function lineAfter(text: string): number {
  let line = 1;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  }
  return line;
}

/** The lines that each piece completes, without their endings. A last line needs no ending. */
export async function* batchesOfLines(pieces: AsyncIterable<string>): AsyncGenerator<string[], void> {
  let unfinished = '';
  let followsReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const text: string = followsReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    followsReturn = text.endsWith('\r');
    const lines = text.includes('\r') ? text.split(LINE_ENDING) : text.split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}

/** The items of batches, none of which is empty. An async generator would take about twice as long for each. */
export function oneByOne<Item>(batches: AsyncGenerator<readonly Item[], void>): AsyncIterableIterator<Item> {
  let batch: readonly Item[] = [];
  let at = 0;
  /** Gives whether there was a further batch. All calls of `next` that find no item wait for the same one. */
  let refill: Promise<boolean> | undefined;

  async function takeBatch(): Promise<boolean> {
    try {
      const { done, value } = await batches.next();
      [batch, at] = [value ?? [], 0];
      return !done;
    } finally {
      refill = undefined;
    }
  }

  const iterator: AsyncIterableIterator<Item> = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      if (at < batch.length) return Promise.resolve({ value: batch[at++] as Item, done: false });
      return (refill ??= takeBatch()).then((hasMore) => (hasMore ? iterator.next() : { value: undefined, done: true }));
    },
    async return() {
      batch = [];
      await batches.return();
      return { value: undefined, done: true };
    },
  };
  return iterator;
}
