// Turns a stream of bytes into text, and never replaces a byte that is not valid.
import { joinBytes } from '../../host/io/chunks';
import { decodeStrictly, type Encoding, markedEncoding } from '../../text/encodings';
import { isUnmarkedUtf16, isUnmarkedUtf32 } from './unmarked-encodings';

/** It is thrown after all the text before the fault has been given. */
export class NotText extends Error {
  constructor(readonly fault: Encoding | 'UTF-32' | 'unmarked-UTF-16') {
    super(fault);
  }
}

/** As many bytes as the longest byte-order mark has. */
const MARK_SIZE = 4;

const NOTHING = /* @__PURE__ */ new Uint8Array();

/** The pieces of the text, without a byte-order mark. */
export async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  let decodeMore: ReturnType<typeof decoderFor> | undefined;
  let start: Uint8Array = NOTHING;
  for await (const chunk of chunks) {
    if (decodeMore) yield* decodeMore(chunk, false);
    else {
      start = joinBytes([start, chunk]);
      // A short line that is typed must come through at once, and no mark has a line's end in it.
      if (start.length < MARK_SIZE && !start.includes(0x0a)) continue;
      decodeMore = decoderFor(encodingOf(start));
      yield* decodeMore(start, false);
    }
  }
  yield* decodeMore ? decodeMore(NOTHING, true) : decoderFor(encodingOf(start))(start, true);
}

function encodingOf(start: Uint8Array): Encoding {
  const marked = markedEncoding(start);
  if (marked === 'UTF-32' || (!marked && isUnmarkedUtf32(start))) throw new NotText('UTF-32');
  if (!marked && isUnmarkedUtf16(start)) throw new NotText('unmarked-UTF-16');
  return marked ?? 'UTF-8';
}

/** Chunks are cut at whole characters and decoded one by one, which is faster than a decoder's `stream` option. */
function decoderFor(encoding: Encoding): (chunk: Uint8Array, isLast: boolean) => Generator<string, void> {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let rest: Uint8Array = NOTHING;
  let isAtStart = true;
  return function* (chunk, isLast) {
    const bytes = rest.length > 0 ? joinBytes([rest, chunk]) : chunk;
    const end = isLast ? bytes.length : endOfWholeCharacters(bytes, encoding);
    rest = bytes.subarray(end);
    if (end === 0) return;
    let text: string;
    try {
      text = decoder.decode(bytes.subarray(0, end));
    } catch {
      yield validStartOf(bytes, encoding);
      throw new NotText(encoding);
    }
    yield isAtStart && text.startsWith('\ufeff') ? text.slice(1) : text;
    isAtStart = false;
  };
}

function endOfWholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  const { length } = bytes;
  if (encoding !== 'UTF-8') {
    const end = length - (length % 2);
    const highByte = bytes[encoding === 'UTF-16LE' ? end - 1 : end - 2] ?? 0;
    return highByte >= 0xd8 && highByte <= 0xdb ? end - 2 : end;
  }
  for (let back = 1; back <= Math.min(3, length); back++) {
    const byte = bytes[length - back] ?? 0;
    const size = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : byte < 0x80 ? 1 : undefined;
    if (size !== undefined) return size > back ? length - back : length;
  }
  return length;
}

/** The text before the first fault, found by halving. */
function validStartOf(bytes: Uint8Array, encoding: Encoding): string {
  const textUpTo = (end: number): string | undefined => decodeStrictly(encoding, bytes.subarray(0, end), true);
  let [valid, invalid] = [0, bytes.length + 1];
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >> 1;
    if (textUpTo(middle) === undefined) invalid = middle;
    else valid = middle;
  }
  return textUpTo(valid) ?? '';
}
