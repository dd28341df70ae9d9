// The one place that decides how much of a user's input a message may repeat. In a program without secrets that is all
// of it. Where a function here gives undefined, the message must do without the text.
import { itemAt } from '../../contract/lists';
import { errorTexts } from '../../locales/en/errors';
import type { Argument } from '../../model/model';
import { withDefaults } from '../../model/subcommands/defaults';
import { entriesOf } from '../../model/arguments/names';
import { COMMAND_LINE, type Origin } from '../../parse/bind/origin';
import type { Scan } from '../../parse/scan/scan-state';
import type { Use } from '../../parse/scan/use';
import { bare } from '../../text/closest';
import { looksLikeNumber } from '../../values/numbers';
import { DISCREET } from '../../values/validators';
import type { MessageContext } from '../context';
import type { Hint } from '../explanation';
import { heldSecrets } from './held-secrets';
import { awaitsSecret, prefixOf, resemblesSecret, sureLetters, sureName } from './name-likeness';
import { isWrittenIn, keysIn, MASK, PIECE, textsIn, withoutSecrets } from './scrub';

export { MASK };

/** A word that the scanner could not place, or its start `text`, as far as it is surely a name. A mask stands for the rest. */
export function echoWord(context: MessageContext, at: number, text = itemAt(context.scan.line, at)): string {
  const { scan, secrets } = context;
  if (!secrets) return text;
  const { settings } = scan.named;
  const prefix = prefixOf(text, settings);
  if (prefix === '') return mayBeSecretWord(context, at) ? MASK : text;
  const rest = text.slice(prefix.length);
  const followsSecret = scan.line.slice(Math.max(at - 2, 0), at).some((word) => awaitsSecret(word, secrets, settings));
  const isExposed = secrets.positional || secrets.positionalOnLine || followsSecret;
  const known = [...secrets.allNames, ...entriesOf(scan.level.command.names).map(({ spelling }) => bare(spelling))];
  const isLong = prefix !== settings.shortNamePrefix || prefix === settings.longNamePrefix;
  const name =
    sureName(rest, known, secrets, isLong && !isExposed) || (isLong || isExposed ? '' : sureLetters(rest, secrets));
  return masked(text, prefix + name, settings.assignChar);
}

/**
 * Whether the plain word at `at` could be a secret: the line's commands have one, a misplaced name stands before the
 * word, or some command has a secret positional and the word does not look like a command's name.
 */
function mayBeSecretWord({ scan, secrets }: MessageContext, at: number): boolean {
  if (!secrets || secrets.areOnLine) return secrets !== undefined;
  const { line, uses, named } = scan;
  if (secrets.positional && !/^[a-z][a-z:-]*$/.test(itemAt(line, at))) return true;
  const placed = new Set(uses.map((use) => use.at));
  const isMisplacedName = (word: string, index: number): boolean =>
    !placed.has(index) && word !== named.settings.endOfNamedArgs && prefixOf(word, named.settings) !== '';
  return line.slice(0, at).some(isMisplacedName);
}

/** A key of a config file, as far as it is surely a name. */
export function echoKey({ secrets }: MessageContext, key: string, known: readonly string[] = []): string {
  return secrets ? masked(key, sureName(key, [...secrets.allNames, ...known.map(bare)], secrets, true), '=') : key;
}

function masked(text: string, shown: string, assignChar: string): string {
  if (shown === text) return text;
  return shown + (text.startsWith(assignChar, shown.length) ? assignChar : '') + MASK;
}

/** The word at `at`: whole if a command, or an argument that is no secret, has taken it. */
export function echoPlaced(context: MessageContext, at: number): string {
  const { line, levels } = context.scan;
  const word = itemAt(line, at);
  const uses = context.scan.uses.filter((use) => use.at <= at && at <= use.end);
  const isPublic = (argument: Argument, values: readonly string[]): boolean =>
    !argument.spec.secret && !values.some((value) => mayBeSecret(context, argument, value, COMMAND_LINE));
  if (!context.secrets || word === '') return word;
  if (uses.length > 0) {
    if (uses.every(({ argument, values }) => isPublic(argument, values))) return word;
    return uses.some((use) => use.at < at) ? MASK : echoWord(context, at);
  }
  const isPlaced = levels.some(
    ({ command, words }) =>
      command.subcommands?.list.some(({ name, aliases }) => name.startsWith(word) || aliases.includes(word)) ||
      (words.includes(word) && command.positions.list.every(({ argument }) => isPublic(argument, [word]))),
  );
  return isPlaced ? word : echoWord(context, at);
}

/**
 * A word that names no command. A slip of the command `meant` is judged by the entered commands alone, so that a
 * suggestion loads no `Lazy` command.
 */
export function echoCommandName(context: MessageContext, at: number, meant: string | undefined): string {
  if (meant === undefined) return echoWord(context, at);
  const { line, levels, level } = context.scan;
  const typed = itemAt(line, at);
  const commands = [...levels.map(({ command }) => command), ...withDefaults(level.command)];
  const hasSecret = commands.some((command) =>
    command.arguments.some(({ spec, kind }) => spec.secret && kind !== 'key'),
  );
  return hasSecret && typed.length > meant.length + 1 ? MASK : typed;
}

/** A subcommand's name that has become the first positional of a default command. */
export function echoSiblingName({ scan }: MessageContext, at: number): string {
  const isSecret = scan.levels.some(({ command }) =>
    command.positions.list.some(({ argument }) => argument.spec.secret),
  );
  return isSecret ? MASK : itemAt(scan.line, at);
}

/** The word at `at`, which may have been meant as the value of this use. */
export function echoMeantValue(context: MessageContext, use: Use, at: number): string | undefined {
  const word = itemAt(context.scan.line, at);
  return isSecretUse(use) || echoWord(context, at) !== word ? undefined : word;
}

/** Whether a stray word after this use must not be shown at all, since it may be the rest of a secret. */
export const isSecretUse = ({ argument }: Use): boolean => argument.spec.secret === true;

/** The last word that a use took, which may have been meant for a positional. */
export function echoTakenWord(context: MessageContext, { end }: Use): string | undefined {
  return mayBeSecretWord(context, end) ? undefined : itemAt(context.scan.line, end);
}

export function echoValue(
  context: MessageContext,
  argument: Argument,
  text: string,
  origin: Origin,
): string | undefined {
  return mayBeSecret(context, argument, text, origin) ? undefined : text;
}

/** A path that leads to no file may be any word, and so a secret. */
export function echoConfigPath(context: MessageContext, argument: Argument, path: string, isNoFile: boolean): string {
  const origin = context.invocations[argument.depth]?.givenFor(argument)?.origin;
  return argument.spec.secret || (isNoFile && origin && mayBeSecret(context, argument, path, origin)) ? MASK : path;
}

/** The words of an earlier response file are not on the scanned line, and one of them may be a secret's name. */
export function echoResponsePath(context: MessageContext, path: string, isNoFile: boolean): string | undefined {
  const at = context.scan.line.findIndex((word) => word.startsWith('@'));
  const isFirstFile = context.scan.line[at] === `@${path}`;
  return isNoFile && context.secrets && (!isFirstFile || mayBeSecretWord(context, at)) ? undefined : path;
}

/** The message of a config file's reader, which may quote any part of the file. */
export function echoReaderMessage({ secrets }: MessageContext, message: string): string | undefined {
  return secrets ? undefined : message;
}

/** A key inside the value of a `ConfigKey`. Those of a secret may be secrets too, unless they are plain words. */
export function echoInnerKey(argument: Argument | undefined, key: PropertyKey): PropertyKey {
  return argument?.spec.secret && typeof key !== 'number' && !/^[a-z][A-Za-z]{0,15}$/.test(String(key)) ? MASK : key;
}

/** What the schema of a `ConfigKey` has said of `value`. Any longer text in that value may be a misplaced secret. */
export function echoSchemaMessage(
  context: MessageContext,
  argument: Argument | undefined,
  message: string,
  value: unknown,
): string | undefined {
  if (!context.secrets) return message;
  const isSecret = argument?.spec.secret;
  const texts = textsIn(value).filter(({ length }) => isSecret || length >= PIECE);
  const keys = isSecret ? keysIn(value).filter((key) => echoInnerKey(argument, key) === MASK) : [];
  return withoutSecrets(message, [...secretsRead(context), ...texts, ...keys]);
}

/** What may be passed on of a message that an author's check or a library wrote. */
export interface ForeignMessage {
  readonly text: string | undefined;
  /** What was thrown may hold more than its message shows, so it is passed on only if no secret has been read. */
  readonly mayKeepCause: boolean;
}

/** `checks` are the functions that may have returned the message. `withheld` has the values that `echoValue` did not give. */
export function echoForeignMessage(
  context: MessageContext,
  message: string,
  checks: readonly object[],
  withheld: readonly string[] = [],
): ForeignMessage {
  const hidden = [...secretsRead(context), ...withheld];
  const isFixed = checks.some((check) => DISCREET in check || isWrittenIn(check, message));
  return { text: isFixed ? message : withoutSecrets(message, hidden), mayKeepCause: hidden.length === 0 };
}

/** What a log may hold of one TAB. `beforeCursor` is the scan of the words before the last. */
export function echoTab(
  context: MessageContext,
  beforeCursor: Scan,
): { words: string[]; mayShowReply: boolean; echo: (text: string) => string } {
  const { line, uses } = context.scan;
  const words = line.map((_, at) => echoPlaced(context, at));
  const hidden = [
    ...uses.filter(isSecretUse).flatMap(({ values }) => values),
    ...line.filter((word, at) => word !== words[at]),
  ];
  const { open } = beforeCursor;
  const completesSecret =
    words.at(-1) !== line.at(-1) || (open ? isSecretUse(open) : context.secrets?.positionalOnLine);
  return {
    words,
    mayShowReply: !completesSecret,
    echo: (text) => withoutSecrets(text, hidden) ?? errorTexts.reasonWithheld,
  };
}

/** The note to put after a message in which `shown` is masked. It says which word of the line is meant. */
export function maskNote({ scan, say }: MessageContext, shown: string, at: number): Hint {
  if (!shown.endsWith(MASK) || itemAt(scan.line, at).startsWith(shown)) return undefined;
  return say.hintMasked({ position: scan.named.settings.responseFiles ? undefined : at + 1 });
}

/**
 * Whether a value belongs to a secret argument, or may be a secret that a typing slip has given to another argument.
 */
function mayBeSecret(context: MessageContext, argument: Argument, text: string, origin: Origin): boolean {
  if (argument.spec.secret) return true;
  if (origin.source !== 'argv') return false;
  const { scan, secrets } = context;
  if (!secrets) return false;
  const { settings } = scan.named;
  if (secrets.positionalOnLine && argument.kind !== 'named') return true;
  if (prefixOf(text, settings) !== '' && !looksLikeNumber(text)) return true;
  if (secrets.names.some((name) => name.length > 1 && text.toLowerCase().includes(name))) return true;
  // A name with its secret glued to it is seldom a plain word or a number.
  if (secrets.mayHaveAnyName && !/^[a-z]*$/.test(text) && !looksLikeNumber(text)) return true;
  // The rest of a bundle, as in -jpSECRET.
  if (!scan.line.includes(text) && secrets.names.includes(text.charAt(0).toLowerCase())) return true;
  const understood = new Set(
    scan.uses.filter((use) => !use.argument.spec.secret || argument.kind === 'named').map(({ at }) => at),
  );
  return scan.line.some((word, at) => !understood.has(at) && awaitsSecret(word, secrets, settings));
}

/**
 * The secrets that the parse has read, those that the fields hold from any source, and those that a slip has misplaced.
 */
function secretsRead({ invocations, scan, secrets }: MessageContext): string[] {
  if (!secrets) return [];
  const { line, uses, named } = scan;
  const understood = new Set(uses.map(({ at }) => at));
  const misplaced = line.flatMap((word, at) => {
    if (understood.has(at) || !resemblesSecret(word, secrets, named.settings)) return [];
    return line.slice(at, at + (awaitsSecret(word, secrets, named.settings) ? 2 : 1));
  });
  return [...heldSecrets(invocations), ...misplaced];
}
