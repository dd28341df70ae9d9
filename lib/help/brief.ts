// What `briefHelp` keeps of a command's description.
import type { ArgumentDescription, CommandDescription } from '../contract/command-tree';
import { firstParagraph } from '../model/texts';

export function briefly(command: CommandDescription): { brief: CommandDescription; isShorter: boolean } {
  let isShorter = command.examples.length > 0 || command.epilog.trim() !== '';
  function cut(text: string): string {
    const kept = firstParagraph(text.replace(/^\s*\n/, ''));
    isShorter ||= kept.trim() !== text.trim();
    return kept;
  }
  const cutAll = <Item extends { readonly description: string }>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, description: cut(item.description) }));
  const cutArguments = (all: readonly ArgumentDescription[]): ArgumentDescription[] =>
    cutAll(all).map(({ valueType, ...argument }) => {
      isShorter ||= valueType.items.some(({ describedValues }) => describedValues);
      const items = valueType.items.map((item) => ({ ...item, describedValues: undefined }));
      return { ...argument, valueType: { ...valueType, items } };
    });
  const brief = {
    ...command,
    description: cut(command.description || command.shortDescription),
    arguments: cutArguments(command.arguments),
    inherited: cutArguments(command.inherited),
    defaults: command.defaults.map((each) => ({ ...each, arguments: cutArguments(each.arguments) })),
    configKeys: cutAll(command.configKeys),
    groups: cutAll(command.groups),
    inheritedGroups: cutAll(command.inheritedGroups),
    subcommands: command.subcommands.map((each) => ({ ...each, shortDescription: cut(each.shortDescription) })),
    examples: [],
    epilog: '',
  };
  return { brief, isShorter };
}
