// Lists all that a command's config file may hold, by asking the parser's own tables what each key means.
import type { ConfigFileDescription, SettingDescription } from '../contract/command-tree';
import { type Argument, type Command, fullPath } from '../model/model';
import { descriptionOf, summaryOf, textOf, withProgram } from '../model/texts';
import {
  holdsTable,
  keysIn,
  meaningOf,
  type Section,
  subcommandTable,
  type Table,
  topTable,
} from '../parse/config/tables';
import { defaultValueOf, valueTypeOf } from './describe-values';
import { keySchemaOf } from './key-schema';

type Facts = Omit<SettingDescription, 'keys' | 'formerKeys'>;

type Collected = Facts & { readonly keys: string[][]; readonly formerKeys: string[][] };

const NO_FACTS = {
  description: '',
  hidden: false,
  deprecated: null,
  valueType: null,
  defaultValue: null,
  jsonSchema: null,
};

export function describeConfigFile({ configFiles }: Command): ConfigFileDescription | null {
  const configFile = configFiles.at(-1);
  if (!configFile) return null;
  const { explorer, parse, unknownKeys = 'fail' } = configFile.spec.configFile ?? {};
  return { reader: explorer ? 'explorer' : parse ? 'parse' : 'json', unknownKeys };
}

export function describeSettings(owner: Command): SettingDescription[] {
  const settings: Collected[] = [];
  const bySection = new Map<Section, Map<object, Collected>>();

  /** All keys of one argument or subcommand in one section share a description. */
  function settingFor(section: Section, target: object, facts: () => Facts): Collected {
    const known = bySection.get(section) ?? new Map<object, Collected>();
    const setting = known.get(target) ?? { keys: [], formerKeys: [], ...facts() };
    if (!known.has(target)) settings.push(setting);
    bySection.set(section, known.set(target, setting));
    return setting;
  }

  function addTable(table: Table, above: readonly string[]): void {
    for (const key of keysIn(table)) {
      const meaning = meaningOf(table, key);
      if (!meaning) continue;
      const {
        scope,
        subcommand,
        arguments: [argument, second],
      } = meaning;
      const path = [...above, key];
      if (argument && !second && !argument.spec.configFile) {
        const setting = settingFor(scope.section, argument, () => argumentFacts(argument, scope.command));
        (scope.keys.formerKeys.has(key) ? setting.formerKeys : setting.keys).push(path);
      }
      if (subcommand) {
        const command = subcommand.command();
        settingFor(scope.section, subcommand, () => sectionFacts(command)).keys.push(path);
        addTable(subcommandTable(table, meaning, command), path);
      } else if (holdsTable(meaning)) {
        settings.push({ keys: [path], formerKeys: [], ...NO_FACTS, kind: 'include' });
        addTable(meaning.included, path);
      }
    }
  }

  addTable(topTable(owner), []);
  return settings;
}

function argumentFacts(argument: Argument, owner: Command): Facts {
  const { spec } = argument;
  const facts = { ...NO_FACTS, ...textFacts(spec, descriptionOf(spec), owner) };
  if (spec.kind === 'key') return { ...facts, kind: 'key', jsonSchema: keySchemaOf(spec.schema, spec.secret ?? false) };
  return {
    ...facts,
    kind: 'argument',
    valueType: valueTypeOf(argument, owner),
    defaultValue: defaultValueOf(argument),
  };
}

const sectionFacts = (command: Command): Facts => ({
  ...NO_FACTS,
  ...textFacts(command.spec, summaryOf(command), command),
  kind: 'section',
});

function textFacts(
  { hidden = false, deprecated }: Pick<Command['spec'], 'hidden' | 'deprecated'>,
  description: string,
  command: Command,
): Pick<Facts, 'description' | 'hidden' | 'deprecated'> {
  const expanded = (text: string): string => withProgram(text, fullPath(command));
  return {
    description: expanded(description),
    hidden,
    deprecated: deprecated === undefined ? null : expanded(textOf(deprecated)),
  };
}
