// Makes texts that a regular expression may match. The caller tests each, so assertions and references can be passed over.
import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

/** The characters that are tried for a class, the most ordinary first. */
const ALPHABET = [
  ...'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./:@+=,~#%!?$&*^|;<>()[]{}\'"`\\ é漢',
];

/** How often something is repeated that has no upper limit. */
const MANY = [2, 3, 20, 300];

const MAX_SAMPLES = 2000;

/** The first is the plainest. Each of the others differs from it in one part of the pattern. */
export function patternSamples(source: string, flags: string): string[] {
  try {
    const { pattern } = parseRegExpLiteral(new RegExp(source, flags));
    const samples = ofAlternatives(pattern.alternatives, flags.replace(/[gy]/g, ''));
    const [first = ''] = samples;
    // A pattern without anchors also matches inside a longer text.
    return [
      ...samples,
      ...['x', '1', 'X', '_ '].flatMap((extra) => [first + extra, extra + first]),
      first.toUpperCase(),
    ];
  } catch {
    return [];
  }
}

const ofAlternatives = (alternatives: readonly AST.Alternative[], flags: string): string[] =>
  alternatives
    .flatMap(({ elements }) => ofSequence(elements.map((element) => ofElement(element, flags))))
    .slice(0, MAX_SAMPLES);

function ofSequence(parts: readonly (readonly string[])[]): string[] {
  const plainest = parts.map(([first = '']) => first);
  const varied = parts.flatMap((samples, at) => samples.slice(1).map((sample) => plainest.with(at, sample).join('')));
  return [plainest.join(''), ...varied];
}

function ofElement(element: AST.Element, flags: string): string[] {
  switch (element.type) {
    case 'Character':
      return [String.fromCodePoint(element.value)];
    case 'Group':
    case 'CapturingGroup':
      return ofAlternatives(element.alternatives, flags);
    case 'Quantifier': {
      const { min, max } = element;
      const [first = '', ...others] = ofElement(element.element, flags);
      const usual = Math.min(Math.max(min, 1), max);
      // One too many is what another pattern, with a higher limit, accepts and this one refuses.
      const counts = [min, ...MANY.map((more) => min + more).filter((count) => count < max), max, max + 1].filter(
        (count) => count <= 1000,
      );
      const repeated = counts.filter((count) => count * first.length <= 2000).map((count) => first.repeat(count));
      const start = first.repeat(Math.max(usual - 1, 0));
      const later = max > usual ? others.map((other) => first.repeat(usual) + other) : [];
      return [first.repeat(usual), ...repeated, ...others.map((other) => start + other), ...later].slice(
        0,
        MAX_SAMPLES,
      );
    }
    case 'Assertion':
    case 'Backreference':
      return [''];
    default: {
      const ends = element.type === 'CharacterClass' ? element.elements.flatMap(endsOf) : [];
      const whole = new RegExp(`^${element.raw}$`, flags);
      return [...new Set([...ALPHABET, ...ends])].filter((char) => whole.test(char));
    }
  }
}

function endsOf(member: AST.CharacterClassElement): string[] {
  const ends =
    member.type === 'CharacterClassRange' ? [member.min, member.max] : member.type === 'Character' ? [member] : [];
  return ends.filter(({ value }) => value >= 0x20).map(({ value }) => String.fromCodePoint(value));
}
