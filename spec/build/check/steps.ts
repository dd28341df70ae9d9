// The steps of `classargs check` on programs of this process, whose defaults all count as literals.
import type { Program } from 'classargs';

const steps: typeof import('../../../lib/entries/check-steps') = require('classargs/check-steps');

const surveyOf = (cli: Program<any>) =>
  steps.surveyOf(cli[Symbol.for('classargs.definition')].root, { hasHandler: true, hasLiteralDefault: () => true }, []);

export const interfaceTextOf = (cli: Program<any>) => steps.interfaceText(surveyOf(cli).recorded);

/** What the check finds in a program, against the file of an earlier one. */
export const changesSince = (file: string, cli: Program<any>) =>
  steps.compareInterfaces(steps.interfaceIn(file, 'file'), JSON.parse(interfaceTextOf(cli)), 'tool');

export const changes = (before: Program<any>, after: Program<any>) => changesSince(interfaceTextOf(before), after);

/** Gives the fault of each call of `tool` in a block of shell code, and undefined for a sound one. */
export function judgeOf(cli: Program<any>) {
  const replica = steps.replicaForExamples({ ...JSON.parse(JSON.stringify(surveyOf(cli))), name: 'tool' });
  const names = { commands: ['tool'], packageName: '@acme/tool' };
  return (code: string) => steps.callsIn(code, names).map(({ words }) => steps.faultOfCall(replica, words));
}

export const { callsIn, interfaceIn } = steps;
