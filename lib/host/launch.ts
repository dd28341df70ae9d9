// How this process was started, and what it has loaded.
import { paths } from './files';
import { builtin, scriptPath, theProcess } from './process';

interface DenoGlobal {
  readonly build: { readonly standalone?: boolean };
  readonly permissions: { querySync(permission: { name: string }): { state: string } };
}

const deno = (): DenoGlobal | undefined => Reflect.get(globalThis, 'Deno') as DenoGlobal | undefined;

/** The executable, where that is the program itself: made by Bun, Deno, Node or pkg. Its script has no real path. */
export function standalonePath(): string | undefined {
  const isStandalone =
    /^(?:\/\$bunfs\/|B:[\\/]~BUN)/.test(scriptPath()) ||
    deno()?.build.standalone ||
    'pkg' in theProcess() ||
    isSingleExecutable();
  return isStandalone ? theProcess().execPath : undefined;
}

function isSingleExecutable(): boolean {
  try {
    return (builtin('node:sea') as { isSea(): boolean } | undefined)?.isSea() ?? false;
  } catch {
    // Node has the module from 20.12.
    return false;
  }
}

/** The runtime, with the flags that this process needed to load its script. */
export function runtimeWords(): string[] {
  const permissions = deno()?.permissions;
  if (!permissions) return [process.execPath, ...loaderFlags()];
  const granted = ['read', 'env', 'sys', 'net', 'run'].filter(
    (name) => permissions.querySync({ name }).state === 'granted',
  );
  return [process.execPath, 'run', ...granted.map((name) => `--allow-${name}`)];
}

const LOADS_MODULE = /^(?:-r|--require|--import|--loader|--experimental-loader|--preload)$/;
const TAKES_PATH = /^--env-file(?:-if-exists)?$/;
const SERVES_ONE_RUN = /^--(?:inspect|debug|watch|hot|cpu[-_]prof|heap[-_]prof|prof|test)/;

/** Among the runtime's own words, one without a dash is the value of the flag before it. */
const servesOneRun = (word: string, at: number, words: readonly string[]): boolean =>
  SERVES_ONE_RUN.test(word.startsWith('-') ? word : (words[at - 1] ?? ''));

/**
 * The runtime's flags that load the script, such as `--import tsx`. Their paths are made absolute, because TAB is
 * pressed in any folder.
 */
export function loaderFlags(): string[] {
  const inherited = (process.env.NODE_OPTIONS ?? '')
    .split(' ')
    .filter((word, at, all) => LOADS_MODULE.test(word.replace(/=.*/, '')) || LOADS_MODULE.test(all[at - 1] ?? ''));
  const words = [...inherited, ...process.execArgv].flatMap((word) => {
    const [, flag = '', value = ''] = /^([^=]*)=(.*)/s.exec(word) ?? [];
    return LOADS_MODULE.test(flag) || TAKES_PATH.test(flag) ? [flag, value] : [word];
  });
  return words
    .map((word, at) => {
      const flag = words[at - 1] ?? '';
      return TAKES_PATH.test(flag) ? paths().resolve(word) : LOADS_MODULE.test(flag) ? moduleFile(word) : word;
    })
    .filter((word, at, all) => !servesOneRun(word, at, all));
}

function requireFrom(path: string): NodeJS.Require {
  return (builtin('node:module') as typeof import('node:module')).createRequire(path);
}

function moduleFile(specifier: string): string {
  try {
    return requireFrom(paths().resolve('index.js')).resolve(specifier);
  } catch {
    // A URL, or a package that only `import` can load.
    return specifier;
  }
}

/** The files of code that have been loaded; undefined where the runtime does not tell. */
export function loadedFiles(): string[] | undefined {
  if (deno()) return undefined;
  const required = Object.keys(requireFrom(process.execPath).cache);
  if (process.versions.bun) return required;
  try {
    // Node has no other list of its ES modules.
    const session = new (builtin('node:inspector') as typeof import('node:inspector')).Session();
    const { fileURLToPath } = builtin('node:url') as typeof import('node:url');
    const imported: string[] = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { url } }) => {
      if (url.startsWith('file:')) imported.push(fileURLToPath(url));
    });
    session.post('Debugger.enable');
    session.disconnect();
    return [...required, ...imported];
  } catch {
    return undefined;
  }
}
