// The completer program: `init` prints a script, `complete` answers a TAB.
import { replyText } from '../../completion/reply';
import { SHELL_NAMES, shellNamed } from '../../completion/shells';
import { splitTcshLine, tcshReply } from '../../completion/tcsh';
import { UsageError } from '../contract/errors';
import { exit, printNow } from '../host/exit';
import { mayAccess, paths } from '../host/files';
import { scriptPath, type StreamName, theProcess } from '../host/process';
import type { Command } from '../model/model';
import { parse } from '../parse/parse';
import { failure, present, write } from '../program/present';
import { quoted } from '../text/printable';
import { isPromise } from '../values/converter';
import { type Answer, answerFor, descriptionLine } from './candidates';
import { commandNameOf, type CompleteArguments, completerModel, type InitArguments } from './completer-commands';
import { listPaths } from './paths';
import { tablesFor } from './tables';

interface Printout {
  readonly stream: StreamName;
  readonly text: string;
  readonly code: number;
}

export async function runCompleter(program: Command, argv: readonly string[], embedded: boolean): Promise<number> {
  const { stream, text, code } = await respond(program, argv, embedded);
  if (text !== '') write(program.settings, stream, text);
  return code;
}

/** Unless a source is async, the process has ended before this returns. */
export function runCompleterAndExit(program: Command, argv: readonly string[], embedded: boolean): Promise<never> {
  const finish = ({ stream, text, code }: Printout): never => {
    if (program.settings[stream]) write(program.settings, stream, text);
    else printNow(stream, text);
    return exit(code);
  };
  const printout = respond(program, argv, embedded);
  return isPromise(printout) ? printout.then(finish) : finish(printout);
}

const printed = (text: string): Printout => ({ stream: 'stdout', text, code: 0 });

function respond(program: Command, argv: readonly string[], embedded: boolean): Printout | Promise<Printout> {
  // Every TAB comes in this one form, and does not wait for the completer's own model to be built.
  const [command, flag, reply, end] = argv;
  const shell = SHELL_NAMES.find((name) => flag === `--${name}`);
  if (command === 'complete' && shell && reply === '--reply' && (end ?? '--') === '--') {
    return complete(program, { [shell]: true, reply: true, words: argv.slice(4) });
  }
  const outcome = parse(completerModel(program, embedded), argv, false, undefined);
  let result = present(outcome);
  if (result.status === 'ok') {
    if (result.path[0] === 'complete') return complete(program, result.command as CompleteArguments);
    const args = result.command as InitArguments;
    const commandName = args.commandName ?? commandNameOf(program);
    if (isCommandName(commandName)) return printed(script(program, args, commandName, embedded));
    const message = `The command name ${quoted(commandName)} is not one plain word. Give another with --commandName.`;
    result = failure(
      new UsageError(message, { code: 'invalid-value', argument: '--commandName' }),
      outcome.scan.named,
      outcome,
    );
  }
  return { stream: result.status === 'exit' ? 'stdout' : 'stderr', text: result.output, code: result.exitCode };
}

/** Shells match this name as a pattern and evaluate it in their own tables, so no quoting can protect it. */
const isCommandName = (name: string): boolean =>
  /^[\w./\u00a1-\u1fff\u3001-\ufefe][\w.+@:,/\u00a1-\u1fff\u3001-\ufefe-]*$/.test(name);

function script(program: Command, args: InitArguments, commandName: string, embedded: boolean): string {
  const shell = shellNamed(SHELL_NAMES.find((name) => args[name])!);
  const path = args.completerPath ?? paths().resolve(scriptPath());
  // A bare name is left for the shell to find in PATH.
  const file = paths().basename(path) === path ? path : paths().resolve(path);
  const needsRuntime = args.completerPath === undefined && !mayAccess(file, 'X_OK');
  const completer = [
    ...(needsRuntime ? [theProcess().execPath ?? 'node'] : []),
    file,
    ...(embedded ? ['completion'] : []),
  ];
  const options = [
    ...(args.commandName === undefined ? [] : ['--commandName', commandName]),
    ...(args.static ? ['--static'] : []),
  ];
  return shell.script({ commandName, completer, options, tables: args.static ? tablesFor(program) : undefined });
}

function complete(program: Command, args: CompleteArguments): Printout | Promise<Printout> {
  const words = wordsOf(program, args);
  const format = ({ candidates, paths: wanted }: Answer): Printout => {
    const values = candidates.map(({ value }) => value);
    if (!args.reply) return printed(values.map((value) => `${value}\n`).join(''));
    const word = words.at(-1) ?? '';
    if (args.tcsh) return printed(tcshReply([...values, ...(wanted ? listPaths(word, wanted) : [])]));
    const described = candidates.map((each) => ({
      value: each.value,
      description: args.bash ? '' : descriptionLine(each),
    }));
    return printed(replyText(described, wanted));
  };
  const answer = answerFor(program, words);
  return isPromise(answer) ? answer.then(format) : format(answer);
}

/** A line in the shell's variable comes before the words, which the shell may have split wrongly. */
function wordsOf({ settings: { env } }: Command, args: CompleteArguments): readonly string[] {
  const name = SHELL_NAMES.find((each) => args[each]);
  if (args.reply) return args.tcsh ? splitTcshLine(env.COMMAND_LINE ?? '').slice(1) : args.words;
  const line = name && (name === 'tcsh' || name === 'fish' ? env.COMMAND_LINE : env.COMP_LINE);
  if (name && line) {
    const cursor = line === env.COMP_LINE && /^\d+$/.test(env.COMP_POINT ?? '') ? Number(env.COMP_POINT) : Infinity;
    return shellNamed(name)
      .split([...line].slice(0, cursor).join(''))
      .slice(1);
  }
  const end = args.bash ? args.words.lastIndexOf('---') : -1;
  return end < 0 ? args.words : args.words.slice(0, end);
}
