// Checks the calls and the help blocks of one Markdown page.
import { quoted } from '../../../text/printable';
import { callsInBareBlock } from '../examples/bare-blocks';
import { callsIn, type ProgramNames, type WrittenCall } from '../examples/calls';
import type { Checked } from '../examples/declared-examples';
import { faultOfCall } from '../examples/judge-call';
import type { Finding } from '../finding';
import type { Replica } from '../replica/replica';
import { LINE_BREAK, type LineEdit } from '../text-files';
import type { Block } from './blocks';
import { type HelpBlock, staleHelpIn } from './help-blocks';
import type { Page } from './pages';

export interface PageContext {
  readonly replica: Replica;
  readonly names: ProgramNames;
  /** Undefined if the program has no such command. */
  readonly helpOf: (path: readonly string[]) => string | undefined;
  /** The sentence that says how to mend a stale help block. */
  readonly updateAdvice: string;
}

export interface CheckedPage extends Checked {
  readonly helpBlocks: number;
  /** The findings that `--update` can mend, with the edits that do so. */
  readonly mendable: ReadonlyMap<Finding, readonly LineEdit[]>;
}

/** Those that quote as a POSIX shell does. */
const SHELL_LANGUAGES = ['', 'sh', 'bash', 'zsh', 'ksh', 'fish', 'shell', 'shellscript', 'shell-script'].concat([
  'console',
  'terminal',
  'shell-session',
  'shellsession',
  'sh-session',
  'bash-session',
]);

export function checkPage({ file, blocks, idleComments }: Page, context: PageContext): CheckedPage {
  const pageLines = file.text.split(LINE_BREAK);
  const findings: Finding[] = [];
  const mendable = new Map<Finding, readonly LineEdit[]>();
  let [lines, helpBlocks] = [0, 0];

  function report(kind: Finding['kind'], index: number, message: string): Finding {
    const finding = { kind, message, file: file.path, line: index + 1 };
    findings.push(finding);
    return finding;
  }

  function checkCalls(block: Block, calls: readonly WrittenCall[]): void {
    for (const { words, line } of calls) {
      lines++;
      const fault = faultOfCall(context.replica, words);
      if (fault) report('example', block.openingLine + 1 + line, fault);
    }
  }

  function checkHelp(block: HelpBlock, path: readonly string[]): void {
    helpBlocks++;
    const name = quoted([context.replica.root.name, ...path].join(' '));
    const help = context.helpOf(path);
    if (help === undefined)
      return void report('help', block.openingLine, `There is no command ${name} to show the help of.`);
    const stale = staleHelpIn(block, help, pageLines);
    if (!stale) return;
    const advice = stale.edits ? ` ${context.updateAdvice}` : '';
    const finding = report('help', stale.line, `This is not the help of ${name}. ${stale.reason}${advice}`);
    if (stale.edits) mendable.set(finding, stale.edits);
  }

  for (const [at, block] of blocks.entries()) {
    const { marker, language, content } = block;
    if (marker?.kind === 'help') {
      const [firstLine = ''] = content.split('\n', 1);
      const calls = callsInBareBlock(firstLine, context.names);
      const startsWithCall = calls.length > 0 || firstLine.startsWith('$ ');
      checkCalls(block, calls);
      checkHelp({ ...block, startsWithCall, later: blocks.slice(at + 1) }, marker.path);
    } else if (!marker && SHELL_LANGUAGES.includes(language)) {
      checkCalls(block, (language === '' ? callsInBareBlock : callsIn)(content, context.names));
    }
  }
  for (const { line, reason } of idleComments) report('help', line, reason);
  findings.sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
  return { lines, helpBlocks, findings, mendable };
}

/** The findings that remain once `--update` has made its edits, with the lines that they then have. */
export function findingsAfterUpdate({ findings, mendable }: CheckedPage): Finding[] {
  const edits = [...mendable.values()].flat();
  const growthBefore = (line: number): number =>
    edits.reduce((sum, { start, end, lines }) => sum + (end < line ? lines.length - (end - start) : 0), 0);
  return findings
    .filter((each) => !mendable.has(each))
    .map((each) => ({ ...each, line: each.line && each.line + growthBefore(each.line) }));
}
