// Words a break together with the call that shows it.
import { commandLineSource } from '../../../parse/bind/command-line';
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
  const inputs = reading ? [...commandLineSource(reading.scan).inputs()] : [];
  const isSure = inputs.every(({ argument, values }) =>
    values.every((text, at) => isSurelyAccepted(argument, text, at)),
  );
  const isLineAlone = !config && assignments.length === 0;
  const intro = isSure ? 'This worked before' : 'A call such as this worked before';
  return {
    kind: 'breaking',
    message: `${message} ${intro}: ${line}${file}`,
    ...(isSure && isLineAlone && { argv: words }),
  };
}
