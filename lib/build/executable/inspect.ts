import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { catchSignals, dieOf, seePendingSignals } from '../../host/process-signals';
import type { StopCause } from '../../host/stop-causes';
import { BuildProblem } from '../peers';
import type { Bundle } from './bundle';
import type { BundleOptions } from './bundle-options';
import type { Answer, Description, Request } from './describe-program';
import { save } from './outputs';
import type { OwnPackage } from './package/own-package';
import { makeTrialFolder } from './trial-folder';

const TIME_LIMIT_MS = 60_000;

const MAIN_NOT_CALLED =
  'The entry never calls main, so its commands cannot be checked. End it with CLI(YourClass).main(...).';

const GUARD_IS_FALSE =
  'The entry never calls main. Under --package its own path is still that of its source, so a guard that compares it with process.argv[1] is false.\n' +
  'Call main without a guard, from a file that nothing imports. Or write if (import.meta.main), for which the source needs Node 22.18 or later.';

/**
 * Runs the program as far as its call of `main`, which checks and describes the whole tree and calls no handler.
 * The manuals are made there too, because only that process has the program's `messages`.
 */
export async function inspect(
  { program, chunks, startChunk }: Bundle,
  { entry, outfile, ownPackage }: Pick<BundleOptions, 'entry' | 'outfile' | 'ownPackage'>,
  request: Request,
): Promise<Description> {
  const stopping = new AbortController();
  // A signal ends the build only once its temporary files are gone.
  const release = catchSignals((cause) => stopping.abort(cause));
  let trial: ReturnType<typeof makeTrialFolder> | undefined;
  try {
    trial = makeTrialFolder(outfile);
    for (const [name, text] of chunks) save(join(trial.folder, name), text);
    const start = join(trial.folder, startChunk ?? 'program.mjs');
    if (startChunk === undefined) save(start, program);
    const [requestFile, answerFile] = [join(trial.folder, 'request.json'), join(trial.folder, 'answer.json')];
    save(requestFile, JSON.stringify(request));
    const failure = await describe([start, resolve(outfile), requestFile, answerFile], stopping.signal);
    const description = descriptionIn(answerFile, failure);
    if (!description) throw new BuildProblem(hasPathGuard(entry, ownPackage) ? GUARD_IS_FALSE : MAIN_NOT_CALLED);
    return description;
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

/** Undefined if the program has ended without calling `main`. */
function descriptionIn(answerFile: string, failure: string): Description | undefined {
  if (existsSync(answerFile)) {
    const answer = JSON.parse(readFileSync(answerFile, 'utf8')) as Answer;
    if ('problem' in answer) throw new BuildProblem(answer.problem);
    return answer;
  }
  if (failure) throw new BuildProblem(`The program fails before it reads its arguments.\n\n${failure.trimEnd()}`);
  return undefined;
}

const hasPathGuard = (entry: string, ownPackage: OwnPackage | undefined): boolean =>
  ownPackage !== undefined && /\bimport\.meta\b(?!\.main)|\b__filename\b/.test(readFileSync(entry, 'utf8'));
