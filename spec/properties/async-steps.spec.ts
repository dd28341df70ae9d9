import { Command, MapOf, NamedArgument as N, PositionalArgument as P } from 'classargs';
import fc from 'fast-check';
import { fields } from '../support/parsing';
import { forAllAsync } from './property';

/** A program whose steps log their start and end. Those whose number is in `asyncSteps` take their time. */
function programWith(asyncSteps: number[], log: string[]) {
  let count = 0;
  function step(work: (...args: any[]) => unknown): any {
    const id = count++;
    const finish = (args: any[]) => {
      log.push(`end ${id}`);
      if (args.includes(`throw${id % 3}`)) throw new Error(`thrown by ${id}`);
      return work(...args);
    };
    return (...args: any[]) => {
      log.push(`start ${id}`);
      return asyncSteps.includes(id)
        ? Promise.resolve().then(() => Promise.resolve().then(() => finish(args)))
        : finish(args);
    };
  }
  const check = () => step((value) => value !== 'bad' || 'refused');
  const schema = {
    '~standard': { validate: step((text) => (text === 'no' ? { issues: [{ message: 'no' }] } : { value: text })) },
  };
  return fields(
    {
      a: [
        N.PreValidation(check())
          .Parse(step((text) => text))
          .Await()
          .Validation(check())
          .EnvFallback('A'),
      ],
      b: [N.Type([schema]).Validation(check()).Separator(',')],
      c: [
        N.Type(String)
          .Action(step((all, text) => `${all} ${text}`))
          .ActionNoValue(step(() => 'bare')),
        '',
      ],
      d: [
        N.Type(MapOf(step((text) => text)))
          .Await()
          .Validation(check()),
      ],
      e: [
        P.Optional()
          .ParseAll(step((texts) => texts.join()))
          .Await()
          .Validation(check()),
      ],
    },
    { env: { A: 'variable' } },
    Command.Validation(step(({ c }) => c !== 'bare' || 'not bare')),
  );
}

const value = fc.constantFrom('x', 'y', 'x', 'y', 'x,y', 'bad', 'no', 'throw0', 'throw1', 'throw2');
const use = fc.tuple(fc.constantFrom('-a', '-b', '-c', '-dk=', ''), value).map((parts) => parts.join(''));
const lines = fc.array(fc.oneof({ arbitrary: use, weight: 6 }, fc.constant('-c')), { maxLength: 5 });

test('making any steps async changes no result and no order', async () => {
  const outcomeOf = (result) => (result.status === 'ok' ? { ...result.args } : result.output);
  await forAllAsync(fc.tuple(fc.subarray([...Array(12).keys()]), lines), 500, async ([asyncSteps, line]) => {
    const [plainLog, asyncLog]: string[][] = [[], []];
    const expected = outcomeOf(programWith([], plainLog).parseArgs(line));
    expect(outcomeOf(await programWith(asyncSteps, asyncLog).parseArgsAsync(line))).toEqual(expected);
    expect(asyncLog).toEqual(plainLog);
  });
});
