// The messages for what the scanner could not read.
import { itemAt } from '../../contract/lists';
import { withDefaults } from '../../model/subcommands/defaults';
import { HELP } from '../../model/texts';
import { hasHelpCommand } from '../../parse/scan/help-command';
import type { ScanProblem } from '../../parse/problem';
import type { Use } from '../../parse/scan/use';
import { sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import type { Explanation, Hint } from '../explanation';
import { echoCommandName, echoMeantValue, echoWord, isSecretUse, maskNote } from '../secrets/echo';
import { choiceList, commandList, named, visibleSubcommands } from '../mention';
import type { ErrorWording } from '../wording';
import { lateCommandHint, strayEndHint } from './order-hints';
import { mayAccept, suggestionFor } from '../suggestions';
import { unknownName } from './unknown-names';

export function scanError(problem: ScanProblem, context: MessageContext): Explanation {
  const { say } = context;
  switch (problem.kind) {
    case 'unknown':
      return unknownName(problem.name, problem, context);
    case 'ambiguous': {
      const names = sentenceList(say, problem.options.map(quoted), 'or');
      const sentence = say.ambiguousArgument({ name: quoted(problem.name), names });
      return { sentence, code: 'ambiguous-argument', argument: problem.name };
    }
    case 'dash': {
      const dash = problem.name.replaceAll('-', '').charAt(0);
      const code = `U+${dash.charCodeAt(0).toString(16).toUpperCase()}`;
      const sentence = say.typographicDash({ name: quoted(problem.name), dash: quoted(dash), code });
      return { sentence, code: 'typographic-dash', argument: problem.meant, suggestion: problem.meant };
    }
    case 'short-prefix': {
      const { name, meant, taker, rest } = problem;
      const sentence = say.unclearArgument({
        name: quoted(name),
        asName: quoted(meant),
        asValue: quoted(`${taker} ${rest}`),
      });
      return { sentence, code: 'unknown-argument', argument: name, suggestion: meant };
    }
    case 'unexpected-value': {
      const { argument, negated, name } = problem.use;
      const sentence = say.takesNoValue({ name: quoted(negated ? name : argument.label) });
      return { sentence, code: 'unexpected-value', argument: argument.label };
    }
    case 'missing-value':
      return missingValue(problem, context);
    case 'surplus':
      return surplus(problem, context);
  }
}

function missingValue(
  { use, hasNext, at, command }: Extract<ScanProblem, { kind: 'missing-value' }>,
  context: MessageContext,
): Explanation {
  const { say } = context;
  const { argument, name } = use;
  const attach = (value = say.anyValue): string => printable(name + command.settings.assignChar + value);
  function attachHint(): Hint {
    if (argument.spec.attachedOnly) return say.hintSameWord({ example: attach() });
    if (!hasNext || !mayAccept(argument, itemAt(context.scan.line, at))) return undefined;
    const next = echoMeantValue(context, use, at);
    return say.hintNextWord({ value: next === undefined ? undefined : quoted(next), example: attach(next) });
  }
  return {
    sentence: say.missingValue({ name: named(argument.label) }),
    hints: [choiceList(say, argument), attachHint()],
    code: 'missing-value',
    argument: argument.label,
  };
}

function surplus(
  { ended, after, at, command }: Extract<ScanProblem, { kind: 'surplus' }>,
  context: MessageContext,
): Explanation {
  const { say } = context;
  const typed = itemAt(context.scan.line, at);
  const misplaced = ended ? strayEndHint(context) : lateCommandHint(context, at);
  const counted = misplaced ?? (after && !ended ? countHint(say, after) : undefined);
  if (after && isSecretUse(after)) {
    const { label } = after.argument;
    return {
      sentence: say.surplusSecret({ name: named(label) }),
      hints: [counted],
      code: 'surplus-value',
      argument: label,
    };
  }
  if (command.subcommands && !ended) {
    const names = withDefaults(command)
      .flatMap(visibleSubcommands)
      .flatMap(({ name, aliases }) => [name, ...aliases]);
    const suggestion = misplaced
      ? undefined
      : suggestionFor(typed, hasHelpCommand(command) ? [...names, HELP.name] : names);
    const shown = echoCommandName(context, at, suggestion);
    return {
      sentence: say.unknownCommand({ name: quoted(shown) }),
      hints: [maskNote(context, shown, at), counted, suggestion || misplaced ? undefined : commandList(say, command)],
      code: 'unknown-command',
      argument: shown,
      suggestion,
    };
  }
  const word = echoWord(context, at);
  const attachable =
    after?.values.length === 0 &&
    after.argument.presence !== 'none' &&
    !after.negated &&
    !ended &&
    !misplaced &&
    mayAccept(after.argument, typed);
  const hint = attachable
    ? say.hintValueOf({
        name: named(after.argument.label),
        example: printable(after.name + command.settings.assignChar + (word === typed ? word : say.anyValue)),
      })
    : counted;
  return {
    sentence: say.surplusValue({ value: quoted(word) }),
    hints: [maskNote(context, word, at), hint],
    code: 'surplus-value',
    argument: word,
  };
}

/** Why the collection before a surplus word did not take it. */
function countHint(say: ErrorWording, { argument, values, at, end }: Use): Hint {
  const { several, shape, min, max } = argument;
  const name = named(argument.label);
  if (values.length === 0) return undefined;
  if (!several) return shape === 'single' ? undefined : say.hintOneWord({ name });
  return at === end && values.length < max ? say.hintNoFurtherWord({ name }) : say.hintValueCount({ name, min, max });
}
