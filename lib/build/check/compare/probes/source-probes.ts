// Calls that give a command's arguments through variables and config files.
import { type Argument, type Command, commandAt, lineage, pathOf } from '../../../../model/model';
import { files } from '../../../../parse/parts';
import type { Call } from '../../replica/read-call';
import { hasArgumentChanged, hasCommandChanged } from './changes';
import { tellingCounts } from './name-probes';
import { UNKNOWN_NAME } from './positional-probes';
import { type ProbeContext, usesForRules, type Words } from './words';

/** The words of each come after the command's path. */
export function* sourceProbes(context: ProbeContext): Generator<Call> {
  const { command, hasGrammarChanged } = context;
  for (const argument of command.arguments)
    if (hasGrammarChanged || hasArgumentChanged(argument, context)) yield* variableProbes(argument, context);
  for (const layer of lineage(command).flatMap(({ configFiles }) => configFiles)) yield* configProbes(layer, context);
}

/** The line without the argument, and with it, which may beat the other source or add to it. */
function linesBeside(argument: Argument, { command, samples }: ProbeContext): Words[] {
  return [[], ...(argument.shape === 'single' ? [] : usesForRules(argument, command, samples).slice(0, 1))];
}

function* variableProbes(argument: Argument, context: ProbeContext): Generator<Call> {
  const { command, samples } = context;
  const names = [...argument.variables, ...argument.formerVariables];
  const joined = (count?: number, offset = 0): string =>
    samples.valuesFor(argument, command, count, offset).join(argument.separator ?? ' ');
  const usual = argument.presence === 'none' ? '1' : joined();
  const texts = [
    ...samples.textsFor(argument, command),
    'false',
    ...tellingCounts(argument, context).map((count) => joined(count)),
  ];
  for (const [at, name] of names.entries()) {
    for (const words of linesBeside(argument, context)) yield { words, variables: { [name]: usual } };
    for (const text of at === 0 ? texts : []) if (text !== '') yield { words: [], variables: { [name]: text } };
    for (const later of argument.variables.slice(at + 1))
      yield { words: [], variables: { [name]: usual, [later]: joined(undefined, 1) } };
  }
}

function* configProbes(layer: Argument, context: ProbeContext): Generator<Call> {
  const { command, counterparts } = context;
  const sections = pathOf(command).slice(layer.depth);
  const callWith = (keys: readonly string[], value: unknown, words: Words = []): Call => {
    const content = [...sections, ...keys].reduceRight((inner, key) => ({ [key]: inner }), value);
    return { words, config: { layer, content: content as Record<string, unknown> } };
  };
  const hasLayerChanged = hasCommandChanged(commandAt(command, layer.depth), counterparts);
  const givable = lineage(command)
    .slice(layer.depth)
    .flatMap((each) => each.arguments)
    .filter(({ spec }) => !spec.configFile);
  for (const argument of givable) {
    const paths = keyPathsOf(argument, command);
    const [usual, ...others] = configValuesOf(argument, context);
    for (const keys of paths) yield callWith(keys, usual);
    const [keys] = paths;
    if (!keys || argument.depth < command.depth) continue;
    if (hasLayerChanged || context.hasGrammarChanged) yield callWith(keys, others[0]);
    if (!hasArgumentChanged(argument, context)) continue;
    for (const value of others) yield callWith(keys, value);
    for (const words of linesBeside(argument, context).slice(1)) yield callWith(keys, usual, words);
  }
  if (sections.length === 0) yield callWith([UNKNOWN_NAME], true);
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

/** The first is an ordinary one. */
function configValuesOf(argument: Argument, context: ProbeContext): unknown[] {
  const { command, samples } = context;
  if (argument.kind === 'key') return [{}];
  const shaped = (values: readonly string[]): unknown => {
    if (argument.shape === 'single' && !argument.boundsPerUse) return values[0];
    return argument.shape === 'lists' || (argument.shape === 'list' && argument.elements) ? [values] : values;
  };
  const usual = samples.valuesFor(argument, command);
  if (!hasArgumentChanged(argument, context))
    return [
      argument.presence === 'none' ? '1' : shaped(usual),
      shaped(samples.valuesFor(argument, command, undefined, 2)),
    ];
  const texts = samples.textsFor(argument, command);
  return [
    argument.presence === 'none' ? '1' : shaped(usual),
    ...texts.map((text) => shaped(usual.with(0, text))),
    ...tellingCounts(argument, context).map((count) => shaped(samples.valuesFor(argument, command, count))),
    ...[true, false, 1, [], usual[0], usual.join(argument.separator), { key: 'one' }, { key: 1 }],
  ];
}
