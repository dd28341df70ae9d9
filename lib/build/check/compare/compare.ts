// Compares two interfaces. Many calls are made from the old one and read by both, so each break comes with a call that shows it.
import { DefinitionError } from '../../../contract/errors';
import { wholeTree } from '../../../model/model';
import { COMPLETION } from '../../../model/texts';
import type { Finding } from '../finding';
import type { Grammar, Interface } from '../interface/format';
import { isSameData } from '../interface/stored-values';
import { type Call, completionWords, readCall, responseFileIn } from '../replica/read-call';
import { type Replica, replicaOf } from '../replica/replica';
import { additionsIn, changedGrammar, grammarChangeText } from './additions';
import { Counterparts } from './counterparts';
import type { Difference } from './difference';
import { differencesIn } from './differences';
import { probesOf } from './probes/probes';
import { Samples } from './probes/samples';
import { unseenChangesOf, unseenChangesOfProgram } from './unseen-changes';
import { type WholeCall, wholeCallsOf } from './whole-calls';
import { breakShownBy } from './witness';

/** How often a difference is followed up that no whole call has confirmed. */
const MAX_ATTEMPTS = 40;

export function compareInterfaces(before: Interface, after: Interface, programName: string): Finding[] {
  if (isSameData(before, after)) return [];
  const replica = (recorded: Interface): Replica => replicaOf(recorded, { name: programName, purpose: 'comparing' });
  const counterparts = new Counterparts(replica(before), replica(after));
  const { root } = counterparts.old;
  const samples = new Samples(counterparts);
  const changedKeys = changedGrammar(counterparts);
  const breaks: Finding[] = [];
  /** The key of each difference that has been dealt with, and what it was about. */
  const reported = new Set<string>();
  const attempts = new Map<string, number>();

  const isNews = ({ key, coveredBy = [] }: Difference): boolean =>
    ![key, ...coveredBy].some((each) => reported.has(each));

  function note({ key, about = [] }: Difference): void {
    for (const each of [key, ...about]) reported.add(each);
  }

  function report(difference: Difference, shownBy: WholeCall): void {
    if (!isNews(difference)) return;
    const cause = grammarBehind(difference, shownBy) ?? difference;
    if (isNews(cause)) breaks.push(breakShownBy(cause.message, shownBy, programName));
    reported.add(difference.key);
    note(cause);
  }

  const withOldGrammar = changedKeys.map((key) => {
    const grammar = { ...after.grammar, [key]: before.grammar[key] };
    return { key, reverted: unlessInvalid(() => new Counterparts(counterparts.old, replica({ ...after, grammar }))) };
  });

  /** A change to the grammar touches every name. It is reported once, and by its key. */
  function grammarBehind({ key }: Difference, { call, reading }: WholeCall): Difference | undefined {
    const isCause = ({ reverted }: { reverted: Counterparts | undefined }): boolean =>
      reverted !== undefined && !differencesIn(call, reading, reverted).some((each) => each.key === key);
    const cause: keyof Grammar | undefined = withOldGrammar.find(isCause)?.key;
    return cause && { key: cause, message: grammarChangeText(cause, after.grammar) };
  }

  function tryProbe(probe: Call): void {
    if (completionWords(root, probe.words) || responseFileIn(root, probe.words)) return;
    const reading = readCall(root, probe);
    if (reading.problem) return;
    const suspects = differencesIn(probe, reading, counterparts).filter(
      (each) => isNews(each) && (attempts.get(each.key) ?? 0) < MAX_ATTEMPTS,
    );
    if (suspects.length === 0) return;
    let hidden: WholeCall | undefined;
    for (const whole of wholeCallsOf(probe, reading, counterparts, samples)) {
      const confirmed = differencesIn(whole.call, whole.reading, counterparts);
      if (confirmed.length > 0 && !confirmed.some(isNews)) hidden ??= whole;
      for (const difference of confirmed) report(difference, whole);
      if (!suspects.some(isNews)) return;
    }
    for (const suspect of suspects.filter(isNews)) {
      attempts.set(suspect.key, (attempts.get(suspect.key) ?? 0) + 1);
      // Every whole call fails for a reason that is known already, as when a required argument is gone.
      const isOwnReason = !suspect.needsWholeCall && !suspect.about?.some((place) => reported.has(place));
      if (hidden && isOwnReason) report(suspect, hidden);
    }
  }

  const kept = wholeTree(root).filter((command) => counterparts.command(command));
  for (const command of kept)
    for (const probe of probesOf({ command, counterparts, samples, hasGrammarChanged: changedKeys.length > 0 }))
      tryProbe(probe);
  if (before.grammar.completionCommand && !after.grammar.completionCommand) {
    const argv = [COMPLETION.name, 'bash'];
    const message = `${grammarChangeText('completionCommand', after.grammar)} This worked before: ${[programName, ...argv].join(' ')}`;
    breaks.push({ kind: 'breaking', message, argv });
    reported.add('completionCommand');
  }
  for (const change of [
    ...unseenChangesOfProgram(counterparts),
    ...kept.flatMap((each) => unseenChangesOf(each, counterparts)),
  ]) {
    breaks.push({ kind: 'breaking', message: change.message });
    note(change);
  }
  const additions = additionsIn(counterparts, (subject) => reported.has(subject));
  return [...breaks, ...additions.map((message): Finding => ({ kind: 'addition', message }))];
}

/** New names may clash under the old grammar, as `-v` and `-V` do where letter case does not count. */
function unlessInvalid(make: () => Counterparts): Counterparts | undefined {
  try {
    const counterparts = make();
    wholeTree(counterparts.now.root);
    return counterparts;
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}
