// The laws of `classargs check`, on generated programs and with the real parser as the judge.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { quote } from '../../completion/posix';
import { changes, judgeOf } from '../build/check/steps';
import { type Call, callOf, changed, commandsOf, Dice, newPlan, PLAN, type Plan, programOf } from './changing-programs';
import { forAll } from './property';

const seeds = fc.noBias(fc.noShrink(fc.nat()));

/** Gives what the program makes of a call, or undefined if it refuses that. */
function readerOf(plan: Plan) {
  const env = {};
  const cli = programOf(plan, env);
  return ({ words, variables }: Call) => {
    for (const name of Object.keys(env)) delete env[name];
    Object.assign(env, variables);
    const result = cli.parseArgs(words);
    if (result.status === 'error') return undefined;
    if (result.status === 'exit') return { shows: result.output.startsWith('Usage') ? 'help' : 'version' };
    const fields = result.commands.flatMap((instance) =>
      instance[PLAN].arguments.map(({ id, field, isIncluded }) => {
        const owner = isIncluded ? instance['included'] : instance;
        return [id, { value: owner[field], isGiven: result.sourceOf(owner, field) !== 'default' }];
      }),
    );
    const { unrecognized, warnings } = result;
    return {
      commands: result.commands.map((each) => each[PLAN].id),
      fields: new Map<number, any>(fields),
      unrecognized,
      warnings,
    };
  };
}

/** An argument that only the second program has does not count, nor one that is gone and was not given. */
function isSameMeaning(before: any, after: any) {
  if (!after || before.shows || after.shows) return before.shows === after?.shows && after !== undefined;
  const isSame = ([id, { value, isGiven }]: [number, any]) =>
    after.fields.has(id) ? isDeepStrictEqual(value, after.fields.get(id).value) : !isGiven;
  return (
    [...before.fields].every(isSame) &&
    isDeepStrictEqual([before.commands, before.unrecognized], [after.commands, after.unrecognized])
  );
}

test('a change without a break keeps the meaning of every call, and the line of a break loses its meaning', () => {
  const counts = { compatible: 0, breaking: 0, lines: 0, calls: 0 };
  forAll(seeds, 600, (seed) => {
    const dice = new Dice(seed);
    const first = newPlan(dice);
    const second = changed(dice, first);
    const findings = changes(programOf(first), programOf(second));
    const breaks = findings.filter(({ kind }) => kind === 'breaking');
    const [before, after] = [readerOf(first), readerOf(second)];
    const explain = (call: object) => JSON.stringify({ call, findings, first, second });
    counts[breaks.length > 0 ? 'breaking' : 'compatible']++;
    for (const { argv } of breaks.filter(({ argv }) => argv)) {
      const call = { words: [...argv!], variables: {} };
      counts.lines++;
      if (!before(call) || isSameMeaning(before(call), after(call))) throw new Error(`A false line: ${explain(call)}`);
    }
    for (let count = breaks.length > 0 ? 0 : 150; count > 0; count--) {
      const call = callOf(dice, first, count % 3 === 0);
      const meaning = before(call);
      // A line that asks for help is not read further, so it proves nothing about its other words.
      if (!meaning || (meaning.shows && call.words.length > 1)) continue;
      counts.calls++;
      if (!isSameMeaning(meaning, after(call))) throw new Error(`A missed break: ${explain(call)}`);
    }
  });
  if (process.env.PROPERTY_SCALE) console.log(counts);
  expect(Math.min(counts.compatible, counts.breaking, counts.lines)).toBeGreaterThan(150);
  expect(counts.calls).toBeGreaterThan(10_000);
});

test('a line that the parser accepts is never a finding, and one with an unknown name always is', () => {
  const counts = { accepted: 0, unknown: 0 };
  forAll(seeds, 300, (seed) => {
    const dice = new Dice(seed);
    const plan = newPlan(dice);
    const [cli, read, judge] = [programOf(plan), readerOf(plan), judgeOf(programOf(plan))];
    const faultsOf = (words: string[]) => judge(['tool', ...words.map(quote)].join(' '));
    for (let count = 0; count < 30; count++) {
      const { words, variables } = callOf(dice, plan, count % 3 === 0);
      const meaning = read({ words, variables });
      // A warning tells of a former or an unknown name.
      if (meaning && !meaning.shows && meaning.warnings?.length === 0) {
        counts.accepted++;
        expect([words, faultsOf(words), plan]).toEqual([words, [undefined], plan]);
      }
      const stale = words.toSpliced(dice.below(words.length + 1), 0, '--stale-name');
      const result = cli.parseArgs(stale);
      if (result.status !== 'error' || result.error.code !== 'unknown-argument') continue;
      counts.unknown++;
      expect([stale, faultsOf(stale), commandsOf(plan.root)]).toEqual([
        stale,
        [expect.any(String)],
        commandsOf(plan.root),
      ]);
    }
  });
  if (process.env.PROPERTY_SCALE) console.log(counts);
  expect(Math.min(counts.accepted, counts.unknown)).toBeGreaterThan(2000);
});
