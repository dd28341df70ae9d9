import { passesThrough } from '../../contract/errors';
import { onDemand } from '../../host/on-demand';
import { type Command, lineage } from '../../model/model';
import { soundDefault, withDefaults } from '../../model/subcommands/defaults';
import { unlessUnloaded } from '../../model/subcommands/lazy';
import type { Outcome } from '../../parse/parse';
import { scanOn, scanWords } from '../../parse/scan/scan';
import type { Scan } from '../../parse/scan/scan-state';
import type { Format } from './format';
import { isJsonChosen } from './json-field';
import { textFormat } from './text-format';

const json = onDemand(() => require('./json') as typeof import('./json'));

export function formatOf(outcome: Outcome): Format {
  const { settings } = outcome.scan.named;
  const isJson = outcome.status === 'ok' ? isJsonChosen(outcome) : asksForJson(outcome.scan);
  return isJson ? json().jsonFormat(settings, outcome.invocations) : textFormat(settings, outcome);
}

/** For a parse that has thrown. The line is scanned as far as it can be, without loading a command. */
export function formatOfUnparsed(root: Command, line: readonly string[]): Format {
  const scan = { ...scanWords(root, [], false, 'preview'), line };
  try {
    scanOn(scan);
  } catch (error) {
    if (!passesThrough(error)) throw error;
  }
  return asksForJson(scan) ? json().jsonFormat(root.settings) : textFormat(root.settings);
}

function asksForJson(scan: Scan): boolean {
  const commands = reachedBy(scan).filter((command) => command.arguments.some(({ spec }) => spec.json));
  return commands.length > 0 && json().isAskedByLine(scan, commands);
}

/** The commands on the line, and the default subcommands that it would come to. It loads none. */
function reachedBy({ named, level }: Scan): Command[] {
  const deepest = named.depth > level.command.depth ? named : level.command;
  const defaults = withDefaults(deepest, (command) => unlessUnloaded(() => soundDefault(command)));
  return [...new Set([...lineage(level.command), ...lineage(named), ...defaults])];
}
