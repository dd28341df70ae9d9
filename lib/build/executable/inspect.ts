import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { catchSignals, dieOf, seePendingSignals } from '../../host/process-signals';
import type { StopCause } from '../../host/stop-causes';
import { BuildProblem } from '../peers';
import type { Bundle } from './bundle';
import type { ManualsReport } from './describe-program';
import type { ManualFiles } from './manual-files';
import { save } from './outputs';
import { makeTrialFolder } from './trial-folder';

const TIME_LIMIT_MS = 60_000;

/** The program has ended without calling `main`. */
export class MainNotCalled extends BuildProblem {
  constructor() {
    super('The entry never calls main, so its commands cannot be checked. End it with CLI(YourClass).main(...).');
  }
}

/**
 * Runs the program as far as its call of `main`, which checks and describes the whole tree and calls no handler.
 * The manuals are made there too, because only that process has the program's `messages`.
 */
export async function inspect(
  { program, chunks, startChunk }: Bundle,
  outfile: string,
  wantsManual: boolean,
): Promise<ManualFiles> {
  const stopping = new AbortController();
  // A signal ends the build only once its temporary files are gone.
  const release = catchSignals((cause) => stopping.abort(cause));
  let trial: ReturnType<typeof makeTrialFolder> | undefined;
  try {
    trial = makeTrialFolder(outfile);
    for (const [name, text] of chunks) save(join(trial.folder, name), text);
    const start = join(trial.folder, startChunk ?? 'program.mjs');
    if (startChunk === undefined) save(start, program);
    const answerFile = join(trial.folder, 'answer.json');
    const failure = await describe(
      [start, resolve(outfile), answerFile, ...(wantsManual ? ['manual'] : [])],
      stopping.signal,
    );
    return manualsIn(answerFile, failure);
  } finally {
    trial?.remove();
    await seePendingSignals();
    release();
    if (stopping.signal.aborted) await dieOf(stopping.signal.reason as StopCause);
  }
}

/** Resolves to what the program has printed on stderr, if it has failed. */
async function describe(words: readonly string[], signal: AbortSignal): Promise<string> {
  const child = spawn(process.execPath, [join(__dirname, 'describe-program.js'), ...words], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
    signal,
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  const [status] = (await once(child, 'close')) as [number | null];
  return status === 0 ? '' : stderr;
}

function manualsIn(answerFile: string, failure: string): ManualFiles {
  if (existsSync(answerFile)) {
    const answer = JSON.parse(readFileSync(answerFile, 'utf8')) as ManualsReport;
    if ('problem' in answer) throw new BuildProblem(answer.problem);
    return answer.manuals;
  }
  if (failure) throw new BuildProblem(`The program fails before it reads its arguments.\n\n${failure.trimEnd()}`);
  throw new MainNotCalled();
}
