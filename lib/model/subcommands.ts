import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import type { Class, DefaultCommand, SubCommandsSpec } from '../declare/specs';
import { ownCommandSpecs, store, unwrapped } from '../declare/store';
import { classNameOf, declaredClassOf } from './instances';
import type { Declared } from './declared';
import type { Command, CommandHead, DeclaredClass, SubCommand, SubCommands } from './model';
import { checkCommandModifiers } from './modifier-checks';
import { isTypable, kebabCase } from './names';
import { isCaseSensitive } from './settings';

export function headOf(declaredClass: DeclaredClass, impliedName: (written: Class) => string): CommandHead {
  const written = unwrapped(declaredClass.class);
  const [spec = {}, second] = ownCommandSpecs(written);
  if (second) refuse(written.name, 'it has two @Command decorators. Chain the modifiers on one.');
  checkCommandModifiers(spec, written);
  const [name = impliedName(written), ...aliases] = spec.names ?? [];
  return { name, aliases, spec, class: declaredClass.class, injected: declaredClass.injected };
}

const subcommandHeadOf = (declaredClass: DeclaredClass): CommandHead =>
  headOf(declaredClass, (written) => kebabCase(sourceName(written)));

export function commandNamesOf(declaredClass: DeclaredClass): string[] {
  const { name, aliases } = subcommandHeadOf(declaredClass);
  return [name, ...aliases];
}

/** The class's name in the source, as far as that can still be told after a bundler has renamed it. */
function sourceName(written: Class): string {
  const { name } = written;
  // esbuild puts an underscore before the name of a class that refers to itself.
  const isMarked = /^_[A-Z]\w*$/.test(name) && Function.prototype.toString.call(written).split(name).length > 2;
  return store.standard.get(written)?.name || (isMarked ? name.slice(1) : name);
}

export function subCommandsOf(
  declared: Declared<SubCommandsSpec>,
  settings: Settings,
  build: (head: CommandHead, asPreview: boolean) => Command,
): SubCommands {
  const { spec, place, instanceIndex, field } = declared;
  const entries = spec.entries ?? spec.reflection?.classes?.() ?? [];
  if (entries.length === 0) refuse(place, 'it has no subcommands. List their classes: SubCommands(First, Second).');
  const key = isCaseSensitive(settings, 'subCommand') ? (word: string) => word : (word: string) => word.toLowerCase();
  const byName = new Map<string, SubCommand>();
  const both = (a: DeclaredClass, b: DeclaredClass): string =>
    `${classNameOf(a.class)} and ${classNameOf(b.class)} are both`;
  let chosenDefault: SubCommand | undefined;

  const list = entries.map((entry, index) => {
    const plain = declaredClassOf(entry);
    const declaredClass = plain ?? declaredClassOf((entry as DefaultCommand | undefined)?.default);
    if (!declaredClass) refuse(place, `subcommand ${index + 1} is not a class. Declare each class before its parent.`);
    const subcommand = lazily(subcommandHeadOf(declaredClass), build);
    for (const name of [subcommand.name, ...subcommand.aliases]) {
      if (!isTypable(name) || name.startsWith(settings.shortNamePrefix) || name.startsWith(settings.longNamePrefix)) {
        refuse(
          place,
          `'${String(name)}' cannot name a subcommand. Give its class a @Command('name') without spaces or a prefix.`,
        );
      }
      const taker = byName.get(key(name));
      if (taker) refuse(place, `${both(taker, declaredClass)} named '${name}'. Rename one of them.`);
      byName.set(key(name), subcommand);
    }
    if (!plain) {
      if (chosenDefault) refuse(place, `${both(chosenDefault, declaredClass)} Default(). Keep one default.`);
      chosenDefault = subcommand;
    }
    return subcommand;
  });
  return {
    instanceIndex,
    field,
    place,
    list,
    find: (word) => byName.get(key(word)),
    default: chosenDefault,
    required: spec.required ?? false,
  };
}

function lazily(head: CommandHead, build: (head: CommandHead, asPreview: boolean) => Command): SubCommand {
  let built: Command | undefined;
  return {
    ...head,
    command: () => (built = built && !built.isPreview ? built : build(head, false)),
    preview() {
      try {
        return (built ??= build(head, true));
      } catch {
        // Its mistakes are reported when it is entered, and by validate().
        return undefined;
      }
    },
  };
}
