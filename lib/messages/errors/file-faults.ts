// Why a config file or a response file cannot be read.
import { messageOf } from '../../contract/errors';
import { translated } from '../../contract/messages';
import { configTexts, readerTexts } from '../../locales/en/config-files';
import { encodingTexts } from '../../locales/en/encodings';
import { generalTexts } from '../../locales/en/general';
import type { FileFault } from '../../parse/files/file-fault';
import { printable, quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { echoKey, echoReaderMessage } from '../secrets/echo';

export function faultText(fault: FileFault, context: MessageContext): string {
  const say = translated(configTexts, context.scan.named.settings.messages);
  switch (fault.kind) {
    case 'no-files':
      return context.say.noFileSystem;
    case 'values-too-deep':
      return say.configTooDeep;
    case 'repeated-key':
      return say.keyRepeated({ key: quoted(echoKey(context, fault.key)) });
    case 'no-object':
      return say.configNoObject({ found: say.valueKind({ kind: fault.found }) });
    case 'no-explorer':
    case 'reader': {
      const message = echoReaderMessage(context, messageOf(fault.thrown));
      if (message === undefined) return fault.kind === 'reader' ? say.readerReasonWithheld : context.say.reasonWithheld;
      const { reason, place } = gistOf(message, fault.kind === 'no-explorer');
      return place ? say.readerReason({ reason, place }) : reason;
    }
    default:
      return CLASSARGS_BROWSER ? context.say.noFileSystem : ownReaderText(fault, context);
  }
}

/** cosmiconfig puts such lines before the cause. */
const HEADING = /^\w+ Error in (.*):$/;

/** The cause that a reader's message gives, and its place. The rest tends to quote the file at length. */
function gistOf(message: string, lacksFile: boolean): { reason: string; place: string | undefined } {
  const lines = message.split('\n').map((line) => line.trim());
  const [cause = '', next = ''] = lines.filter((line) => line !== '' && !HEADING.test(line));
  const place = /^\S.*\.\w+:\d+:\d+$/.test(next) ? next : lacksFile ? HEADING.exec(lines[0] ?? '')?.[1] : undefined;
  return { reason: printable(cause).replace(/[.:]$/, ''), place: place && printable(place) };
}

const ENTRIES = {
  missing: 'fileMissing',
  directory: 'fileIsDirectory',
  denied: 'fileNotReadable',
  'too-large': 'fileTooLarge',
  'utf-32': 'textIsUtf32',
  nul: 'fileHasNul',
  cycle: 'responseCycle',
  'files-too-deep': 'responseTooDeep',
  'escaped-quote': 'responseEscapedQuote',
  'typographic-quotes': 'responseCurlyQuotes',
  'hash-comment': 'jsonHashComment',
  'open-comment': 'jsonOpenComment',
  'json-quotes': 'jsonWrongQuotes',
  'no-break-space': 'jsonNoBreakSpace',
  'open-text': 'jsonOpenText',
  'control-character': 'jsonControlCharacter',
  'bad-escape': 'jsonBadEscape',
  'strict-comment': 'strictJsonComment',
  'strict-comma': 'strictJsonComma',
  'module-failed': 'moduleFailed',
  'strict-encoding': 'strictEncoding',
} as const;

/** What only a look into a real file can find. */
type OwnReaderFault =
  | Extract<FileFault, { kind: 'unreadable' | 'encoding' | 'open-quote' | 'expected' }>
  | { readonly kind: keyof typeof ENTRIES };

function ownReaderText(fault: OwnReaderFault, { scan }: MessageContext): string {
  const say = translated({ ...generalTexts, ...readerTexts, ...encodingTexts }, scan.named.settings.messages);
  switch (fault.kind) {
    case 'unreadable':
      return say.fileUnreadable({ code: String(fault.code) });
    case 'encoding':
      return say.textInvalid({ encoding: fault.encoding });
    case 'open-quote':
      return say.responseOpenQuote({ quote: fault.quote });
    case 'expected':
      return say.jsonExpected({ expected: fault.what, isAtEnd: fault.atEnd });
    default:
      return say[ENTRIES[fault.kind]];
  }
}
