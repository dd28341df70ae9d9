import { isDeepStrictEqual } from 'node:util';
import type { Program } from 'classargs';
import { split } from '../../completion/posix';
import { judgeOf } from '../build/check/steps';
import { failure, ok } from '../support/parsing';
import { testOwnInterfaceFile } from './own-file';

/**
 * Tests a table of lines as a shell user types them. An object holds the fields that the line changes, those of all
 * invoked commands together; text is part of the line's error.
 */
export function testInvocations(cli: Program<any>, table: [line: string, expected: object | string][]) {
  testOwnInterfaceFile(() => cli);

  test('classargs check finds no fault in the lines that parse', () => {
    const lines = table
      .filter(([, expected]) => typeof expected !== 'string')
      .map(([line]) => line.replace(/^\S+/, 'tool'));
    expect(lines.map(judgeOf(cli))).toEqual(lines.map(() => [undefined]));
  });

  test.each(table)('%s', (line, expected) => {
    const words = split(line).slice(1);
    if (typeof expected === 'string') {
      expect(failure(cli, words).output).toContain(expected);
      return;
    }
    const changed = ok(cli, words).commands.flatMap((command: any) => {
      const fresh = new command.constructor();
      return Object.entries(command).filter(
        ([field, value]) => field !== 'command' && !isDeepStrictEqual(value, fresh[field]),
      );
    });
    expect(Object.fromEntries(changed)).toEqual(expected);
  });
}
