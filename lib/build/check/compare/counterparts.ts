// Tells which command or argument of the new interface each one of the old has become.
import { type Argument, type Command, lineage, wholeTree } from '../../../model/model';
import type { StoredArgument } from '../interface/format';
import { isSameData } from '../interface/stored-values';
import { type Replica, storedArgumentOf } from '../replica/replica';

type Fit = (old: StoredArgument, now: StoredArgument) => boolean;

const isSameField: Fit = (old, now) => old.field === now.field && isSameData(old.prefixes, now.prefixes);

const sharesName: Fit = (old, now) =>
  old.kind === now.kind && [...now.names, ...(now.formerNames ?? [])].some((name) => old.names.includes(name));

/** From the surest to the weakest. A field may have been renamed, or an argument, but rarely both at once. */
const FITS: readonly Fit[] = [
  (old, now) => old.id === now.id && isSameField(old, now),
  isSameField,
  (old, now) => old.id === now.id,
  sharesName,
];

export class Counterparts {
  readonly #commands = new Map<Command, Command>();
  readonly #kept = new Set<Command>();
  readonly #arguments = new Map<Command, ReadonlyMap<Argument, Argument>>();

  constructor(
    readonly old: Replica,
    readonly now: Replica,
  ) {
    for (const command of wholeTree(old.root)) {
      const siblings = command.parent && this.#commands.get(command.parent)?.subcommands;
      const found = [command.name, ...command.aliases].map((name) => siblings?.find(name)).find(Boolean);
      const counterpart = command.parent ? found?.command() : now.root;
      if (counterpart) this.#commands.set(command, counterpart);
      if (counterpart) this.#kept.add(counterpart);
    }
  }

  /** Undefined if it is gone. */
  command(old: Command): Command | undefined {
    return this.#commands.get(old);
  }

  isNew(now: Command): boolean {
    return !this.#kept.has(now);
  }

  /** Where a line that ended at this command should end now. A command's work may have moved into a new default subcommand. */
  lastCommand(old: Command): Command {
    let last = this.command(old) ?? (old.parent ? this.lastCommand(old.parent) : this.now.root);
    for (let next; (next = last.subcommands?.default?.command()) && this.isNew(next);) last = next;
    return last;
  }

  /** `last` is the old command at which the line ends, since an argument may have moved to a command above or below. */
  argument(old: Argument, last: Command): Argument | undefined {
    const known = this.#arguments.get(last) ?? this.#matchArguments(last);
    this.#arguments.set(last, known);
    return known.get(old);
  }

  #matchArguments(last: Command): Map<Argument, Argument> {
    const [olds, news] = [lineage(last), lineage(this.lastCommand(last))];
    const matched = new Map<Argument, Argument>();
    const taken = new Set<Argument>();
    function match(from: readonly Argument[], find: (old: Argument) => Argument | undefined): void {
      for (const old of from) {
        const found = matched.has(old) ? undefined : find(old);
        if (found) matched.set(old, found);
        if (found) taken.add(found);
      }
    }
    const fitting = (among: readonly Argument[], fit: Fit) => (old: Argument) =>
      among.find((now) => !taken.has(now) && fit(storedArgumentOf(old), storedArgumentOf(now)));
    for (const fit of FITS)
      for (const command of olds) match(command.arguments, fitting(this.command(command)?.arguments ?? [], fit));
    const allNew = news.toReversed().flatMap((command) => command.arguments);
    for (const command of olds) {
      match(command.arguments, fitting(allNew, sharesName));
      // A positional whose name and field have both changed still has its place.
      const heirs = [this.command(command), command === last ? this.lastCommand(last) : undefined];
      match(command.arguments, (old) =>
        heirs.map((heir) => heir && inSamePlace(old, command, heir)).find((now) => now && !taken.has(now)),
      );
    }
    return matched;
  }
}

function inSamePlace(old: Argument, owner: Command, heir: Command): Argument | undefined {
  if (old.kind === 'trailing') return heir.trailing;
  return heir.positions.list[owner.positions.list.findIndex(({ argument }) => argument === old)]?.argument;
}
