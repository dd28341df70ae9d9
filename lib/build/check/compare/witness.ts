// Words a break together with the call that shows it.
import { isObject } from '../../../contract/plain-data';
import type { Argument } from '../../../model/model';
import { commandLineSource } from '../../../parse/bind/command-line';
import { quoted } from '../../../text/printable';
import { completerPart } from '../../built-parts';
import type { Finding } from '../finding';
import { labelOf } from './mentions';
import { isSurelyAccepted } from './probes/samples';
import type { Call, Reading } from '../replica/read-call';

export interface Witness {
  readonly call: Call;
  /** The old interface's. A call of the `completion` command has none. */
  readonly reading?: Reading;
}

/** `argv` is given only for a call that is a line alone, and that surely worked. */
export function breakShownBy(message: string, { call, reading }: Witness, programName: string): Finding {
  const { quote } = completerPart();
  const { words, variables = {}, config } = call;
  const assignments = Object.entries(variables).map(([name, text]) => `${name}=${quote(text)}`);
  // A placeholder is no word to be quoted.
  const line = [
    ...assignments,
    programName,
    ...words.map((word) => (/^[\w=-]*<[\w-]+>$/.test(word) ? word : quote(word))),
  ].join(' ');
  const file = config ? `, with ${JSON.stringify(config.content)} in the file of ${labelOf(config.layer)}` : '';
  const existing = call.existing === undefined ? '' : `, where the path ${quoted(call.existing)} exists`;
  const inputs = reading ? [...commandLineSource(reading.scan).inputs(), ...otherInputsOf(call, reading)] : [];
  const isSure = inputs.every(({ argument, values }) =>
    values.every((text, at) => isSurelyAccepted(argument, text, at)),
  );
  const isLineAlone = !config && !existing && assignments.length === 0;
  const intro = isSure ? 'This worked before' : 'A call such as this worked before';
  return {
    kind: 'breaking',
    // The line comes last, so that it can be copied into a shell.
    message: `${message} ${intro}${file}${existing}: ${line}`,
    ...(isSure && isLineAlone && { argv: words }),
  };
}

/** The arguments that the call gives through a variable or a config file, with the texts that it has for them. */
function otherInputsOf(call: Call, { invocations }: Reading): { argument: Argument; values: readonly string[] }[] {
  return invocations.flatMap((invocation) =>
    invocation.command.arguments.flatMap((argument) => {
      const origin = invocation.givenFor(argument)?.origin;
      if (!origin || origin.impliedBy) return [];
      if (origin.source === 'env') return { argument, values: textsIn(call.variables?.[origin.variable]) };
      return origin.source === 'config' ? { argument, values: textsIn(call.config?.content) } : [];
    }),
  );
}

const textsIn = (value: unknown): string[] =>
  isObject(value) ? Object.values(value).flatMap(textsIn) : typeof value === 'string' ? [value] : [];
