// Unicode's East Asian Width, as get-east-asian-width knows it. A table of the wide characters alone is a third as long as that library.
import { eastAsianWidth } from 'get-east-asian-width';

const LAST_CODE_POINT = 0x10ffff;

/** The code points at which the width changes: the first starts a range of wide characters, the second is past its end, and so on. */
export function wideEdges() {
  const edges = [];
  for (let codePoint = 1; codePoint <= LAST_CODE_POINT; codePoint++)
    if (eastAsianWidth(codePoint) !== eastAsianWidth(codePoint - 1)) edges.push(codePoint);
  return edges;
}
