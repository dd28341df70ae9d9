import type { Program } from 'classargs';
import { changesSince, interfaceTextOf } from '../build/check/steps';

const DEFINITION = Symbol.for('classargs.definition');

const classesIn = (command: any): any[] => [
  ...[command, ...command.inclusions].map((each) => each.class),
  ...(command.subcommands?.list ?? []).flatMap((subcommand) => classesIn(subcommand.command())),
];

const withBases = (given: any): any[] => (given.prototype ? [given, ...withBases(Object.getPrototypeOf(given))] : []);

/** The lists in which the decorators have recorded the members of the program's classes. */
function recordListsOf(cli: Program<any>): any[][] {
  const { members } = globalThis[Symbol.for('classargs.records.1')];
  const owners = classesIn(cli[DEFINITION].root).flatMap(withBases);
  return [
    ...new Set(owners.flatMap((owner) => [members.get(owner.prototype), members.get(owner[Symbol.metadata])])),
  ].filter(Boolean);
}

/** The same records, as if the named options had been written in the reverse order, and each argument with another text. */
function rewritten(records: any[]) {
  // The order of config files does count.
  const namesFile = (draft: any) => draft && (draft.modifier?.name === 'ConfigFile' || namesFile(draft.earlier));
  const isOption = ({ draft }) => draft.start.kind === 'named' && !namesFile(draft);
  const options = records.filter(isOption).reverse();
  return records
    .map((record) => (isOption(record) ? options.shift() : record))
    .map((record) => {
      const { draft } = record;
      const described = {
        start: draft.start,
        earlier: draft,
        modifier: () => ({ description: 'Reworded.' }),
        args: [],
      };
      return ['named', 'positional'].includes(draft.start.kind) ? { ...record, draft: described } : record;
    });
}

export function testOwnInterfaceFile(make: () => Program<any>) {
  test('it passes against its own interface file, also with other descriptions and its options in reverse', () => {
    const cli = make();
    const file = interfaceTextOf(cli);
    expect(changesSince(file, cli)).toEqual([]);
    const lists = recordListsOf(cli);
    const originals = lists.map((list) => list.splice(0, list.length, ...rewritten(list)));
    try {
      const twin = cli[DEFINITION].remake({});
      expect(twin.describe()).not.toEqual(cli.describe());
      expect([changesSince(file, twin), interfaceTextOf(twin)]).toEqual([[], file]);
    } finally {
      lists.forEach((list, at) => list.splice(0, list.length, ...originals[at]));
    }
  });
}
