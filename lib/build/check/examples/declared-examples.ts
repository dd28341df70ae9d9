// Checks the lines that commands declare with `Example`.
import { quoted } from '../../../text/printable';
import { subcommandBelow } from '../../../parse/scan/help-command';
import { hasNamePrefix } from '../../../parse/scan/word';
import type { Finding } from '../finding';
import { type Replica, replicaOf } from '../replica/replica';
import type { ExamplePlaces } from '../source/example-places';
import type { Survey } from '../survey';
import { callsIn, type ProgramNames } from './calls';
import { faultOfCall } from './judge-call';

export interface Checked {
  /** How many calls have been checked. */
  readonly lines: number;
  readonly findings: readonly Finding[];
}

export const replicaForExamples = ({ recorded, name, deprecations }: Survey): Replica =>
  replicaOf(recorded, { name, purpose: 'examples', deprecations: new Map(deprecations) });

export function checkExamples(survey: Survey, replica: Replica, names: ProgramNames, places?: ExamplePlaces): Checked {
  const calls = survey.examples.flatMap((example) =>
    faultsIn(example, replica, names).map((fault) => ({ example, fault })),
  );
  const findings = calls.flatMap(({ example, fault }): Finding[] => {
    const message = `${fault} It is in the example ${quoted(example.line)}.`;
    return fault ? [{ kind: 'example', message, ...places?.find(example.written, example.className) }] : [];
  });
  return { lines: calls.length, findings };
}

/** One for each call, and undefined for a sound one. An example may leave out the program's name, or its whole command's. */
function faultsIn(
  { line, path }: Survey['examples'][number],
  replica: Replica,
  names: ProgramNames,
): (string | undefined)[] {
  const { root } = replica;
  const faultsOf = (code: string): (string | undefined)[] =>
    callsIn(code, names).map(({ words }) => faultOfCall(replica, words));
  const written = faultsOf(line);
  if (written.length > 0) return written;
  const [first = '', second = ''] = line
    .replace(/^\s*\$ /, '')
    .trim()
    .split(/\s+/);
  if (hasNamePrefix(first, root.settings)) return faultsOf([root.name, ...path, line].join(' '));
  if (subcommandBelow(root, first)) return faultsOf(`${root.name} ${line}`);
  const isUnderOtherName = second === path[0] && /^[\w.-]+$/.test(first);
  return isUnderOtherName ? [`The program is called ${quoted(root.name)}, and not ${quoted(first)}.`] : [];
}
