// How each shell passes its line, and the form in which it reads the candidates.
import { decodeWords, percentEncoded } from '../../completion/powershell/words';
import { type Described, replyText, REQUEST } from '../../completion/reply';
import { type ShellName, shellNamed } from '../../completion/shells';
import type { Expansions } from '../../completion/split';
import { splitTcshLine, tcshReply } from '../../completion/tcsh/words';
import type { Environment } from '../contract/config';
import { fileSystem, homeDirectory, pathKind } from '../host/files';
import { type Completions, descriptionLine } from './candidates';
import { listPaths } from './paths';

export interface Request {
  readonly shell: ShellName | undefined;
  /** The request comes from one of our scripts, which read the tagged form of reply.ts. */
  readonly reply: boolean;
  readonly words: readonly string[];
}

export function replyFor(
  answer: Completions,
  { shell, reply }: Request,
  native: ShellName | undefined,
  word: string,
  env: Environment,
): string {
  const { candidates, paths: wanted, ignoresCase } = answer;
  const values = candidates.map(({ value }) => value);
  if (CLASSARGS_BROWSER || !reply) return values.map((value) => `${value}\n`).join('');
  if (shell === 'tcsh')
    return tcshReply([
      ...values.filter((value) => value.startsWith(word)),
      ...(wanted ? listPaths(word, wanted, env) : []),
    ]);
  // bash and PowerShell match by prefix alone and are slow at a long list, so the list is narrowed here.
  const lower = word.toLowerCase();
  const useful =
    native === 'bash' || native === 'powershell'
      ? candidates.filter(({ value }) => value.toLowerCase().startsWith(lower))
      : candidates;
  const described = useful.map((each) => ({
    value: each.value,
    description: shell === 'bash' && !native ? '' : descriptionLine(each),
  }));
  const withListedPaths = (): Described[] => [
    ...described,
    ...(wanted ? listPaths(word, wanted, env) : []).map((value) => ({ value, description: '' })),
  ];
  if (native === 'powershell') {
    const encoded = withListedPaths().map(({ value, description }) => ({
      value: percentEncoded(value),
      description: percentEncoded(description),
    }));
    return replyText({ candidates: encoded, paths: undefined });
  }
  // Nushell and Elvish can complete only a file that is the whole word. For any other path, the completer lists the
  // candidates.
  if (
    (native === 'nu' || native === 'elvish') &&
    wanted &&
    (wanted.kind !== 'file' || wanted.head !== '' || (native === 'nu' && values.length > 0))
  ) {
    return replyText({ candidates: withListedPaths(), paths: undefined, ignoresCase });
  }
  return replyText({ candidates: described, paths: wanted, ignoresCase });
}

/**
 * Where the shell passes the whole line in a variable, that is split here, because the shell's own words may be split
 * wrongly.
 */
export function wordsOf(
  env: Environment,
  { shell, reply, words }: Request,
  native: ShellName | undefined,
): readonly string[] {
  if (CLASSARGS_BROWSER) return words;
  if (native === 'powershell') return decodeWords(env[REQUEST.words] ?? '');
  if (reply) {
    const given = shell === 'tcsh' ? splitTcshLine(env.COMMAND_LINE ?? '').slice(1) : words;
    if (!native) return given;
    const { split: splitAs } = shellNamed(native);
    const last = given.slice(-1);
    const expand = (text: string): string[] =>
      /^~|\$/.test(text) && !/['"\\]/.test(text) ? splitAs(`x ${text}`, expansionsIn(env)).slice(1) : [text];
    if (native === 'tcsh') return [...given.slice(0, -1).flatMap(expand), ...last];
    const typed = env[REQUEST.line];
    return typed ? [...splitAs(typed, expansionsIn(env)).slice(1, -1), ...last] : given;
  }
  const line = shell && (shell === 'tcsh' || shell === 'fish' ? env.COMMAND_LINE : env.COMP_LINE);
  if (shell && line) {
    const cursor = line === env.COMP_LINE && /^\d+$/.test(env.COMP_POINT ?? '') ? Number(env.COMP_POINT) : Infinity;
    return shellNamed(shell)
      .split([...line].slice(0, cursor).join(''))
      .slice(1);
  }
  const end = shell === 'bash' ? words.lastIndexOf('---') : -1;
  return end < 0 ? words : words.slice(0, end);
}

function expansionsIn(env: Environment): Expansions {
  return {
    variable: (name) => env[REQUEST.variable + name] ?? env[name],
    home: (user) => (user === '' ? homeDirectory(env) : homeOf(user)),
  };
}

function homeOf(user: string): string | undefined {
  const accounts = pathKind('/etc/passwd') === 'file' ? fileSystem().readFileSync('/etc/passwd', 'utf8') : '';
  return accounts
    .split('\n')
    .find((line) => line.startsWith(`${user}:`))
    ?.split(':')[5];
}
