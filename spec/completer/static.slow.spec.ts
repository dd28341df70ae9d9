import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Config } from 'classargs';
import fc from 'fast-check';
import { shellNamed } from '../../completion/shells';
import { completable } from '../support/fixtures/completable';
import { describeWith, executable, folder, PLAIN_ENV } from '../support/files';
import { capture } from '../support/parsing';

const completer = executable('spec/support/fixtures/completer.ts', join(folder(), 'completer'));
const cwd = folder({ 'file.txt': '', 'dir/': '' });

/** Lines that mostly follow what is offered, with some noise, and end in a part of a word. */
function generateLines(config: Config, count: number) {
  const cli = completable(config);
  const noise = [
    'x',
    '-',
    '--',
    '-5',
    '--nope',
    '-vv',
    '--no',
    '--debug',
    'internal',
    '--format=esm',
    '--cache=',
    '--out=f',
    '--json',
    'BUILD',
    '–v',
    '@f',
    'web,',
  ];
  const usable = (word: string) => /^[\w:=,/-]+$/.test(word) && !/slow|broken/.test(word);
  const step = fc.tuple(fc.nat(9), fc.nat(999));
  return fc
    .sample(fc.tuple(fc.array(step, { minLength: 1, maxLength: 5 }), fc.nat(9)), { seed: 1, numRuns: count })
    .map(([steps, cut]) => {
      const line: string[] = [];
      for (const [kind, pick] of steps) {
        const offered = cli.completeArgs([...line, '']).filter(usable);
        const plain = offered.filter((word) => /^\w/.test(word));
        const choices = kind === 0 || offered.length === 0 ? noise : kind < 5 && plain.length > 0 ? plain : offered;
        line.push(choices[pick % choices.length]);
      }
      const last = line.pop()!;
      return [
        ...line,
        ...(cut < 3 ? [last, ''] : cut === 3 ? [`${last}${config.assignChar ?? '='}`] : [last.slice(0, cut - 2)]),
      ];
    });
}

/** Each calls the shell's completion function on one line, and prints what it offers. */
const DRIVERS = {
  bash: (line: string[]) =>
    `COMP_LINE='tool ${line.join(' ')}'; COMP_POINT=\${#COMP_LINE}; _classargs_tool tool '${line.at(-1)}'; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: (line: string[]) =>
    `words=(tool ${line.map(shellNamed('zsh').quote).join(' ')}) CURRENT=${line.length + 1} PREFIX='${line.at(-1)}'; _classargs_tool`,
  fish: (line: string[]) => `complete -C 'tool ${line.join(' ')}'`,
};

// Outside a terminal zsh has no completion system, so what the function hands to it is printed.
const ZSH_SYSTEM =
  'typeset -A compstate; compdef() {}; compset() { print -r -- $@ }; _describe() { print -rl -- $whole $open }; _files() { print files }; _path_files() { print directories }';

async function answers(shell: keyof typeof DRIVERS, flags: string[], config: Config, lines: string[][]) {
  const home = folder({ spy: `#!/bin/sh\necho >> "$0.log"; exec '${completer}' "$@"\n`, 'spy.log': '' });
  const { printed, config: streams } = capture();
  await completable({ ...config, ...streams }).complete([
    'init',
    `--${shell}`,
    '--completerPath',
    join(home, 'spy'),
    ...flags,
  ]);
  const script = [
    shell === 'zsh' ? ZSH_SYSTEM : '',
    printed.stdout,
    ...lines.map((line) => `${DRIVERS[shell](line)}; echo END`),
  ].join('\n');
  const env = { ...PLAIN_ENV, HOME: home, FIXTURE_CONFIG: JSON.stringify(config) };
  const { stdout, stderr } = await promisify(execFile)(shell, [join(folder({ script }), 'script')], { cwd, env });
  expect(stderr).toBe('');
  const offered = stdout.split('END\n').map((text, at) => [lines[at]?.join(' '), text.split('\n').filter(Boolean)]);
  return { offered, calls: readFileSync(join(home, 'spy.log')).length };
}

for (const shell of ['bash', 'zsh', 'fish'] as const) {
  describeWith(shell)(`in ${shell}, static and dynamic scripts`, () => {
    test.each<[number, Config]>([
      [250, {}],
      [30, { shortNamePrefix: '/', longNamePrefix: '/', assignChar: ':', endOfNamedArgs: 'x', responseFiles: true }],
      [
        30,
        {
          caseSensitive: false,
          allowAbbreviations: true,
          variadicNamedArgument: true,
          completionCommand: true,
          helpCommand: true,
        },
      ],
    ])('agree on %d generated lines with %j', async (count, config) => {
      const lines = generateLines(config, count);
      const [fixed, dynamic] = await Promise.all([
        answers(shell, ['--static'], config, lines),
        answers(shell, [], config, lines),
      ]);
      expect(fixed.offered).toEqual(dynamic.offered);
      expect(dynamic.offered.filter(([, found]) => found!.length > 0).length).toBeGreaterThan(count / 2);
      expect(fixed.calls).toBeLessThan(dynamic.calls * (count > 100 ? 0.35 : 0.8));
    });
  });
}
