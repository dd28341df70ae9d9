// What is wrong with a config file or a response file. A reason starts in lower case and has no full stop.
import type { Count, Flag, OneOf, Parts, Position } from '../parts';

const at = ({ line, column }: Position): string =>
  (line ? `, line ${line}` : '') + (column ? `, column ${column}` : '');

const KINDS = {
  null: 'null',
  nothing: 'null or undefined',
  string: 'a string',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  url: 'a URL',
  list: 'a list',
  lists: 'a list of lists',
  object: 'an object',
  section: "an object with the subcommand's keys",
  single: 'a single value',
  function: 'a function',
  promise: 'a promise',
  'regular expression': 'a regular expression',
  'special value': 'a special value',
};

export type ValueKindName = keyof typeof KINDS;

export const configTexts = {
  /** An explorer may give settings without a file. */
  configFault: (parts: Parts<'reason', 'file'> & Position) =>
    `Config ${parts.file ? `file ${parts.file}` : 'of an unnamed file'}${at(parts)}: ${parts.reason}.`,
  configSearchFailed: ({ reason }: Parts<'reason'>) =>
    `The search for a config file came to one that cannot be read: ${reason}.`,
  hintSearchOf: ({ name }: Parts<'name'>) => `To leave out the search, name a file with ${name}.`,
  configReaderFailed: ({ reason }: Parts<'reason'>) => `The reader of config files cannot be started: ${reason}.`,
  configEmpty: ({ file }: Parts<'file'>) => `Config file ${file} gives no settings.`,
  hintDefaultExport: 'A module gives them as its default export.',
  /** `namedIn` is the response file that names this one, on the line `namedAt`. */
  responseFileFault: (parts: Parts<'file' | 'reason', 'namedIn' | 'namedAt'> & Position) =>
    `Response file ${parts.file}${at(parts)}${parts.namedIn ? ` (named in ${parts.namedIn}, line ${parts.namedAt})` : ''}: ${parts.reason}.`,
  hintFileNameMasked: 'Its name is masked, because it may be a secret. Start a value with @@ in place of @.',
  /** What the author's reader has said, and where. */
  readerReason: ({ reason, place }: Parts<'reason' | 'place'>) => `${reason} (in ${place})`,
  readerReasonWithheld: "it cannot be loaded. The reader's message is withheld, because it may quote a secret",

  /** The `expected` and `found` of the entries below. */
  valueKind: ({ kind }: OneOf<'kind', ValueKindName>): string => KINDS[kind],
  configNoObject: ({ found }: Parts<'found'>) => `expected an object of keys and values, but found ${found}`,
  configTooDeep: 'values nest at most 32 deep',
  keyUnknown: ({ key }: Parts<'key'>) => `unknown key ${key}`,
  keyRepeated: ({ key }: Parts<'key'>) => `the key ${key} is given twice`,
  keyAmbiguous: ({ key, names }: Parts<'key' | 'names'>) =>
    `the key ${key} is the field of several arguments. Write ${names}`,
  keysAlike: ({ key, earlier }: Parts<'key' | 'earlier'>) => `the keys ${earlier} and ${key} mean the same. Keep one`,
  keyNamesConfig: ({ key }: Parts<'key'>) => `the key ${key} cannot be set here: one config file does not name another`,
  keyCannotBeFalse: ({ key }: Parts<'key'>) =>
    `the key ${key} cannot be false, since its argument cannot be turned off. Give a value or true, or remove the key`,
  keyWrongType: ({ key, expected, found, item }: Parts<'key' | 'expected' | 'found', 'item'>) =>
    `wrong type for key ${key}: expected ${expected}, but found ${found}${item ? ` at ${item}` : ''}`,
  keyNeedsQuotes: ({ key, found }: Parts<'key' | 'found'>) =>
    `the key ${key} needs text, but was read as ${found}, which may have lost its spelling. Put it in quotes`,
  keyInexact: ({ key }: Parts<'key'>) => `the number at ${key} cannot be held exactly. Put it in quotes`,
  keyInvalid: ({ key, reason }: Parts<'key', 'reason'>) => `invalid value for key ${key}${reason ? `: ${reason}` : ''}`,
  /** Several reasons, and the `count` of those that are not shown. */
  keysInvalid: ({ reasons, count }: OneOf<'reasons', readonly string[]> & Count) =>
    reasons.join('; ') + (count > 0 ? `; and ${count} more` : ''),
};

const JSON_EXPECTATIONS = {
  value: 'a value: text in double quotes, a number, true, false, a list or an object',
  key: 'a key in double quotes',
  colon: "':'",
  'list-end': "',' or ']'",
  'object-end': "',' or '}'",
  end: 'the end of the file',
};

export type JsonExpectationName = keyof typeof JSON_EXPECTATIONS;

/** The reasons that only our own readers find. A browser has none of those. */
export const readerTexts = {
  fileUnreadable: ({ code }: Parts<'code'>) => `the file cannot be read (${code})`,
  fileTooLarge: 'it is too large: at most 64 MiB are read for one command line',
  fileHasNul: 'it is not text: it has NUL bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8',
  responseCycle: 'it names itself, in a cycle',
  responseTooDeep: 'response files nest at most 32 deep',
  responseOpenQuote: ({ quote }: Parts<'quote'>) => `an open quote (${quote}) is not closed on its line`,
  responseEscapedQuote: `a backslash does not escape a quote here. Put the text in single quotes, as in 'say "hi"'`,
  responseCurlyQuotes: 'typographic quotes do not join words. Use straight quotes (") in their place',
  jsonExpected: ({ expected, isAtEnd }: OneOf<'expected', JsonExpectationName> & Flag<'isAtEnd'>) =>
    `expected ${JSON_EXPECTATIONS[expected]}${isAtEnd ? ', but the file ends' : ''}`,
  jsonHashComment: 'a comment in JSON starts with //, not #',
  jsonOpenComment: 'the comment has no closing */',
  jsonWrongQuotes: 'JSON needs straight double quotes around text',
  jsonNoBreakSpace: 'JSON does not allow a no-break space',
  jsonOpenText: 'the text has no closing quote',
  jsonControlCharacter: 'a tab or control character in text must be escaped',
  jsonBadEscape: 'this is no escape; write a backslash as \\\\',
  strictJsonComment: 'this program reads the file as strict JSON, which has no comments. Remove the comment',
  strictJsonComma: 'this program reads the file as strict JSON, which has no trailing commas. Remove the comma',
  strictEncoding: 'this program cannot read UTF-16 or a byte-order mark here. Save it as UTF-8 without that mark',
  moduleFailed: 'the module has failed to load, and Node has not said why. Run it with node to see the cause',
};
