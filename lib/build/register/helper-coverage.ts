// Keeps the compiler's helpers out of a file's coverage. tsx writes them on one line with the file's own code, and c8
// counts all that is on a mapped line. On a line of their own they are mapped to nothing, and are left out.
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { withInlineMap } from '../annotate/inline-map';
import { type Loaded, type NextLoad, textOf } from './loaded-module';

const MAP_COMMENT = `\n//# source${'MappingURL'}=data:application/json;base64,`;

/** The hook for `module.register`. */
export async function loadForCoverage(url: string, context: object, nextLoad: NextLoad): Promise<Loaded> {
  return withHelpersApart(url, await nextLoad(url, context));
}

/** For a module that tsx has compiled. */
export function withHelpersApart(url: string, loaded: Loaded): Loaded {
  const text = loaded.source && /^file:.*\.[cm]?tsx?(?:\?|$)/.test(url) ? textOf(loaded.source) : '';
  const commentAt = text.lastIndexOf(MAP_COMMENT);
  if (commentAt < 0) return loaded;
  const map = JSON.parse(Buffer.from(text.slice(commentAt + MAP_COMMENT.length), 'base64').toString()) as {
    mappings: string;
  };
  const [lines, mappings] = [text.slice(0, commentAt).split('\n'), decode(map.mappings)];
  const first = mappings.findIndex((segments) => segments.length > 0);
  const [line = '', segments = []] = [lines[first], mappings[first]];
  const ownStart = segments[0]?.[0] ?? 0;
  // Only between two statements does a line break change nothing.
  if (line[ownStart - 1] !== ';') return loaded;
  lines.splice(first, 1, line.slice(0, ownStart), line.slice(ownStart));
  for (const segment of segments) segment[0] -= ownStart;
  mappings.splice(first, 0, []);
  return {
    ...loaded,
    source: withInlineMap({ code: lines.join('\n'), map: JSON.stringify({ ...map, mappings: encode(mappings) }) }),
  };
}
