// Works out how a script is to reach this completer, now and after an upgrade.
import { split } from '../../../completion/posix';
import type { Target } from '../../../completion/script';
import type { Environment } from '../../contract/config';
import { fileSystem, mayAccess, pathKind, paths } from '../../host/files';
import { withoutLinks } from '../../host/io/destination';
import { loaderFlags, runtimeWords, standalonePath } from '../../host/launch';
import { isWindows, scriptPath } from '../../host/process';
import { readBytes } from '../../host/read-bytes';
import { COMPLETION } from '../../model/texts';
import { isObject } from '../../contract/plain-data';

/**
 * What the shell runs for the command's name, and the links and shims that lead from there to this process's script.
 */
export interface Launcher {
  readonly file: string;
  readonly route: readonly string[];
}

/** `launcher` is undefined where a completion script could not notice that the program was replaced. */
export function findTarget(
  commandName: string,
  fixedPath: string | undefined,
  embedded: boolean,
  env: Environment,
): { target: Target; launcher: Launcher | undefined } {
  const { basename, dirname, join, resolve } = paths();
  const subcommand = embedded ? COMPLETION.name : '';
  const after = embedded ? [subcommand] : [];
  if (fixedPath !== undefined) {
    // A bare name is left for the shell to find in PATH.
    const words = [basename(fixedPath) === fixedPath ? fixedPath : resolve(fixedPath), ...after];
    return {
      target: { words, search: 'fixed', fileName: '', subcommand, file: '', packageName: '' },
      launcher: undefined,
    };
  }
  const standalone = standalonePath();
  const script = standalone ?? resolve(scriptPath());
  const manifest = manifestAbove(realPath(script));
  const fileName = embedded ? commandName : (manifest?.binNames[0] ?? basename(script));
  const runsAlone =
    standalone !== undefined ||
    (!isWindows() && mayAccess(script, 'X_OK') && scriptText(script) !== undefined && loaderFlags().length === 0);

  const program = onPath(commandName, env);
  const beside = program === undefined ? [] : [program, realPath(program)].map((each) => join(dirname(each), fileName));
  const found = [...beside, onPath(fileName, env)].find((each) => each !== undefined && isExecutable(each));
  const link =
    found === undefined ? undefined : linkOf(found, script, [commandName, manifest?.name ?? commandName], env);
  // The shim that is found on Windows is a POSIX script, which only some shells there can run.
  const words = [
    ...(link && found && !isWindows() ? [found] : runsAlone ? [script] : [...runtimeWords(), script]),
    ...after,
  ];
  const target: Target = {
    words,
    search: link ? 'path' : 'recorded',
    fileName,
    subcommand,
    file: script,
    packageName: manifest?.name ?? '',
  };
  if (link === 'hidden') return { target, launcher: undefined };
  const route = link && found ? [found, script] : [script];
  const sibling = join(dirname(script), commandName);
  const file = link ? (program ?? script) : !embedded && isExecutable(sibling) ? sibling : script;
  return { target, launcher: { file, route } };
}

export function realPath(path: string): string {
  return pathKind(path) === 'missing' ? path : withoutLinks(path);
}

const isExecutable = (path: string): boolean => pathKind(path) === 'file' && mayAccess(path, 'X_OK');

/** A package manager's `run` and `exec` put folders on PATH that the user's shell does not have. */
function onPath(name: string, env: Environment): string | undefined {
  const { delimiter, isAbsolute, join } = paths();
  const isFromPackageManager = (folder: string): boolean =>
    env.npm_execpath !== undefined && /node_modules[\\/]\.bin$/.test(folder);
  return (env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !isFromPackageManager(folder))
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

/** The first part of a script's text; undefined for a file that does not begin with `#!`. */
function scriptText(path: string): string | undefined {
  const text =
    pathKind(path) === 'file' && mayAccess(path, 'R_OK') ? new TextDecoder().decode(readBytes(path, 8192).bytes) : '';
  return text.startsWith('#!') ? text : undefined;
}

/**
 * How a file on PATH leads to this process's script: `plain` as a link or a shim that names it, `hidden` as a version
 * manager's shim, which decides at each run. Undefined for an unrelated file. It is not run to find out.
 */
function linkOf(
  file: string,
  script: string,
  names: readonly string[],
  env: Environment,
): 'plain' | 'hidden' | undefined {
  const { basename, dirname, resolve } = paths();
  const isScript = (path: string): boolean => realPath(path) === realPath(script);
  if (isScript(file)) return 'plain';
  const text = scriptText(file) ?? '';
  const forwarding = text
    .split('\n')
    .filter((line) => /"\$(?:@|\{@\})"/.test(line) && /\b(?:exec|node|tsx|bun|deno)\b/.test(line));
  const launches = forwarding.map((line) =>
    split(line.replace(/\$basedir|\$\(dirname "\$0"\)/g, () => dirname(file)).trim()).filter((word) =>
      /^\/[^$]*$/.test(word),
    ),
  );
  const named = launches.flat();
  if (named.some(isScript)) return launches.every((words) => words.some(isScript)) ? 'plain' : 'hidden';
  const isManaged =
    basename(dirname(file)) === 'shims' || /^(?:volta-shim|mise|rtx|proto-shim)$/.test(basename(realPath(file)));
  const namesAnother = named.some((path) => basename(path) === basename(file) && pathKind(path) === 'file');
  const mentionsUs =
    forwarding.length > 0 &&
    !namesAnother &&
    [...names, basename(script), '$0', '${0'].some((name) => text.includes(name));
  const startedUs = env._ !== undefined && resolve(env._) === file;
  return isManaged || mentionsUs || startedUs ? 'hidden' : undefined;
}

/** The nearest package.json that has a name, and the names under which it installs `file`. */
function manifestAbove(file: string): { name: string; binNames: string[] } | undefined {
  const { dirname, join } = paths();
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    try {
      const { name, bin } = JSON.parse(fileSystem().readFileSync(join(folder, 'package.json'), 'utf8')) as {
        name?: unknown;
        bin?: unknown;
      };
      const bins = Object.entries(isObject(bin) ? bin : {}).filter(([, path]) => join(folder, String(path)) === file);
      if (typeof name === 'string') return { name, binNames: bins.map(([binName]) => binName) };
    } catch {
      // This folder has none.
    }
  }
  return undefined;
}
