// Lists what the new interface has gained.
import { type Argument, type Command, commandAt, pathOf, wholeTree } from '../../../model/model';
import { quoted } from '../../../text/printable';
import type { Grammar, StoredArgument, StoredCommand } from '../interface/format';
import { isSameData } from '../interface/stored-values';
import { storedArgumentOf, storedCommandOf } from '../replica/replica';
import type { Counterparts } from './counterparts';
import { argumentMention, commandMention } from './mentions';
import { implies } from './unseen-changes';

/** `isBroken` tells of an argument's place, or of a key of the grammar, whether a break has been reported for it. */
export function additionsIn(counterparts: Counterparts, isBroken: (subject: string) => boolean): string[] {
  const { old, now } = counterparts;
  const kept = new Set<Argument | undefined>();
  const changed = wholeTree(old.root).flatMap((command) => {
    const counterpart = counterparts.command(command);
    if (!counterpart) return [];
    const ofArguments = command.arguments.flatMap((argument) => {
      const heir = counterparts.argument(argument, command);
      kept.add(heir);
      if (!heir) return [];
      const gains = gainsOf(
        storedArgumentOf(argument),
        storedArgumentOf(heir),
        isBroken(argument.place) || isBroken(heir.place),
      );
      if (heir.kind === 'named' && heir.depth < argument.depth)
        gains.unshift(`now belongs to ${commandMention(commandAt(counterpart, heir.depth))}`);
      return gains.map((gain) => `${argumentMention(argument, command)} ${gain}.`);
    });
    const gains = gainsOfCommand(command, counterpart);
    return [...gains.map((gain) => `${commandMention(command)} ${gain}.`), ...ofArguments];
  });
  const added = wholeTree(now.root).flatMap((command) =>
    newPartsOf(command, counterparts, (each) => !kept.has(each) && !isBroken(each.place)),
  );
  const settings = changedGrammar(counterparts).filter((key) => !isBroken(key));
  return [...settings.map((key) => grammarChangeText(key, now.recorded.grammar)), ...added, ...changed];
}

export const changedGrammar = ({ old, now }: Counterparts): (keyof Grammar)[] =>
  (Object.keys(old.recorded.grammar) as (keyof Grammar)[]).filter(
    (key) => !isSameData(old.recorded.grammar[key], now.recorded.grammar[key]),
  );

export const grammarChangeText = (key: keyof Grammar, grammar: Grammar): string =>
  `The setting ${key} is now ${JSON.stringify(grammar[key])}.`;

function newPartsOf(command: Command, counterparts: Counterparts, isNew: (argument: Argument) => boolean): string[] {
  if (!counterparts.isNew(command))
    return command.arguments.filter(isNew).map((each) => `${argumentMention(each, command)} is new.`);
  const isBelowNew = command.parent && counterparts.isNew(command.parent);
  return isBelowNew ? [] : [`The command ${quoted(pathOf(command).join(' '))} is new.`];
}

const listOf = (texts: readonly string[]): string => texts.map(quoted).join(' and ');

const gained = (before: readonly string[] = [], after: readonly string[] = []): string[] =>
  after.filter((each) => !before.includes(each));

/** The texts whose condition holds. */
const thoseThatHold = (conditions: readonly (readonly [holds: unknown, text: string])[]): string[] =>
  conditions.flatMap(([holds, text]) => (holds ? text : []));

function gainsOfCommand(command: Command, counterpart: Command): string[] {
  const [old, now] = [storedCommandOf(command), storedCommandOf(counterpart)];
  const namesOf = ({ path, aliases = [] }: StoredCommand): string[] => [...path.slice(-1), ...aliases];
  const names = gained(namesOf(old), namesOf(now));
  // What a command has from its parent is told of the parent.
  const parent = counterpart.parent && storedCommandOf(counterpart.parent);
  const versionNames = gained([...(old.versionNames ?? []), ...(parent?.versionNames ?? [])], now.versionNames);
  return thoseThatHold([
    [names.length, `is now also called ${listOf(names)}`],
    [versionNames.length, 'has a new name that shows its version'],
    [old.needsCommand && !now.needsCommand, 'no longer needs a command'],
    [
      !old.isDefault && now.isDefault && command.parent && storedCommandOf(command.parent).needsCommand,
      'is now a default command',
    ],
    [!old.unknownArguments && now.unknownArguments && !parent?.unknownArguments, 'now accepts unknown names'],
  ]);
}

function gainsOf(old: StoredArgument, now: StoredArgument, isBroken: boolean): string[] {
  const wordsOf = ({ types }: StoredArgument): string[] =>
    types.flatMap(({ choices = [], literals = [] }) => [...choices, ...literals]);
  const isRenamed = now.formerNames?.includes(old.id) ?? false;
  const names = old.kind === 'named' && !isRenamed && now.names.includes(old.id) ? gained(old.names, now.names) : [];
  const words = isBroken && wordsOf(old).length === 0 ? [] : gained(wordsOf(old), wordsOf(now));
  const variables = gained([...(old.variables ?? []), ...(old.formerVariables ?? [])], now.variables);
  const gains = thoseThatHold([
    [isRenamed, `is now called ${quoted(now.id)}, and its former name still works`],
    [names.length, `can now also be written as ${listOf(names)}`],
    [words.length, `now also accepts ${listOf(words)}`],
    [variables.length, `now reads ${variables.join(' and ')}`],
    [old.required && !now.required, 'is no longer required'],
  ]);
  if (isBroken) return gains;
  const isLooser = old.checks?.some((check) => !now.checks?.some((each) => implies(each, check)));
  if (isLooser)
    gains.push(
      old.checks?.some(({ kind }) => kind === 'range') ? 'now has a wider range' : 'now has a looser validator',
    );
  return gains.length === 0 && !isSameData(behaviourOf(old), behaviourOf(now))
    ? ['has changed, and still reads all that it did']
    : gains;
}

/** Without what only the author or help sees, and without the rules that a new argument has brought. */
function behaviourOf(argument: StoredArgument): object {
  const types = argument.types.map((type) => ({ ...type, isPath: undefined }));
  const names = argument.kind === 'named' ? argument.names.toSorted() : undefined;
  const ignored = [
    'id',
    'field',
    'unlistedNames',
    'unlistedFormerNames',
    'formerNames',
    'formerVariables',
    'hidden',
    'default',
    'conflicts',
  ];
  return Object.fromEntries(Object.entries({ ...argument, types, names }).filter(([key]) => !ignored.includes(key)));
}
