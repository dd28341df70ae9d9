import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { BuildProblem } from '../peers';
import type { Bundle } from './bundle';
import type { Answer } from './describe-program';
import type { ManualFiles } from './manual-files';
import { save, writing } from './outputs';

const TIME_LIMIT_MS = 60_000;

/**
 * Runs the program as far as its call of `main`, which checks and describes the whole tree and calls no handler.
 * It runs from a temporary folder beside the executable, where it finds the same packages and files as it will later.
 * The manuals are made there too, because only that process has the program's `messages`.
 */
export function inspect({ program, chunks, startChunk }: Bundle, outfile: string, wantsManual: boolean): ManualFiles {
  const temporary: string[] = [];
  try {
    const folder = writing(outfile, () => makeTemporaryFolder(outfile, temporary));
    for (const [name, text] of chunks) save(join(folder, name), text);
    const start = join(folder, startChunk ?? 'program.mjs');
    if (startChunk === undefined) save(start, program);
    return describe(start, resolve(outfile), join(folder, 'answer.json'), wantsManual);
  } finally {
    for (const path of temporary) rmSync(path, { recursive: true, force: true });
  }
}

/** Makes the temporary folder, and an empty executable if there is none yet. Adds what it makes to `temporary`. */
function makeTemporaryFolder(outfile: string, temporary: string[]): string {
  const newFolder = mkdirSync(dirname(outfile), { recursive: true });
  if (newFolder !== undefined) temporary.push(newFolder);
  if (!existsSync(outfile)) {
    writeFileSync(outfile, '');
    temporary.push(outfile);
  }
  const folder = mkdtempSync(resolve(dirname(outfile), '.classargs-'));
  temporary.push(folder);
  return folder;
}

function describe(start: string, executable: string, answerFile: string, wantsManual: boolean): ManualFiles {
  const script = join(__dirname, 'describe-program.js');
  const words = [script, start, executable, answerFile, ...(wantsManual ? ['manual'] : [])];
  const { status, stderr } = spawnSync(process.execPath, words, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
  });
  if (existsSync(answerFile)) {
    const answer = JSON.parse(readFileSync(answerFile, 'utf8')) as Answer;
    if ('problem' in answer) throw new BuildProblem(answer.problem);
    return answer.manuals;
  }
  if (status !== 0 && stderr)
    throw new BuildProblem(`The program fails before it reads its arguments.\n\n${stderr.trimEnd()}`);
  throw new BuildProblem(
    'The entry never calls main, so its commands cannot be checked. End it with CLI(YourClass).main(...).',
  );
}
