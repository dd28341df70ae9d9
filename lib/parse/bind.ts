// Fills the instances from each source in turn: the command line, the environment, config files.
import type { Argument } from '../model/model';
import { shareWords } from '../model/positions';
import { applyConfigFile } from './config-file';
import { COMMAND_LINE, type Filling, isOutranked, startFilling } from './filling';
import type { Level, Scan } from './scan';
import { applyInput, splitValues } from './steps';
import type { Budget } from './text-file';

export function bind(scan: Scan, into: object | undefined, budget: Budget): Filling[] {
  const fillings: Filling[] = [];
  for (const { command } of scan.levels) {
    fillings.push(startFilling(command, fillings[command.depth - 1], command.depth === 0 ? into : undefined));
  }
  for (const use of scan.uses) applyInput(fillings[use.argument.depth]!, use, COMMAND_LINE);
  for (const level of scan.levels) applyWords(fillings[level.command.depth]!, level);
  for (const filling of fillings) applyEnvironment(filling);
  // A subcommand's own config file is nearer than its parent's.
  for (let depth = fillings.length - 1; depth >= 0; depth--) {
    for (const argument of fillings[depth]!.command.arguments) {
      if (argument.spec.configFile) applyConfigFile(argument, fillings, budget);
    }
  }
  return fillings;
}

function applyWords(filling: Filling, { command, words, trailing }: Level): void {
  const apply = (argument: Argument, values: readonly string[]): void =>
    applyInput(filling, { argument, name: argument.label, values: splitValues(argument, values) }, COMMAND_LINE);
  if (words.length > 0) {
    let start = 0;
    shareWords(command.positions, words.length).forEach((count, at) => {
      if (count > 0)
        apply(command.positions.list[at]!.argument, count === words.length ? words : words.slice(start, start + count));
      start += count;
    });
  }
  if (trailing.length > 0) apply(command.trailing!, trailing);
}

function applyEnvironment(filling: Filling): void {
  for (const argument of filling.command.arguments) {
    const name = argument.spec.env;
    if (name === undefined || isOutranked(filling, argument, ({ source }) => source === 'argv')) continue;
    const text = filling.command.settings.env[name];
    if (typeof text !== 'string' || text === '') continue;
    const origin = { source: 'env', description: `environment variable ${name}` } as const;
    applyInput(filling, { argument, name, values: splitValues(argument, [text]) }, origin);
  }
}
