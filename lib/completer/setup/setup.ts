// The completer's commands other than a script's request. Loads on demand.
import { initCommand } from '../../../completion/script';
import { HAS_TABLES, SCRIPT_WRITERS } from '../../../completion/scripts';
import { SHELL_NAMES, type ShellName } from '../../../completion/shells';
import type { Settings } from '../../contract/config';
import { UsageError } from '../../contract/errors';
import { translated } from '../../contract/messages';
import type { Task } from '../../contract/task';
import { isWindows } from '../../host/process';
import { completerTexts, setupTexts } from '../../locales/en/completion';
import { replacingTexts } from '../../locales/en/replacing';
import { loadTree } from '../../model/subcommands/lazy';
import type { Command } from '../../model/model';
import { parse } from '../../parse/parse';
import { failure, present } from '../../program/present';
import { sentenceList } from '../../text/phrases';
import { quoted } from '../../text/printable';
import { generalWording } from '../../values/wording';
import { commandNameOf, type CompleteArguments, completerModel, type ScriptArguments } from '../completer-commands';
import { printed, type Printout } from '../printout';
import { answerRequest } from '../request';
import { guardFor, prepareGuard } from './guard';
import { install, uninstall } from './install';
import type { SetupWording } from './obstacle';
import { tablesFor } from './tables';
import { findTarget } from './target';
import { loginShellName } from '../../host/shell-name';
import { formatOf } from '../../program/output/choose-format';

// For the `classargs` command.
export { completerModel };
/** A function, because a bundler cannot drop a spread at the top level from a program without the completer. */
export const englishSetupTexts = (): SetupWording => ({ ...setupTexts, ...replacingTexts });
export { quote } from '../../../completion/posix';

export function* runCommand(program: Command, argv: readonly string[], embedded: boolean): Task<Printout> {
  const outcome = yield* parse(completerModel(program, embedded), { argv });
  let result = yield* present(outcome);
  if (result.status === 'ok') {
    const [action] = result.path;
    const args = result.command as ScriptArguments & CompleteArguments;
    const shell = SHELL_NAMES.find((name) => args[name] || action === name);
    if (action === 'complete')
      return yield* answerRequest(program, { shell, reply: args.reply ?? false, words: args.words ?? [] });
    try {
      return printed(yield* setUpHere(program, action, shell, args, embedded));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      result = failure(error, outcome.scan.named, formatOf(outcome));
    }
  }
  return { stream: result.status === 'exit' ? 'stdout' : 'stderr', text: result.output, code: result.exitCode };
}

const setUpHere: typeof setUp = CLASSARGS_BROWSER ? refuseSetUp : setUp;

function refuseSetUp({ settings }: Command): never {
  throw new UsageError(translated(completerTexts, settings.messages).setupInBrowser);
}

const OTHER_NAMES = new Map([
  ['csh', 'tcsh'],
  ['pwsh', 'powershell'],
]);

function loginShell({ env, messages }: Settings): ShellName {
  const name = loginShellName(env);
  const shell = SHELL_NAMES.find((each) => each === (OTHER_NAMES.get(name) ?? name));
  if (shell) return shell;
  if (name === '' && isWindows()) return 'powershell';
  const options = SHELL_NAMES.map((each) => `--${each}`);
  const parts = {
    shell: name === '' ? undefined : quoted(name),
    flags: sentenceList(generalWording(messages), options, 'or'),
  };
  throw new UsageError(translated(setupTexts, messages).setupUnknownShell(parts), { code: 'missing-argument' });
}

function* setUp(
  program: Command,
  action: string | undefined,
  chosenShell: ShellName | undefined,
  args: ScriptArguments,
  embedded: boolean,
): Task<string> {
  const { env, messages } = program.settings;
  const say = translated(englishSetupTexts(), messages);
  const shell = chosenShell ?? loginShell(program.settings);
  const commandName = args.commandName ?? commandNameOf(program);
  const isStored = action === 'install' || action === 'uninstall';
  if (!isCommandName(commandName) || (isStored && commandName.includes('/'))) {
    const message = say.setupBadName({ name: quoted(commandName) });
    throw new UsageError(message, { code: 'invalid-value', argument: '--commandName' });
  }
  const dryRun = args.dryRun ?? false;
  if (action === 'uninstall') return uninstall({ shell, commandName, env, dryRun, say });

  const { target, launcher } = findTarget(commandName, args.completerPath, embedded, env);
  const wantsTables = (args.static === true || isStored) && HAS_TABLES.includes(shell);
  if (wantsTables) yield* loadTree(program);
  // Building the tables may load more of the program's files, and the guard must list those too.
  const tables = wantsTables ? tablesFor(program) : undefined;
  const guard = tables && launcher && guardFor(launcher, env);
  const isKnown = guard !== undefined || (target.search === 'fixed' && !isStored);
  const options = [
    ...(args.commandName === undefined ? [] : ['--commandName', commandName]),
    ...(args.static ? ['--static'] : []),
  ];
  const request = { commandName, target, options, tables: isKnown ? tables : undefined, guard };
  const script = SCRIPT_WRITERS[shell](request);
  const report = isStored
    ? install({ shell, commandName, env, dryRun, say }, script, initCommand(request, shell))
    : script;
  if (guard && !dryRun) prepareGuard(guard, shell === 'bash');
  return report;
}

/** Shells treat a command's name as a pattern, and some evaluate it, so quoting cannot make an odd name safe. */
const isCommandName = (name: string): boolean =>
  /^[\w./\u00a1-\u1fff\u3001-\ufefe][\w.+@:,/\u00a1-\u1fff\u3001-\ufefe-]*$/.test(name);
