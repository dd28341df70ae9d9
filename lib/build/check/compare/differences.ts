// Compares what the old and the new interface make of one call.
import { entriesOf } from '../../../model/arguments/names';
import type { Argument, Command } from '../../../model/model';
import type { Invocation } from '../../../parse/bind/invocation';
import { quoted } from '../../../text/printable';
import type { StoredValue } from '../interface/format';
import { isSameData, isTagged, storedValueOf } from '../interface/stored-values';
import { type Call, completionWords, type Reading, readCall, responseFileIn } from '../replica/read-call';
import { storedArgumentOf } from '../replica/replica';
import { receivedBy } from '../replica/replica-fields';
import { broadCause } from './broad-causes';
import type { Counterparts } from './counterparts';
import { type Difference, goneKey, type Readings } from './difference';
import { argumentMention, commandMention, typeText, valueTextFor } from './mentions';
import { goneArgument, misreadWord } from './misread-words';
import { lostKey, newConflict, newRequirements, refusal, requestingWord, shownBy } from './refusals';
import { hasOtherOwnSteps } from './unseen-changes';

/** `old` has no problem, but may lack something. */
export function differencesIn(call: Call, old: Reading, counterparts: Counterparts): Difference[] {
  const { root } = counterparts.now;
  const last = old.kind === 'help' ? old.scan.named : old.scan.level.command;
  const counterpartOf = (argument: Argument): Argument | undefined => counterparts.argument(argument, last);
  const taken = takenBeforeScan(root, call.words);
  if (taken) return [taken];
  const layer = call.config && counterpartOf(call.config.layer);
  // unseen-changes.ts tells of a config file that is no longer read.
  if (call.config && !layer?.spec.configFile) return [];
  const now = readCall(root, { ...call, config: layer && call.config && { ...call.config, layer } });
  const readings = { old, now, counterparts, last, counterpartOf };
  if (old.kind !== 'run') return builtInDifferences(readings);
  const isElsewhere = now.scan.level.command !== counterparts.lastCommand(last) || !counterparts.command(last);
  if (now.kind !== 'run' || now.problem || isElsewhere)
    return [broadCause(readings) ?? misreadWord(readings) ?? refusal(readings)];
  const changed = changedValues(readings);
  const misread = changed.length > 0 ? (broadCause(readings) ?? misreadWord(readings)) : undefined;
  if (misread) return [misread];
  // A required argument that has lost its variable or its key is missing for that reason alone.
  const hasLostSource = changed.some(({ isLostSource }) => isLostSource);
  return [...changed, ...changedDefaults(readings), ...(hasLostSource ? [] : newRequirements(readings))];
}

/** No probe of a program that had these features uses them. */
function takenBeforeScan(root: Command, words: readonly string[]): Difference | undefined {
  if (completionWords(root, words))
    return { key: 'completion', message: "'completion' is now read as the command for TAB completion." };
  if (responseFileIn(root, words))
    return { key: 'response files', message: "A word that starts with '@' is now read as a response file." };
  return undefined;
}

/** For a line that asked for help or the version. */
function builtInDifferences(readings: Readings): Difference[] {
  const { old, now } = readings;
  if (now.kind === old.kind) return [];
  // Help beats every mistake, so a line with a mistake has not been understood.
  if (old.scan.problem) return [];
  const word = requestingWord(old);
  const spellings = entriesOf(old.scan.named.names).flatMap(({ argument, spelling }) =>
    argument.kind === old.kind ? spelling : [],
  );
  const whole = spellings.findLast((spelling) => spelling.includes(word)) ?? word;
  const message = `${quoted(word)} no longer shows ${shownBy(old)}.`;
  const lost = { key: `${old.kind} ${word}`, coveredBy: [`${old.kind} ${whole}`], message };
  return [broadCause(readings) ?? misreadWord(readings) ?? lost];
}

/** Each argument of the old reading, with its counterpart and the invocations of both. */
interface Pair {
  readonly argument: Argument;
  readonly before: Invocation;
  readonly counterpart: Argument | undefined;
  readonly after: Invocation | undefined;
}

const pairsIn = ({ old, now, counterpartOf }: Readings): Pair[] =>
  old.invocations.flatMap((before) =>
    before.command.arguments.map((argument) => {
      const counterpart = counterpartOf(argument);
      return { argument, before, counterpart, after: counterpart && now.invocations[counterpart.depth] };
    }),
  );

function changedValues(readings: Readings): Difference[] {
  const { old, now, last } = readings;
  const changed = pairsIn(readings).flatMap((pair) => changedValue(pair, last) ?? []);
  if (!isSameData(old.scan.unrecognized, now.scan.unrecognized))
    changed.push({ key: 'collected', message: `${commandMention(last)} now collects other unknown words.` });
  return [...changed, ...changedPlainFields(readings)];
}

function changedValue(pair: Pair, last: Command): Difference | undefined {
  const { argument, before, counterpart, after } = pair;
  const given = before.givenFor(argument);
  if (!counterpart || !after) return given && !given.origin.impliedBy ? goneArgument(argument, last) : undefined;
  const givenNow = after.givenFor(counterpart);
  if (!given && !givenNow) return undefined;
  const [value, valueNow] = [receivedBy(argument, before), receivedBy(counterpart, after)].map((each) =>
    storedValueOf(each),
  );
  const isComparable =
    !given || !givenNow || !hasOtherOwnSteps(storedArgumentOf(argument), storedArgumentOf(counterpart));
  if (!isComparable || isSameData(value, valueNow) || isSecret(value) || isSecret(valueNow)) return undefined;
  const lost = lostSource(pair, last) ?? otherType(argument, counterpart, last);
  if (lost) return lost;
  const message = `${argumentMention(argument, last)} is now ${valueTextFor(counterpart, valueNow)} where it was ${valueTextFor(argument, value)}.`;
  const about = [argument.place];
  return { key: `value ${argument.place}`, about, coveredBy: [goneKey(argument)], message, needsWholeCall: true };
}

/** A variable or a config key gave the argument, and now does not. */
function lostSource({ argument, before, counterpart, after }: Pair, last: Command): Difference | undefined {
  const origin = before.givenFor(argument)?.origin;
  if (!counterpart || !after || !origin || origin.impliedBy) return undefined;
  if (isSameData(origin, after.givenFor(counterpart)?.origin)) return undefined;
  if (origin.source !== 'env' && origin.source !== 'config') return undefined;
  const subject = argumentMention(argument, last);
  const silencer = after.command.rules.rivals.get(counterpart)?.find((rival) => after.givenFor(rival));
  if (silencer) return { ...newConflict(subject, counterpart, silencer), isLostSource: true };
  if (origin.source === 'config') return { ...lostKey(argument, origin.key, last), isLostSource: true };
  const message = `The variable ${origin.variable} no longer gives ${subject}.`;
  return { key: `variable ${origin.variable}`, about: [argument.place], message, isLostSource: true };
}

/** The values of two types may read the same, as the path `-` and the text `'-'` do. So the types are named. */
function otherType(argument: Argument, counterpart: Argument, last: Command): Difference | undefined {
  const [type, typeNow] = [argument, counterpart].map(typeText);
  if (type === typeNow) return undefined;
  const message = `${argumentMention(argument, last)} now has the type ${typeNow}, and had ${type}.`;
  const about = [argument.place];
  return { key: `value ${argument.place}`, about, coveredBy: [goneKey(argument)], message, needsWholeCall: true };
}

const isSecret = (value: StoredValue | undefined): boolean => isTagged(value) && value.kind === 'secret';

/** What `Implies` has stored in fields that are no arguments. Their names are the author's own business. */
function changedPlainFields({ old, now }: Readings): Difference[] {
  const impliedIn = ({ invocations }: Reading): Map<string, string> =>
    new Map(
      invocations.flatMap((invocation) =>
        [...invocation.command.rules.implies]
          .flatMap(([by, values]) => (invocation.isUsed(by) && !invocation.isImplied(by) ? values : []))
          .filter(({ argument }) => !argument)
          .map((address) => [address.field, JSON.stringify(storedValueOf(invocation.valueAt(address)))] as const),
      ),
    );
  const [before, after] = [impliedIn(old), impliedIn(now)];
  const fields = [...new Set([...before.keys(), ...after.keys()])].filter(
    (field) => before.get(field) !== after.get(field),
  );
  const valuesOf = (implied: Map<string, string>): string[] =>
    fields.flatMap((field) => implied.get(field) ?? []).sort();
  const isRenaming =
    fields.every((field) => before.has(field) !== after.has(field)) && isSameData(valuesOf(before), valuesOf(after));
  return (isRenaming ? [] : fields).map((field) => ({
    key: `implied ${field}`,
    message: `Implies now leaves another value in the field ${quoted(field)}.`,
  }));
}

/** unseen-changes.ts tells of a default that is computed on one side. */
function changedDefaults(readings: Readings): Difference[] {
  const missing = readings.old.unmet.flatMap((problem) =>
    problem.kind === 'missing-arguments' ? problem.missing : [],
  );
  return pairsIn(readings).flatMap(({ argument, before, counterpart, after }): Difference[] => {
    if (!counterpart || !after || before.givenFor(argument) || after.givenFor(counterpart)) return [];
    const [value, valueNow] = [argument, counterpart].map((each) => storedArgumentOf(each).default);
    const isUnknown = [value, valueNow].some((each) => isTagged(each) && ['computed', 'secret'].includes(each.kind));
    const isNeverUsed = missing.includes(argument) || counterpart.required || argument.method || counterpart.method;
    if (isUnknown || isNeverUsed || isSameData(value, valueNow)) return [];
    const retyped = otherType(argument, counterpart, readings.last);
    if (retyped) return [{ ...retyped, needsWholeCall: argument.required }];
    const message = `The default of ${argumentMention(argument, readings.last)} is now ${valueTextFor(counterpart, valueNow)}, and was ${valueTextFor(argument, value)}.`;
    return [{ key: `default ${argument.place}`, about: [argument.place], message, needsWholeCall: argument.required }];
  });
}
