import type { GroupSpec } from '../declare/records/specs';
import { type Argument, type Command, fullPath, lineage } from '../model/model';
import { entriesOf } from '../model/arguments/names';
import { textOf, withProgram } from '../model/texts';
import { usageSyntax } from './syntax';
import { helpWording } from './wording';

/** The command's usage: the author's own, or one made from the model. */
export function usageOf(command: Command): string {
  if (command.spec.usage !== undefined) {
    return withProgram(textOf(command.spec.usage), fullPath(command));
  }
  const { subcommands, trailing } = command;
  const say = helpWording(command.settings.messages);
  const commands = lineage(command);
  // The usage repeats a parent's rule group only if that group is required.
  const liftedAbove = commands.findLast(({ spec }) => spec.bypassRequired)?.depth ?? 0;
  const rules = commands
    .slice(liftedAbove)
    .flatMap((each) => ruleGroups(each).filter((rule) => each === command || isDemanded(rule)));
  const inRule = new Set(rules.flatMap(({ members }) => members));
  const isShown = (argument: Argument): boolean => !argument.spec.hidden && !inRule.has(argument);
  const pieces = (all: readonly Argument[]): string[] =>
    all.filter(isShown).map((argument) => usageSyntax(command, argument, !argument.required));
  const required = (all: readonly Argument[]): Argument[] =>
    all.filter((argument) => argument.required && argument.depth >= liftedAbove);
  const isEarly = ({ kind, spec, depth }: Argument): boolean =>
    kind === 'named' && spec.local === true && depth < command.depth;
  const positionals = ({ positions }: Command): Argument[] => positions.list.map(({ argument }) => argument);
  const hasOptions = entriesOf(command.names).some(
    ({ argument }) => isShown(argument) && (!argument.required || argument.depth < liftedAbove),
  );
  const start = [
    // A parent's required positionals and local names stand before the subcommand's name.
    ...commands.flatMap((each) => [
      each.name,
      ...(each === command ? [] : pieces(required([...each.arguments.filter(isEarly), ...positionals(each)]))),
    ]),
    ...(hasOptions ? [`[${say.placeholderOptions}]`] : []),
    ...pieces(
      required(
        commands.flatMap((each) =>
          each.arguments.filter((argument) => argument.kind === 'named' && !isEarly(argument)),
        ),
      ),
    ),
    ...rules.map((rule) => ruleSyntax(command, rule)),
  ];
  const lineWith = (...rest: string[]): string => [...start, ...rest].join(' ');
  const own = pieces(positionals(command));
  const end = pieces(trailing ? [trailing] : []);
  if (!subcommands) return lineWith(...own, ...end);
  const name = `<${say.placeholderCommand}>`;
  if (subcommands.required && !subcommands.default) return lineWith(...own, name, ...end);
  const needed = pieces(positionals(command).filter((argument) => argument.required));
  if (needed.length === own.length) return lineWith(...own, `[${name}]`, ...end);
  // A user gives either the optional positionals or a command.
  return `${lineWith(...own, ...end)}\n${lineWith(...needed, name)}`;
}

/** A group with its visible members. */
interface ShownGroup {
  readonly spec: GroupSpec;
  readonly members: readonly Argument[];
}

function ruleGroups({ rules }: Command): ShownGroup[] {
  return rules.groups
    .filter(({ spec }) => spec.exclusive ?? spec.together ?? spec.required)
    .map(({ spec, members }) => ({ spec, members: members.filter((member) => !member.spec.hidden) }))
    .filter(({ members }) => members.length > 0);
}

const isDemanded = ({ spec, members }: ShownGroup): boolean =>
  spec.required ?? members.some((member) => member.required);

function ruleSyntax(command: Command, group: ShownGroup): string {
  const { spec, members } = group;
  const text = members.map((member) => usageSyntax(command, member, false)).join(spec.together ? ' ' : ' | ');
  if (!isDemanded(group)) return `[${text}]`;
  return spec.exclusive || spec.together ? `(${text})` : `(${text})...`;
}
