// Says why the new interface refuses a call whose words have all kept their roles.
import { type Argument, type Command, pathOf } from '../../../model/model';
import { listedWords } from '../../../model/arguments/listed-values';
import { HELP } from '../../../model/texts';
import type { KeyProblem, Problem, ScanProblem } from '../../../parse/problem';
import { readWord } from '../../../parse/scan/word';
import { quoted } from '../../../text/printable';
import { storedValueOf, valueText } from '../interface/stored-values';
import type { Reading } from '../replica/read-call';
import { storedCommandOf } from '../replica/replica';
import { noLongerGreedy } from './broad-causes';
import { type Difference, goneKey, type Readings } from './difference';
import { argumentMention, commandMention, labelList, labelOf } from './mentions';
import { goneArgument, greedyTakerOf } from './misread-words';

export function refusal(readings: Readings): Difference {
  const { now, last } = readings;
  const { problem, scan } = now;
  if (now.kind !== 'run') return newRequest(readings);
  if (!problem)
    return {
      key: `elsewhere ${pathOf(last).join(' ')}`,
      message: `A line of ${commandMention(last)} now ends at ${commandMention(scan.level.command)}.`,
    };
  if (problem === scan.problem) return scanRefusal(scan.problem, readings);
  if (problem.kind === 'config-key') return keyRefusal(problem, readings);
  const [difference] = differencesOf(problem, scan.level.command, readings);
  return difference ?? { key: problem.kind, message: `${commandMention(last)} now refuses a line.` };
}

function newRequest({ old, now, last }: Readings): Difference {
  const taker = old.scan.line.map((_, at) => greedyTakerOf(at, old)).find(Boolean);
  if (taker && !now.scan.helping) return noLongerGreedy(taker, last);
  return { key: `new ${now.kind}`, message: `${quoted(requestingWord(now))} now shows ${shownBy(now)}.` };
}

/** The word that has asked for help or the version. */
export function requestingWord({ scan, kind }: Reading): string {
  const { line, named, helping } = scan;
  const asks = (word: string): boolean => {
    const reading = readWord(named, word, named);
    return reading.kind === 'names' && reading.matches.some(({ entry }) => entry.argument.kind === kind);
  };
  return (helping ? undefined : line.find(asks)) ?? HELP.name;
}

export const shownBy = ({ kind }: Reading): string => (kind === 'help' ? 'help' : 'the version');

function scanRefusal(problem: ScanProblem, readings: Readings): Difference {
  const { old, now, last, counterpartOf } = readings;
  if (problem.kind === 'missing-value' || problem.kind === 'unexpected-value') {
    const { argument } = problem.use;
    const change = problem.kind === 'missing-value' ? 'now needs a value' : 'no longer takes a value';
    return {
      key: `words ${argument.place}`,
      about: [argument.place],
      message: `${argumentMention(argument, now.scan.level.command)} ${change}.`,
    };
  }
  const taker = problem.kind === 'surplus' ? undefined : greedyTakerOf(problem.at, old);
  if (taker && !counterpartOf(taker)?.spec.greedy) return noLongerGreedy(taker, last);
  const gone = givenIn(old).find((argument) => !counterpartOf(argument));
  if (gone) return goneArgument(gone, last);
  const subject = commandMention(last);
  const word = quoted(old.scan.line[problem.at] ?? '');
  const isUnknownWord = old.scan.unrecognized.length > 0 || (problem.kind !== 'surplus' && last.policy !== 'fail');
  if (isUnknownWord)
    return {
      key: `unknown words ${last.policy}`,
      message: `${subject} no longer accepts unknown words, such as ${word}.`,
    };
  return {
    key: `words of ${pathOf(last).join(' ')}`,
    about: last.positions.list.map(({ argument }) => argument.place),
    message: `${subject} no longer takes the word ${word} at this place of the line.`,
  };
}

const givenIn = ({ invocations }: Reading): Argument[] =>
  invocations.flatMap((invocation) => invocation.command.arguments.filter((each) => invocation.givenFor(each)));

export const lostKey = (argument: Argument, key: string, last: Command): Difference => ({
  key: `key ${argument.place}`,
  about: [argument.place],
  coveredBy: [goneKey(argument)],
  message: `The config key ${quoted(key)} no longer gives ${argumentMention(argument, last)}.`,
});

function keyRefusal({ fault, section, key }: KeyProblem, { old, last, counterpartOf }: Readings): Difference {
  const argument = givenIn(old).find((each) => {
    const origin = old.invocations[each.depth]?.givenFor(each)?.origin;
    return origin?.source === 'config' && !origin.impliedBy;
  });
  if (!argument) {
    // The line may have beaten the key's value.
    const coveredBy = givenIn(old).map(({ place }) => `key ${place}`);
    return {
      key: 'unknown keys',
      coveredBy,
      message: `The config file may no longer have the key ${quoted(section + key)}.`,
    };
  }
  if (!counterpartOf(argument)) return goneArgument(argument, last);
  if (fault.kind === 'unknown-key' || fault.kind === 'ambiguous-key') return lostKey(argument, section + key, last);
  return {
    key: `key form ${argument.place}`,
    about: [argument.place],
    coveredBy: ['gone', 'value', 'refuses', 'words'].map((kind) => `${kind} ${argument.place}`),
    message: `The config key ${quoted(section + key)} no longer takes this kind of value.`,
  };
}

/** All that the call lacks, as `main` sees it. */
export function lacksOf({ unmet, scan, kind }: Reading): readonly Problem[] {
  const { command } = scan.level;
  const hasNothingToRun = kind === 'run' && storedCommandOf(command).needsCommand === 'to-run';
  return hasNothingToRun ? [...unmet, { kind: 'missing-command', command }] : unmet;
}

/** What the call lacks now, and did not lack before. */
export function newRequirements(readings: Readings): Difference[] {
  const { old, now, last, counterpartOf } = readings;
  const lacksNow = lacksOf(now);
  if (lacksNow.length === 0) return [];
  const placeNow = (argument: Argument): string => counterpartOf(argument)?.place ?? '';
  const known = lacksOf(old).flatMap((problem) =>
    differencesOf(problem, last, readings, placeNow).map(({ key }) => key),
  );
  return lacksNow
    .flatMap((problem) => differencesOf(problem, now.scan.level.command, readings))
    .filter(({ key }) => !known.includes(key));
}

const ownPlace = ({ place }: Argument): string => place;

const brokenRule = (kind: string, about: readonly string[], message: string): Difference => ({
  key: `${kind} ${about.toSorted().join()}`,
  about,
  message,
  needsWholeCall: true,
});

/** `subject` is how the finding names `argument`. */
export const newConflict = (subject: string, argument: Argument, rival: Argument, placeOf = ownPlace): Difference =>
  brokenRule('conflict', [argument, rival].map(placeOf), `${subject} now conflicts with ${labelList([rival])}.`);

/** `command` is where the line ends, in the interface that has found the problem. */
function differencesOf(problem: Problem, command: Command, readings: Readings, placeOf = ownPlace): Difference[] {
  const rule = (kind: string, all: readonly Argument[], message: string): Difference =>
    brokenRule(kind, all.map(placeOf), message);
  const subjectOf = (argument: Argument): string => argumentMention(argument, command);
  switch (problem.kind) {
    case 'invalid-value':
      return [refusedValue(problem, readings)];
    case 'value-count': {
      const { argument, count } = problem;
      const message = `${subjectOf(argument)} no longer takes ${count} ${count === 1 ? 'value' : 'values'}.`;
      return [{ key: `count ${argument.place}`, about: [argument.place], message }];
    }
    case 'missing-arguments':
      return problem.missing.map((argument) => rule('required', [argument], `${subjectOf(argument)} is now required.`));
    case 'missing-member': {
      const { members } = problem.group;
      return [rule('one of', members, `${commandMention(command)} now requires ${labelList(members, 'or')}.`)];
    }
    case 'missing-command':
      return [rule(`command of ${commandMention(command)}`, [], `${commandMention(command)} now needs a command.`)];
    case 'missing-dependency':
      return problem.absent.map((other) =>
        rule(
          'requires',
          [problem.argument, other],
          `${subjectOf(problem.argument)} now requires ${labelList([other])}.`,
        ),
      );
    case 'conflict':
      return [newConflict(subjectOf(problem.argument), problem.argument, problem.rival, placeOf)];
    case 'required-value':
    case 'forbidden-value':
      return problem.values.map(({ argument, field, value }) => {
        const setting = `${quoted(argument ? labelOf(argument) : field)} being ${valueText(storedValueOf(value))}`;
        const verb = problem.kind === 'required-value' ? 'requires' : 'conflicts with';
        return rule(`${verb} ${setting}`, [problem.argument], `${subjectOf(problem.argument)} now ${verb} ${setting}.`);
      });
    default:
      return [];
  }
}

/** Each listed word counts by itself. Of any other kind of value, one is enough. */
function refusedValue({ argument, text }: Extract<Problem, { kind: 'invalid-value' }>, readings: Readings): Difference {
  const { old, now, counterpartOf } = readings;
  const before = givenIn(old).find((each) => counterpartOf(each) === argument);
  const listed = before ? (before.elements ?? [before.converter]).flatMap(listedWords) : [];
  const key = `refuses ${argument.place}`;
  const subject = argumentMention(argument, now.scan.level.command);
  const message =
    text === undefined
      ? `${subject} can no longer be used that often.`
      : `${subject} no longer accepts ${quoted(text)}.`;
  if (text !== undefined && listed.includes(text)) return { key: `${key} ${text}`, about: [argument.place], message };
  return { key, about: [argument.place], coveredBy: listed.map((word) => `${key} ${word}`), message };
}
