// Calls that give a command's arguments through variables and config files.
import { type Argument, type Command, commandAt, lineage, pathOf } from '../../../../model/model';
import { files } from '../../../../parse/parts';
import type { Call } from '../../replica/read-call';
import { hasArgumentChanged, hasCommandChanged } from './changes';
import { tellingCounts } from './counts';
import { UNKNOWN_NAME } from './positional-probes';
import { changedPairs } from './rule-probes';
import { type ProbeContext, usesForRules, type Words } from './words';

/** The words of each come after the command's path. */
export function* sourceProbes(context: ProbeContext): Generator<Call> {
  const { command, hasGrammarChanged } = context;
  for (const argument of command.arguments)
    if (hasGrammarChanged || hasArgumentChanged(argument, context)) yield* variableProbes(argument, context);
  const layers = lineage(command).flatMap(({ configFiles }) => configFiles);
  for (const layer of layers) yield* configProbes(layer, context);
  // The line beats the other sources, or adds to them, or silences them through a rule.
  const merging = command.arguments.filter((each) => each.shape !== 'single' && hasArgumentChanged(each, context));
  for (const [typed, other] of [...merging.map((each) => [each, each] as const), ...changedPairs(context)])
    for (const words of usesForRules(typed, command, context.samples))
      for (const call of [0, 1].flatMap((offset) => givingOtherwise(other, offset, layers, context)))
        yield { ...call, words };
}

/** An ordinary value in the argument's variable, and one under its key. */
function givingOtherwise(
  argument: Argument,
  offset: number,
  layers: readonly Argument[],
  context: ProbeContext,
): Call[] {
  const [keys] = keyPathsOf(argument, context.command);
  const value = shaped(argument, context.samples.valuesFor(argument, context.command, undefined, offset));
  return [
    ...argument.variables
      .slice(0, 1)
      .map((name) => variableCall(name, variableText(argument, context, undefined, offset))),
    ...(keys ? layers.slice(0, 1).map((layer) => configCall(layer, context.command, keys, value)) : []),
  ];
}

const variableCall = (name: string, text: string): Call => ({ words: [], variables: { [name]: text } });

function variableText(argument: Argument, { command, samples }: ProbeContext, count?: number, offset = 0): string {
  if (argument.presence === 'none') return '1';
  return samples.valuesFor(argument, command, count, offset).join(argument.separator ?? ' ');
}

function* variableProbes(argument: Argument, context: ProbeContext): Generator<Call> {
  const { variables, formerVariables } = argument;
  const [usual, other] = [variableText(argument, context), variableText(argument, context, undefined, 1)];
  for (const name of [...variables, ...formerVariables]) yield* [usual, other].map((text) => variableCall(name, text));
  const [first] = variables;
  if (first === undefined) return;
  const lists = tellingCounts(argument, context).map((count) => variableText(argument, context, count));
  for (const text of [...context.samples.textsFor(argument, context.command), 'false', ...lists])
    yield variableCall(first, text);
  for (const [at, name] of variables.entries())
    for (const later of variables.slice(at + 1)) yield { words: [], variables: { [name]: usual, [later]: other } };
}

/** `keys` start in the command's section. */
function configCall(layer: Argument, command: Command, keys: readonly string[], value: unknown): Call {
  const content = [...pathOf(command).slice(layer.depth), ...keys].reduceRight(
    (inner, key) => ({ [key]: inner }),
    value,
  );
  return { words: [], config: { layer, content: content as Record<string, unknown> } };
}

function* configProbes(layer: Argument, context: ProbeContext): Generator<Call> {
  const { command, counterparts, samples } = context;
  const mayMovePaths = hasCommandChanged(commandAt(command, layer.depth), counterparts);
  const givable = lineage(command)
    .slice(layer.depth)
    .flatMap((each) => each.arguments.filter(({ spec }) => !spec.configFile));
  for (const argument of givable) {
    const paths = keyPathsOf(argument, command);
    const valueAt = (offset: number): unknown =>
      shaped(argument, samples.valuesFor(argument, command, undefined, offset));
    for (const keys of paths) yield* [0, 1].map((offset) => configCall(layer, command, keys, valueAt(offset)));
    const [keys] = paths;
    if (!keys || argument.depth < command.depth) continue;
    const others = hasArgumentChanged(argument, context)
      ? tellingValues(argument, context)
      : mayMovePaths
        ? [valueAt(2), valueAt(3)]
        : [];
    for (const value of others) yield configCall(layer, command, keys, value);
  }
  if (command.depth === layer.depth) yield configCall(layer, command, [UNKNOWN_NAME], true);
}

/** Each way to the argument's key in the command's section, through the sections of its prefixes or past them. */
function keyPathsOf(argument: Argument, command: Command): string[][] {
  const owner = commandAt(command, argument.depth);
  return [[], ...argument.prefixes.map((_, at) => argument.prefixes.slice(0, at + 1))].flatMap((prefixes) =>
    [...files().keysOf(owner, prefixes, owner !== command).meanings]
      .filter(([, [only, second]]) => only === argument && !second)
      .map(([key]) => [...prefixes, key]),
  );
}

/** The values as a config file writes them for the argument. */
function shaped({ kind, presence, shape, boundsPerUse, elements }: Argument, values: Words): unknown {
  if (kind === 'key') return {};
  if (presence === 'none') return '1';
  if (shape === 'single' && !boundsPerUse) return values[0];
  return shape === 'lists' || (shape === 'list' && elements) ? [values] : values;
}

function tellingValues(argument: Argument, context: ProbeContext): unknown[] {
  const { command, samples } = context;
  const usual = samples.valuesFor(argument, command);
  return [
    ...samples.textsFor(argument, command).map((text) => shaped(argument, usual.with(0, text))),
    ...tellingCounts(argument, context).map((count) => shaped(argument, samples.valuesFor(argument, command, count))),
    ...[true, false, 1, [], usual[0], { key: 'one' }, { key: 1 }],
  ];
}
