// The messages for config files and response files.
import { messageOf, UsageError } from '../../contract/errors';
import { kebabCase } from '../../model/arguments/names';
import type { FileProblem, KeyProblem, Wanted } from '../../parse/problem';
import type { FileFault, JsonExpectation } from '../../parse/files/file-fault';
import type { ValueKind } from '../../parse/config/keyed-values';
import { sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import { placeOf, type SchemaIssue } from '../../values/schemas';
import type { MessageContext } from '../context';
import {
  echoConfigPath,
  echoInnerKey,
  echoKey,
  echoReaderMessage,
  echoResponsePath,
  echoSchemaMessage,
  MASK,
  WITHHELD,
} from '../secrets/echo';
import { fileName } from '../mention';
import { suggestionFor } from '../suggestions';

export function fileError(problem: FileProblem, context: MessageContext): UsageError {
  if (problem.kind === 'config-key') return keyError(problem, context);
  const { fault, at } = problem;
  const place = (at ? `, line ${at.line}` : '') + (at?.column ? `, column ${at.column}` : '');
  const cause = faultText(fault, context);
  const isNoFile = ['missing', 'unreadable', 'no-files'].includes(fault.kind);
  if (problem.kind === 'config-file') {
    const { argument, path } = problem;
    const subject =
      fault.kind === 'no-explorer'
        ? 'The reader of config files cannot be started'
        : path === undefined
          ? 'The search for a config file came to one that cannot be read'
          : `Config file ${quoted(echoConfigPath(context, argument, path, isNoFile))}${place}`;
    return new UsageError(`${subject}: ${cause}.`, { code: 'config-file', argument: argument.label });
  }
  const shown = echoResponsePath(context, problem.path, isNoFile);
  const namer = problem.namedIn ? ` (named in ${quoted(problem.namedIn.path)}, line ${problem.namedIn.line})` : '';
  const note =
    shown === undefined ? '\nIts name is masked, because it may be a secret. Start a value with @@ in place of @.' : '';
  return new UsageError(`Response file ${quoted(shown ?? MASK)}${place}${namer}: ${cause}.${note}`, {
    code: 'response-file',
  });
}

const SAVE = 'Save it as UTF-8';

const FAULTS = {
  missing: 'the file does not exist',
  directory: 'it is a directory, not a file',
  denied: 'no permission to read the file',
  'no-files': 'this runtime has no file system',
  'too-large': 'it is too large: at most 64 MiB are read for one command line',
  'utf-32': `it is UTF-32, which is not read. ${SAVE}`,
  nul: `it is not text: it has NUL bytes, as UTF-16 without a byte-order mark does. ${SAVE}`,
  cycle: 'it names itself, in a cycle',
  'files-too-deep': 'response files nest at most 32 deep',
  'values-too-deep': 'values nest at most 32 deep',
  'escaped-quote': `a backslash does not escape a quote here. Put the text in single quotes, as in 'say "hi"'`,
  'typographic-quotes': 'typographic quotes do not join words. Use straight quotes (") in their place',
  'hash-comment': 'a comment in JSON starts with //, not #',
  'open-comment': 'the comment has no closing */',
  'json-quotes': 'JSON needs straight double quotes around text',
  'no-break-space': 'JSON does not allow a no-break space',
  'open-text': 'the text has no closing quote',
  'control-character': 'a tab or control character in text must be escaped',
  'bad-escape': 'this is no escape; write a backslash as \\\\',
  'strict-comment': 'this program reads the file as strict JSON, which has no comments. Remove the comment',
  'strict-comma': 'this program reads the file as strict JSON, which has no trailing commas. Remove the comma',
  'module-failed': 'the module has failed to load, and Node has not said why. Run it with node to see the cause',
  'strict-encoding': `this program cannot read UTF-16 or a byte-order mark here. ${SAVE} without that mark`,
};

const EXPECTATIONS: Readonly<Record<JsonExpectation, string>> = {
  value: 'a value: text in double quotes, a number, true, false, a list or an object',
  key: 'a key in double quotes',
  colon: "':'",
  'list-end': "',' or ']'",
  'object-end': "',' or '}'",
  end: 'the end of the file',
};

const KIND_TEXTS: Partial<Record<ValueKind, string>> = { null: 'null', object: 'an object', url: 'a URL' };

const kindText = (kind: ValueKind): string => KIND_TEXTS[kind] ?? `a ${kind}`;

function faultText(fault: FileFault, context: MessageContext): string {
  switch (fault.kind) {
    case 'unreadable':
      return `the file cannot be read (${fault.code})`;
    case 'encoding':
      return `it is not valid ${fault.encoding} text. ${SAVE}`;
    case 'open-quote':
      return `an open quote (${fault.quote}) is not closed on its line`;
    case 'expected':
      return `expected ${EXPECTATIONS[fault.what]}${fault.atEnd ? ', but the file ends' : ''}`;
    case 'repeated-key':
      return `the key ${quoted(echoKey(context, fault.key))} is given twice`;
    case 'no-object':
      return `expected an object of keys and values, but found ${kindText(fault.found)}`;
    case 'no-explorer':
    case 'reader': {
      const message = echoReaderMessage(context, messageOf(fault.thrown));
      if (message !== undefined) return gistOf(message, fault.kind === 'no-explorer');
      return fault.kind === 'reader'
        ? "it cannot be loaded. The reader's message is withheld, because it may quote a secret"
        : WITHHELD;
    }
    default:
      return FAULTS[fault.kind];
  }
}

/** cosmiconfig puts such lines before the cause. */
const HEADING = /^\w+ Error in (.*):$/;

/** The cause that a reader's message gives, and its place. The rest tends to quote the file at length. */
function gistOf(message: string, lacksFile: boolean): string {
  const lines = message.split('\n').map((line) => line.trim());
  const [cause = '', next = ''] = lines.filter((line) => line !== '' && !HEADING.test(line));
  const place = /^\S.*\.\w+:\d+:\d+$/.test(next) ? next : lacksFile ? HEADING.exec(lines[0] ?? '')?.[1] : undefined;
  return printable(cause).replace(/[.:]$/, '') + (place ? ` (in ${printable(place)})` : '');
}

const WANTED: Readonly<Record<Wanted, string>> = {
  string: 'a string',
  url: 'a string',
  number: 'a number',
  integer: 'a number',
  bigint: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  custom: 'a single value',
  lists: 'a list of lists',
  section: "an object with the subcommand's keys",
};

const MAX_ISSUES = 5;

export function keyError({ argument, path, section, key, fault }: KeyProblem, context: MessageContext): UsageError {
  const name = quoted(section + key);
  const fail = (cause: string, suggestion?: string): UsageError =>
    new UsageError(`Config ${fileName(path)}: ${cause}.`, {
      code: 'config-file',
      argument: argument?.label,
      suggestion,
    });
  const placeText = ({ path: within = [] }: Pick<SchemaIssue, 'path'>): string => {
    const steps = within.map((step) => echoInnerKey(argument, typeof step === 'object' ? step.key : step));
    return quoted(placeOf({ path: steps }, section + key));
  };
  switch (fault.kind) {
    case 'unknown-key': {
      const shown = echoKey(context, key, fault.known);
      const suggestion =
        suggestionFor(shown.replace(MASK, ''), fault.known) ??
        fault.known.find((known) => known.endsWith(`-${kebabCase(key)}`));
      return fail(`unknown key ${quoted(section + shown)}`, suggestion);
    }
    case 'ambiguous-key': {
      const names = fault.meanings.map(({ names: all }) => quoted((all.find(({ long }) => long) ?? all[0]).text));
      return fail(`the key ${name} is the field of several arguments. Write ${sentenceList(names, 'or')}`);
    }
    case 'same-key':
      return fail(`the keys ${quoted(fault.earlier)} and ${name} mean the same. Keep one`);
    case 'nested-config':
      return fail(`the key ${name} cannot be set here: one config file does not name another`);
    case 'no-negation':
      return fail(
        `the key ${name} cannot be false, since its argument cannot be turned off. Give a value or true, or remove the key`,
      );
    case 'wrong-type': {
      const item = fault.within?.length ? ` at ${placeText({ path: fault.within })}` : '';
      return fail(
        `wrong type for key ${name}: expected ${WANTED[fault.wanted]}, but found ${item && fault.found === 'null' ? 'null or undefined' : kindText(fault.found)}${item}`,
      );
    }
    case 'inexact-number':
      return fail(`the number at ${placeText({ path: fault.within })} cannot be held exactly. Put it in quotes`);
    case 'refused': {
      const causes = fault.issues.slice(0, MAX_ISSUES).map((issue) => {
        const said = echoSchemaMessage(context, argument, issue.message, fault.value) ?? WITHHELD;
        return `invalid value for key ${placeText(issue)}: ${printable(said).replace(/\.$/, '')}`;
      });
      const more = fault.issues.length - causes.length;
      const text = [...causes, ...(more > 0 ? [`and ${more} more`] : [])].join('; ') || `invalid value for key ${name}`;
      return new UsageError(`Config ${fileName(path)}: ${text}.`, {
        code: 'invalid-value',
        argument: argument?.label,
      });
    }
    case 'lost-spelling':
      return fail(
        `the key ${name} needs text, but was read as ${kindText(fault.found)}, which may have lost its spelling. Put it in quotes`,
      );
  }
}
