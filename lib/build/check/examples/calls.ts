// Finds the calls of the program among the commands of a block of shell code.
import { commandsIn } from './shell-commands';
import { knownText, type ShellWord } from './shell-words';

export interface ProgramNames {
  /** What its users type. A name may have several words, as `git lfs` has. */
  readonly commands: readonly string[];
  /** The npm package whose executable it is, which `npx` also takes. */
  readonly packageName: string | undefined;
}

export interface WrittenCall {
  /** After the program's name. */
  readonly words: readonly ShellWord[];
  /** Counted from 0. */
  readonly line: number;
  readonly hasPrompt: boolean;
}

/** A command that runs the words after its options. */
interface Runner {
  readonly start: readonly string[];
  /** Its options that take the next word. */
  readonly valued?: readonly string[];
  /** How many plain words it takes for itself. */
  readonly operands?: number;
  readonly takesPackage?: boolean;
}

const PACKAGE_OPTIONS = { valued: ['-p', '--package', '-w', '--workspace', '--registry'], takesPackage: true };

const RUNNERS: readonly Runner[] = [
  ...'if then elif else while until do ! { and or not time exec nohup cross-env'
    .split(' ')
    .map((word) => ({ start: [word] })),
  { start: ['timeout'], valued: ['-s', '--signal', '-k', '--kill-after'], operands: 1 },
  { start: ['watch'], valued: ['-n', '--interval'] },
  { start: ['sudo'], valued: ['-u', '--user', '-g', '--group', '-D', '--chdir'] },
  { start: ['env'], valued: ['-u', '--unset', '-C', '--chdir'] },
  ...['npx', 'pnpx', 'bunx', 'npm exec', 'pnpm exec', 'pnpm dlx', 'yarn exec', 'yarn dlx'].map((words) => ({
    start: words.split(' '),
    ...PACKAGE_OPTIONS,
  })),
  // These run a package's executable too, where no script has its name.
  ...['yarn run', 'yarn', 'pnpm'].map((words) => ({ start: words.split(' ') })),
];

export function callsIn(code: string, names: ProgramNames): WrittenCall[] {
  return commandsIn(code).flatMap(({ words, line, hasPrompt }) => {
    const own = wordsForProgram(words, names);
    return own ? { words: own, line, hasPrompt } : [];
  });
}

function wordsForProgram(words: readonly ShellWord[], names: ProgramNames): readonly ShellWord[] | undefined {
  const texts = words.map((word) => knownText(word) ?? '');
  const startsWith = (at: number, start: readonly string[]): boolean =>
    start.every((word, offset) => texts[at + offset] === word);
  let runner: Runner | undefined;
  let operands = 0;
  for (let at = 0; at < words.length;) {
    const text = texts[at] ?? '';
    const name = runner?.takesPackage ? text.replace(/(?<=.)@[^/]*$/, '') : text;
    const length = lengthOfName([name, ...texts.slice(at + 1)], names.commands);
    const isPackage = runner?.takesPackage && name === names.packageName;
    if (length !== undefined || isPackage) return withoutNpmSeparator(words.slice(at + (length ?? 1)), runner);
    const next = RUNNERS.find(({ start }) => startsWith(at, start));
    if (next) [runner, at, operands] = [next, at + next.start.length, next.operands ?? 0];
    else if (/^[A-Za-z_]\w*=/.test(words[at]?.source ?? '')) at++;
    else if (runner && text.startsWith('-')) at += runner.valued?.includes(text) ? 2 : 1;
    else if (operands-- > 0) at++;
    else return undefined;
  }
  return undefined;
}

/** How many of these words name the program; undefined if they name another. */
function lengthOfName([first = '', ...rest]: readonly string[], commands: readonly string[]): number | undefined {
  // A path that stands alone may be a line of a listing.
  const mayBePath = rest.length > 0 || first.startsWith('./');
  const executable = mayBePath && !first.includes('://') ? first.replace(/^.*\//, '') : first;
  const words = [executable, ...rest];
  return commands.map((name) => name.split(' ')).find((name) => name.every((word, at) => words[at] === word))?.length;
}

/** `npm exec tool -- --force` hands on what follows the `--`. */
function withoutNpmSeparator(words: readonly ShellWord[], runner: Runner | undefined): readonly ShellWord[] {
  const at = runner?.start[0] === 'npm' ? words.findIndex(({ source }) => source === '--') : -1;
  return at < 0 ? words : words.toSpliced(at, 1);
}
