// Compares two interfaces. Many calls are made from the old one and read by both, so each break comes with a call that shows it.
import { wholeTree } from '../../../model/model';
import { COMPLETION } from '../../../model/texts';
import type { Finding } from '../finding';
import type { Interface } from '../interface/format';
import { isSameData } from '../interface/stored-values';
import { completionWords, readCall, responseFileIn } from '../replica/read-call';
import { type Replica, replicaOf } from '../replica/replica';
import { additionsIn, changedGrammar, grammarChangeText } from './additions';
import { Breaks } from './breaks';
import { Counterparts } from './counterparts';
import { differencesIn } from './differences';
import { type Probe, probesOf } from './probes/probes';
import { Samples } from './probes/samples';
import { unseenChangesOf, unseenChangesOfProgram } from './unseen-changes';
import { type WholeCall, wholeCallsOf } from './whole-calls';

interface Search {
  readonly counterparts: Counterparts;
  readonly samples: Samples;
  readonly breaks: Breaks;
  /** By key, how often a difference has vanished once its call was whole. */
  readonly falseAlarms: Map<string, number>;
}

/** After so many, a difference is no longer followed up. */
const MAX_FALSE_ALARMS = 40;

export function compareInterfaces(before: Interface, after: Interface, programName: string): Finding[] {
  if (isSameData(before, after)) return [];
  const replica = (recorded: Interface): Replica => replicaOf(recorded, { name: programName, purpose: 'comparing' });
  const counterparts = new Counterparts(replica(before), replica(after));
  const [samples, breaks] = [new Samples(counterparts), new Breaks(counterparts)];
  const search = { counterparts, samples, breaks, falseAlarms: new Map() };
  const hasGrammarChanged = changedGrammar(counterparts).length > 0;
  const kept = wholeTree(counterparts.old.root).filter((command) => counterparts.command(command));

  for (const command of kept)
    for (const probe of probesOf({ command, counterparts, samples, hasGrammarChanged })) tryProbe(probe, search);
  if (before.grammar.completionCommand && !after.grammar.completionCommand) {
    const key = 'completionCommand';
    breaks.add({ key, message: grammarChangeText(key, after.grammar) }, { call: { words: [COMPLETION.name, 'bash'] } });
  }
  for (const change of unseenChangesOfProgram(counterparts)) breaks.add(change);
  for (const command of kept) for (const change of unseenChangesOf(command, counterparts)) breaks.add(change);

  const additions = additionsIn(counterparts, breaks.concern).map((message): Finding => ({
    kind: 'addition',
    message,
  }));
  return [...breaks.findings, ...additions];
}

/** A probe is first read as it is. That is quick, and no other argument's break can hide what it shows. */
function tryProbe(probe: Probe, { counterparts, samples, breaks, falseAlarms }: Search): void {
  const { root } = counterparts.old;
  if (completionWords(root, probe.words) || responseFileIn(root, probe.words)) return;
  const reading = readCall(root, probe);
  if (reading.problem) return;
  const suspects = differencesIn(probe, reading, counterparts).filter(
    (each) => breaks.isNews(each) && (falseAlarms.get(each.key) ?? 0) < MAX_FALSE_ALARMS,
  );
  if (suspects.length === 0 && !(probe.isAboutRules && reading.unmet.length > 0)) return;

  let brokenAnyway: WholeCall | undefined;
  for (const whole of wholeCallsOf(probe, reading, counterparts, samples)) {
    const confirmed = differencesIn(whole.call, whole.reading, counterparts);
    if (confirmed.length > 0 && !confirmed.some(breaks.isNews)) brokenAnyway ??= whole;
    for (const difference of confirmed) breaks.add(difference, whole);
    if (!suspects.some(breaks.isNews)) return;
  }
  for (const suspect of suspects.filter(breaks.isNews)) {
    falseAlarms.set(suspect.key, (falseAlarms.get(suspect.key) ?? 0) + 1);
    // Every whole call may fail for a reason that is known already, as when a required argument is gone.
    const standsAlone = !suspect.needsWholeCall && !suspect.about?.some(breaks.concern);
    if (brokenAnyway && standsAlone) breaks.add(suspect, brokenAnyway);
  }
}
