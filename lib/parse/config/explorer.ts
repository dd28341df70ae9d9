// Gets a config file from an explorer, such as lilconfig's or cosmiconfig's, and works out why one has failed.
import { messageOf, passesThrough, refuse } from '../../contract/errors';
import { isObject, thawedCopyOf } from '../../contract/plain-data';
import type { ConfigFileOptions, Explorer } from '../../contract/steps';
import { abandon, awaited, isPromise, type Task } from '../../contract/task';
import { hasFiles, pathKind } from '../../host/files';
import { codeOf } from '../../host/process';
import { EXPLORER_NEEDED, isExplorer } from '../../model/arguments/config-file-checks';
import { BadFile, tableIn } from '../files/file-fault';
import { checkStrictJson, parseJson } from './json';
import { type Entries, pathTo } from './keyed-values';
import { readTextFile, type TextFile } from '../files/text-file';

export interface ExploredFile {
  readonly path: string;
  /** Undefined if the file has given no config at all, as a module without a default export does. */
  readonly entries: Entries | undefined;
}

/** Throws `BadFile` for what the author's function throws, since making an explorer may already read files. */
export function* explorerFrom(given: NonNullable<ConfigFileOptions['explorer']>, place: string): Task<Explorer> {
  if (isExplorer(given)) return given;
  let made: unknown;
  try {
    made = yield* awaited(given(), place, "ConfigFile's explorer");
  } catch (thrown) {
    throw passesThrough(thrown) ? thrown : new BadFile({ kind: 'no-explorer', thrown });
  }
  return isExplorer(made) ? made : refuse(place, EXPLORER_NEEDED);
}

/** Loads the file at `given`, or else searches. `place` is the field, for a definition error. Throws `BadFile`. */
export function* explore(explorer: Explorer, given: string | undefined, place: string): Task<ExploredFile | undefined> {
  if (given === '') throw new BadFile({ kind: 'missing' });
  let path = given;
  try {
    const answer = given === undefined ? explorer.search() : explorer.load(given);
    const found = yield* awaited(answer, place, "ConfigFile's explorer");
    if (!found) return undefined;
    path = found.filepath;
    // The explorer keeps the config for its next call, and a module keeps what it exports.
    const config = thawedCopyOf(defaultExportOf(found.config)) ?? undefined;
    if (isPromise(config)) abandon(config);
    // Explorers read every file as UTF-8, and put U+FFFD in place of what is not.
    if (pathTo(config, (value) => typeof value === 'string' && value.includes('\ufffd')) && isFile(path))
      readAgain(path);
    return { path, entries: config === undefined ? undefined : tableIn(config) };
  } catch (thrown) {
    if (passesThrough(thrown)) throw thrown;
    path ??= pathNamedBy(thrown);
    const { fault, at } = thrown instanceof BadFile ? thrown : explain(thrown, path);
    throw new BadFile(fault, at, path);
  }
}

/** An explorer that loads with `require` gives an ES module whole. */
function defaultExportOf(config: unknown): unknown {
  const isModule = isObject(config) && (config.__esModule || Reflect.get(config, Symbol.toStringTag) === 'Module');
  return isModule && 'default' in config ? config.default : config;
}

/** cosmiconfig puts the file into `filepath`. Node puts a JSON file before the message, and a script before the stack. */
function pathNamedBy(thrown: unknown): string | undefined {
  const { filepath, path, stack, syscall } = Object(thrown) as Record<string, unknown>;
  const named = [
    filepath,
    syscall === undefined ? undefined : path,
    /^(.+\.json): /.exec(messageOf(thrown))?.[1],
    /^(.+):\d+\n/.exec(String(stack))?.[1],
  ];
  return named.find((each): each is string => typeof each === 'string' && isFile(each));
}

const explain: typeof causeOf = CLASSARGS_BROWSER ? (thrown) => new BadFile({ kind: 'reader', thrown }) : causeOf;

/** Our own readers say better what is wrong with a file, and never quote it. */
function causeOf(thrown: unknown, path: string | undefined): BadFile {
  // An explorer whose `import` has failed tries `require`, for which Node 20 has only an assertion of its own.
  if (codeOf(Object(thrown)) === 'ERR_INTERNAL_ASSERTION') return new BadFile({ kind: 'module-failed' });
  const isFileError = codeOf(Object(thrown)) !== undefined;
  try {
    // Reading a pipe again would wait, or find it empty.
    if (path !== undefined && hasFiles() && pathKind(path) !== 'stream' && (isFile(path) || isFileError)) {
      const file = readAgain(path);
      if (isJsonSyntaxError(thrown) && ['', '.json'].includes(extensionOf(path))) checkAsStrictJson(file);
    }
  } catch (error) {
    if (error instanceof BadFile) return error;
    throw error;
  }
  return new BadFile({ kind: 'reader', thrown });
}

/** `JSONError` is cosmiconfig's name for what `JSON.parse` has thrown. */
function isJsonSyntaxError(thrown: unknown): boolean {
  const { name } = Object(thrown) as { name?: unknown };
  return name === 'JSONError' || (name === 'SyntaxError' && /\bJSON\b/.test(messageOf(thrown)));
}

/** Throws `BadFile` with the reason, if `JSON.parse` refuses the file. */
function checkAsStrictJson({ text, isPlainUtf8 }: TextFile): void {
  try {
    JSON.parse(text);
  } catch {
    parseJson(text);
    checkStrictJson(text);
  }
  if (!isPlainUtf8) throw new BadFile({ kind: 'strict-encoding' });
}

/** Empty for a name such as `.toolrc`. */
const extensionOf = (path: string): string => /[^\\/](\.\w+)$/.exec(path)?.[1] ?? '';

const isFile = (path: string): boolean => hasFiles() && pathKind(path) === 'file';

const readAgain = (path: string): TextFile => readTextFile(path, { spent: 0 });
