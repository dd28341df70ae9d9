// Reads and writes, in any order, on paths, links and descriptors that lead to a few files.
import { closeSync, linkSync, openSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import { NamedArgument as N } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';
import fc from 'fast-check';
import { folder } from '../support/files';
import { capture, fields } from '../support/parsing';
import { forAllAsync } from './property';

/** The file that each name leads to. `appending` is a descriptor, as from `3>> a`. */
const FILES = { a: 'a', symbolic: 'a', hard: 'a', appending: 'a', b: 'b', fresh: 'fresh' };
type Name = keyof typeof FILES;

/** It is longer than a chunk, so that a read of its first line leaves most of it unread. */
const contentOf = (title: string) => `${title}\n`.repeat(150_000 / (title.length + 1));

const STEPS = ['read', 'begin', 'resume', 'write', 'copy', 'pipe', 'open', 'feed', 'end', 'fail'] as const;

const cases = fc.record({
  isLinked: fc.boolean(),
  inputs: fc.array(fc.constantFrom<Name>('a', 'symbolic', 'hard', 'b'), { minLength: 1, maxLength: 2 }),
  outputs: fc.array(fc.constantFrom(...(Object.keys(FILES) as Name[])), { minLength: 1, maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(1), fc.nat(2)), { maxLength: 6, size: 'max' }),
  endsStreams: fc.boolean(),
});

function setUp(isLinked: boolean) {
  const directory = folder({ a: contentOf('old a'), b: contentOf('old b') });
  const at = (name: string) => join(directory, name);
  symlinkSync('a', at('symbolic'));
  if (isLinked) linkSync(at('a'), at('hard'));
  else symlinkSync('a', at('hard'));
  writeFileSync(at('fresh'), '');
  const descriptor = openSync(at('a'), 'a');
  return {
    directory,
    at,
    descriptor,
    pathOf: (name: Name) => (name === 'appending' ? `/dev/fd/${descriptor}` : at(name)),
  };
}

test('each file ends with its old content or a whole new one, and each read gives one of those, or else the run fails', async () => {
  const seen = { passed: 0, failed: 0, ontoInput: 0 };
  await forAllAsync(cases, 400, async ({ isLinked, inputs, outputs, steps, endsStreams }) => {
    const { directory, at, descriptor, pathOf } = setUp(isLinked);
    /** What each file must hold now, and what the run may not have lost. */
    const expected = { a: contentOf('old a'), b: contentOf('old b'), fresh: '' };
    const wholes = { a: [expected.a], b: [expected.b], fresh: [''] };
    const reads: [Name, string][] = [];
    const begun: [Name, string, AsyncIterableIterator<string>][] = [];
    const open: { name: Name; stream: Writable; content: string }[] = [];
    const replacements: string[] = [];

    function given(name: Name, content: string) {
      const file = FILES[name];
      if (name !== 'appending') replacements.push(file);
      wholes[file].push((expected[file] = name === 'appending' ? expected[file] + content : content));
    }
    async function endStream() {
      const { name, stream, content } = open.pop()!;
      await finished(stream.end());
      given(name, content);
    }

    async function handler(files: { inputs: InputFile[]; outputs: OutputFile[] }) {
      for (const [count, [step, inputAt, outputAt]] of steps.entries()) {
        const [from, to] = [inputs[inputAt % inputs.length], outputs[outputAt % outputs.length]];
        const [input, output] = [files.inputs[inputAt % inputs.length], files.outputs[outputAt % outputs.length]];
        let copied = '';
        async function* copy() {
          yield `copy ${count}\n`;
          for await (const chunk of input.stream()) yield ((copied += chunk), chunk);
          reads.push([from, copied]);
        }
        const last = open.at(-1);
        if (step === 'read') reads.push([from, await input.text()]);
        if (step === 'begin') {
          const lines = input.lines();
          begun.push([from, `${(await lines.next()).value}\n`, lines]);
        }
        if (step === 'resume' && begun.length > 0) {
          const [name, first, lines] = begun.pop()!;
          let rest = '';
          for await (const line of lines) rest += `${line}\n`;
          reads.push([name, first + rest]);
        }
        if (step === 'write')
          await output.write(contentOf(`new ${count}`)).then(() => given(to, contentOf(`new ${count}`)));
        if (step === 'fail') await output.write(failing()).catch(() => {});
        // What a descriptor has been given so far is there for any read to see.
        if (to === 'appending' && ['copy', 'pipe', 'open'].includes(step)) continue;
        if (step === 'copy') await output.write(copy()).then(() => given(to, `copy ${count}\n${copied}`));
        if (step === 'pipe') await pipeline(copy, output.stream()).then(() => given(to, `copy ${count}\n${copied}`));
        if (step === 'open') open.push({ name: to, stream: output.stream(), content: '' });
        if (step === 'feed' && last) {
          const content = await text(copy());
          await new Promise((resolve) => last.stream.write(content, resolve));
          last.content += content;
        }
        if (step === 'end' && last) await endStream();
      }
      while (endsStreams && open.length > 0) await endStream();
    }

    const { printed, config } = capture();
    const cli = fields({ inputs: [N.Type([InputFile]), []], outputs: [N.Type([OutputFile]), []] }, config);
    const line = [
      ...inputs.flatMap((name) => ['--inputs', pathOf(name)]),
      ...outputs.flatMap((name) => ['--outputs', pathOf(name)]),
    ];
    const code = await cli.execute(line, { handler });

    const abandoned = open.map(({ name }) => FILES[name]);
    const actual = (file: string) => readFileSync(at(file), 'utf8');
    const kept = Object.keys(expected).filter((file) => !abandoned.includes(file));
    expect(reads.filter(([name, content]) => !wholes[FILES[name]].includes(content)).map(([name]) => name)).toEqual([]);
    expect(readdirSync(directory).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    if (code === 0) {
      expect(kept.filter((file) => actual(file) !== expected[file])).toEqual([]);
      expect(actual('hard') === actual('a')).toBe(true);
      expect(replacements).toEqual([...new Set(replacements)]);
      // Even an abandoned stream has left all that it was given.
      expect(open.filter(({ name, content }) => actual(FILES[name]) !== content).map(({ name }) => name)).toEqual([]);
      if (inputs.some((name) => replacements.includes(FILES[name]))) seen.ontoInput++;
    } else {
      expect([code, printed.stderr]).toEqual([1, expect.stringMatching(/^Error: Cannot (?:read|write) '.*': .*\n$/)]);
      expect(kept.filter((file) => !wholes[file].includes(actual(file)))).toEqual([]);
    }
    seen[code === 0 ? 'passed' : 'failed']++;
    await Promise.all(begun.map(([, , lines]) => lines.return!()));
    for (const { stream } of open) stream.destroy();
    closeSync(descriptor);
  });
  // A law that every run met by failing would say nothing.
  expect(Math.min(seen.passed, seen.failed, seen.ontoInput)).toBeGreaterThan(40);
});

// eslint-disable-next-line require-yield -- it fails before its first chunk
function* failing(): Generator<string> {
  throw new Error('No content.');
}
