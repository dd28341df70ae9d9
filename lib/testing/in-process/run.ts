// Runs a program in the test's own process, and puts everything back.
import type { Definition } from '../../cli/definition';
import type { Config, Settings } from '../../contract/config';
import { notStarted } from '../child';
import { type Surroundings, surroundingsNow, surroundingsOfRun } from '../surroundings';
import type { InProcessOptions, RunResult } from '../types';
import { whenAborted } from '../waiting';
import { ScriptedAnswers } from './answers';
import { followCallbacks, runAs } from './callbacks';
import { untilEnd } from './ending';
import { adoptSurroundings, variableHider, variablesReadBy } from './environment';
import { catchingUncaught, receiveSignal } from './process-events';
import { redirectProcess, updateNamedImports } from './redirects';
import { UndoList } from './replace';
import { Turns } from './turns';
import { runningProcess, VirtualProcess } from './virtual-process';

const outermostTurns = new Turns();

/** A run that starts inside another takes turns only with the others that do. */
const turnsOfCaller = (): Turns => runningProcess()?.innerTurns ?? outermostTurns;

/** While another test's run has its turn, the process's own variables and working directory are that run's. */
export const surroundingsOfCaller = (): Surroundings => turnsOfCaller().setAside ?? surroundingsNow();

export async function runInProcess<Args>(
  definition: Definition<Args>,
  words: readonly string[],
  options: InProcessOptions<Args>,
): Promise<RunResult> {
  const answers = new ScriptedAnswers(options.answers, definition.root.settings);
  const turns = turnsOfCaller();
  const giveUpTurn = await turns.take(options.signal, words);
  if (!giveUpTurn) return notStarted();
  const undoList = new UndoList(giveUpTurn);
  try {
    const virtual = setUp(definition, words, options, turns, undoList);
    const changes = { prompt: answers.prompt, ...withoutRealInput(definition.root.settings) };
    const running = runAs(virtual, async () => {
      updateNamedImports();
      return definition.remake(changes).main(options.handler, words);
    });
    const interrupt = (): void => runAs(virtual, () => receiveSignal(virtual, 'SIGINT', options.signal?.reason));
    undoList.add(whenAborted(options.signal, interrupt));
    const exitCode = await untilEnd(virtual, running, options.signal);
    const result = { exitCode, ...virtual.printed(), questions: answers.questions };
    answers.check(result, virtual.signal.aborted || options.signal?.aborted === true);
    return result;
  } finally {
    undoList.undoAll();
  }
}

function setUp<Args>(
  { root }: Definition<Args>,
  words: readonly string[],
  options: InProcessOptions<Args>,
  turns: Turns,
  undoList: UndoList,
): VirtualProcess {
  const caller = surroundingsNow();
  const variables = variablesReadBy(root);
  turns.setAside = caller;
  undoList.add(adoptSurroundings(caller, surroundingsOfRun(caller, options), words));
  const hideVariable = variableHider(caller.env, options.env);
  variables.forEach(hideVariable);
  const virtual = new VirtualProcess(root.settings, options, hideVariable, catchingUncaught);
  undoList.add(updateNamedImports);
  undoList.add(redirectProcess());
  undoList.add(followCallbacks(virtual));
  undoList.add(() => virtual.end());
  return virtual;
}

/** A config that names the process's own standard input means the run's. */
const withoutRealInput = ({ stdin }: Settings): Config =>
  stdin && stdin === process.stdin ? { stdin: undefined } : {};
