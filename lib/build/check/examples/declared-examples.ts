// Checks the lines that commands declare with `Example`.
import { quoted } from '../../../text/printable';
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
    callsIn(example.line, names).map(({ words }) => ({ example, fault: faultOfCall(replica, words) })),
  );
  const findings = calls.flatMap(({ example, fault }): Finding[] => {
    const message = `${fault} It is in the example ${quoted(example.line)}.`;
    return fault ? [{ kind: 'example', message, ...places?.find(example.written, example.className) }] : [];
  });
  return { lines: calls.length, findings };
}
