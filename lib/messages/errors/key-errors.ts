// The messages for the keys of a config file.
import { translated } from '../../contract/messages';
import { configTexts, type ValueKindName } from '../../locales/en/config-files';
import { kebabCase } from '../../model/arguments/names';
import type { KeyProblem, Wanted } from '../../parse/problem';
import { sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import { placeOf, type SchemaIssue } from '../../values/schemas';
import type { MessageContext } from '../context';
import type { Explanation } from '../explanation';
import { choiceList, fileName } from '../mention';
import { echoInnerKey, echoKey, echoSchemaMessage, MASK } from '../secrets/echo';
import { suggestionFor } from '../suggestions';

const WANTED: Readonly<Record<Wanted, ValueKindName>> = {
  string: 'string',
  url: 'string',
  number: 'number',
  integer: 'number',
  bigint: 'number',
  boolean: 'boolean',
  date: 'date',
  custom: 'single',
  lists: 'lists',
  section: 'section',
};

const MAX_ISSUES = 5;

export function keyError(problem: KeyProblem, context: MessageContext): Explanation {
  const { argument, path, section, fault } = problem;
  const say = translated(configTexts, context.scan.named.settings.messages);
  const key = quoted(section + problem.key);
  const because = (reason: string): Explanation => ({
    sentence: say.configFault({ file: fileName(path), reason }),
    code: 'config-file',
    argument: argument?.label,
  });
  const placeText = ({ path: within = [] }: Pick<SchemaIssue, 'path'>): string => {
    const steps = within.map((step) => echoInnerKey(argument, typeof step === 'object' ? step.key : step));
    return quoted(placeOf({ path: steps }, section + problem.key));
  };
  switch (fault.kind) {
    case 'unknown-key': {
      const shown = echoKey(context, problem.key, fault.known);
      const suggestion =
        suggestionFor(shown.replace(MASK, ''), fault.known) ??
        fault.known.find((known) => known.endsWith(`-${kebabCase(problem.key)}`));
      return { ...because(say.keyUnknown({ key: quoted(section + shown) })), suggestion };
    }
    case 'ambiguous-key': {
      const names = fault.meanings.map(({ names: all }) => quoted((all.find(({ long }) => long) ?? all[0]).text));
      return because(say.keyAmbiguous({ key, names: sentenceList(context.say, names, 'or') }));
    }
    case 'same-key':
      return because(say.keysAlike({ key, earlier: quoted(fault.earlier) }));
    case 'nested-config':
      return because(say.keyNamesConfig({ key }));
    case 'no-negation':
      return because(say.keyCannotBeFalse({ key }));
    case 'wrong-type': {
      const item = fault.within?.length ? placeText({ path: fault.within }) : undefined;
      const expected = say.valueKind({ kind: WANTED[fault.wanted] });
      const found = say.valueKind({ kind: item && fault.isCode && fault.found === 'null' ? 'nothing' : fault.found });
      const hints = argument?.converter.literals ? [choiceList(context.say, argument)] : [];
      return { ...because(say.keyWrongType({ key, expected, found, item })), hints };
    }
    case 'inexact-number':
      return because(say.keyInexact({ key: placeText({ path: fault.within }) }));
    case 'refused': {
      const reasons = fault.issues.slice(0, MAX_ISSUES).map((issue) => {
        const said = echoSchemaMessage(context, argument, issue.message, fault.value) ?? context.say.reasonWithheld;
        return say.keyInvalid({ key: placeText(issue), reason: printable(said).replace(/\.$/, '') });
      });
      const count = fault.issues.length - reasons.length;
      const reason = reasons.length > 0 ? say.keysInvalid({ reasons, count }) : say.keyInvalid({ key });
      return { ...because(reason), code: 'invalid-value' };
    }
    case 'lost-spelling':
      return because(
        say.keyNeedsQuotes({ key: placeText({ path: fault.within }), found: say.valueKind({ kind: fault.found }) }),
      );
  }
}
