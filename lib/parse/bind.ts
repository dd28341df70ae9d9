// Fills the instances from each source in turn: the command line, the environment, config files.
import { itemAt } from '../contract/lists';
import { onDemand } from '../host/on-demand';
import type { Argument } from '../model/model';
import { shareWords } from '../model/positions';
import { variableFor } from '../model/variables';
import type { Budget } from '../sources/text-file';
import { isFalseWord } from '../values/types';
import { claim, COMMAND_LINE, type Filling, startFilling } from './filling';
import type { Level, Scan } from './scan-state';
import { applyInput, splitValues } from './steps';
import { watchFields } from './callbacks';
import { applyImplications } from './rules';

export const files = onDemand(() => require('./files') as typeof import('./files'));

const ENVIRONMENT_RANK = 1;

export function bind(scan: Scan, fillings: Filling[], into: object | undefined, budget: Budget): void {
  for (const { command } of scan.levels) startFilling(command, fillings, command.depth === 0 ? into : undefined);
  const binding = { scan, fillings, budget };
  // Most commands have nothing that needs attention between the sources.
  const read = fillings.some(({ command }) => command.hasCallbacks || command.rules.implies.size > 0)
    ? readAndSettle
    : readSource;
  read(binding, COMMAND_LINE.rank);
  if (fillings.some(({ command }) => command.hasVariables)) read(binding, ENVIRONMENT_RANK);
  // A subcommand's own config file is nearer than its parent's.
  for (let depth = fillings.length - 1, rank = ENVIRONMENT_RANK + 1; depth >= 0; depth--, rank++) {
    const { configFile } = itemAt(fillings, depth).command;
    if (configFile) read(binding, rank, configFile);
  }
}

interface Binding {
  readonly scan: Scan;
  readonly fillings: readonly Filling[];
  readonly budget: Budget;
}

function readSource({ scan, fillings, budget }: Binding, rank: number, configFile?: Argument): void {
  if (configFile) return files().applyConfigFile(configFile, fillings, rank, budget);
  if (rank === ENVIRONMENT_RANK) return fillings.forEach(applyEnvironment);
  for (const use of scan.uses) applyInput(itemAt(fillings, use.argument.depth), use, COMMAND_LINE);
  for (const level of scan.levels) {
    if (level.words.length + level.trailing.length > 0) applyWords(itemAt(fillings, level.command.depth), level);
  }
}

/** Also ranks what the source's callbacks have changed, and gives what its arguments imply. */
function readAndSettle(binding: Binding, rank: number, configFile?: Argument): void {
  const { fillings, scan } = binding;
  const settle = fillings.some(({ command }) => command.hasCallbacks) ? watchFields(fillings, rank) : undefined;
  readSource(binding, rank, configFile);
  settle?.();
  for (const filling of fillings)
    if (filling.command.rules.implies.size > 0) applyImplications(filling, rank, scan.uses);
}

function applyWords(filling: Filling, { command, words, trailing }: Level): void {
  const apply = (argument: Argument, values: readonly string[]): void =>
    applyInput(filling, { argument, name: argument.label, values: splitValues(argument, values) }, COMMAND_LINE);
  for (const { argument, start, count } of shareWords(command.positions, words.length)) {
    if (count > 0) apply(argument, count === words.length ? words : words.slice(start, start + count));
  }
  if (command.trailing && trailing.length > 0) apply(command.trailing, trailing);
}

function applyEnvironment(filling: Filling): void {
  for (const argument of filling.command.arguments) {
    const variable = argument.variables.length > 0 ? variableFor(argument, filling.command.settings) : undefined;
    if (!variable || !claim(filling, argument, ENVIRONMENT_RANK)) continue;
    const { name, text } = variable;
    const negated = spellsNegation(argument, text);
    const input = { argument, name, negated, values: negated ? [] : splitValues(argument, [text]) };
    applyInput(filling, input, { source: 'env', rank: ENVIRONMENT_RANK, variable: name });
  }
}

/** A variable has no `--no-` form, so `false` stands for it where that is no value of the argument. */
function spellsNegation({ spec, converter }: Argument, text: string): boolean {
  if (!spec.negation || !isFalseWord(text)) return false;
  if (converter.choices)
    return ![...converter.choices.keys()].some((choice) => choice.toLowerCase() === text.toLowerCase());
  return (
    text === String(spec.negation.value) && converter.type !== 'string' && converter.type !== 'custom' && text !== '0'
  );
}
