import type { Settings } from '../config';
import { ownCommandSpecs } from '../declare/dialects';
import type { Class, DefaultCommand } from '../declare/specs';
import { refuse } from '../errors';
import { type DeclaredSubCommands, isClass } from './members';
import type { Command, CommandHead, SubCommand, SubCommands } from './model';
import { isText } from './modifier-checks';
import { isTypable, kebabCase } from './names';
import { isCaseSensitive } from './settings';

export function headOf(commandClass: Class, impliedName: () => string): CommandHead {
  const [spec = {}, second] = ownCommandSpecs(commandClass);
  if (second) refuse(commandClass.name, 'it has two @Command decorators. Chain the modifiers on one.');
  if (
    ![spec.description, spec.shortDescription, spec.usage, spec.epilog, spec.version, spec.deprecated].every(isText)
  ) {
    refuse(
      commandClass.name,
      "a command's descriptions, usage, epilog and version must be text, or functions that return text.",
    );
  }
  const [name = impliedName(), ...aliases] = spec.names ?? [];
  return { name, aliases, spec, class: commandClass };
}

export function subCommandsOf(
  declared: DeclaredSubCommands,
  settings: Settings,
  build: (head: CommandHead) => Command,
): SubCommands {
  const { spec, place } = declared;
  const entries = spec.entries ?? spec.reflection?.classes?.() ?? [];
  if (entries.length === 0) refuse(place, 'it has no subcommands. List their classes: SubCommands(First, Second).');
  const key = isCaseSensitive(settings, 'subCommand') ? (word: string) => word : (word: string) => word.toLowerCase();
  const byName = new Map<string, SubCommand>();
  let chosenDefault: SubCommand | undefined;

  const list = entries.map((entry, index) => {
    const commandClass: unknown = typeof entry === 'function' ? entry : (entry as DefaultCommand | undefined)?.default;
    if (!isClass(commandClass))
      refuse(place, `subcommand ${index + 1} is not a class. Declare each class before its parent.`);
    const head = headOf(commandClass, () => kebabCase(commandClass.name));
    let built: Command | undefined;
    const subcommand = { ...head, command: () => (built ??= build(head)) };
    for (const name of [head.name, ...head.aliases]) {
      if (!isTypable(name) || name.startsWith(settings.shortNamePrefix) || name.startsWith(settings.longNamePrefix)) {
        refuse(
          place,
          `'${String(name)}' cannot name a subcommand. Give its class a @Command('name') without spaces or a prefix.`,
        );
      }
      const holder = byName.get(key(name));
      if (holder)
        refuse(place, `${holder.class.name} and ${commandClass.name} are both named '${name}'. Rename one of them.`);
      byName.set(key(name), subcommand);
    }
    if (commandClass !== entry) {
      if (chosenDefault)
        refuse(place, `${chosenDefault.class.name} and ${commandClass.name} are both Default(). Keep one default.`);
      chosenDefault = subcommand;
    }
    return subcommand;
  });
  const { holder, field } = declared;
  return {
    holder,
    field,
    place,
    list,
    find: (word) => byName.get(key(word)),
    default: chosenDefault,
    required: spec.required ?? false,
  };
}
