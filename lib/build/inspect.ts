import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CommandTree } from '../contract/command-tree';
import type { Bundle } from './bundle';
import { COMPLETER_PREAMBLE } from './executable';
import { save } from './outputs';
import { BuildProblem } from './peers';

const TIME_LIMIT_MS = 60_000;

/** Runs the program as far as its call of `main`, which checks and describes the whole tree and calls no handler. */
export function inspect({ script, chunks }: Bundle, outfile: string): CommandTree {
  const directory = mkdtempSync(join(tmpdir(), 'classargs-'));
  const answer = join(directory, 'description.json');
  const preamble = [
    "globalThis[Symbol.for('classargs.main')] = (program) => {",
    `require('node:fs').writeFileSync(${JSON.stringify(answer)}, JSON.stringify(program.describe())); process.exit(0); };`,
    // Whatever classargs the program loads, its main is not to call the handler.
    COMPLETER_PREAMBLE,
    `globalThis[Symbol.for('classargs.chunks')] = ${JSON.stringify(directory)};`,
    `require = undefined; __filename = process.argv[1] = ${JSON.stringify(outfile)};`,
    "process.on('uncaughtException', (error) => { console.error(error?.name === 'DefinitionError' ? String(error) : error); process.exit(1); });",
  ].join(' ');
  try {
    for (const [name, text] of chunks) save(join(directory, name), text);
    const { status, stderr } = spawnSync(process.execPath, ['-'], {
      input: script(preamble),
      stdio: ['pipe', 'ignore', 'pipe'],
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
    });
    if (existsSync(answer)) return JSON.parse(readFileSync(answer, 'utf8')) as CommandTree;
    if (status !== 0 && stderr)
      throw new BuildProblem(`The program fails before it reads its arguments.\n\n${stderr.trimEnd()}`);
    throw new BuildProblem(
      'The entry never calls main, so its commands cannot be checked. End it with CLI(YourClass).main(...).',
    );
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
