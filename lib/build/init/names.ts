// The new tool's name, which must suit both npm and a shell.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isRecord } from '../../contract/plain-data';
import type { Manifest } from '../manifests';

const VALID = /^(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

const MAX_LENGTH = 100;

/** npm refuses the first two. The others are commands that the tool's own scripts run. */
const TAKEN = ['node_modules', 'favicon.ico', 'classargs', 'node', 'npm', 'tsc'];

/** A scoped package's command has no scope. */
export const commandNameOf = (name: string): string => name.replace(/^@.*\//, '');

export function nameProblem(name: string): string | undefined {
  if (TAKEN.includes(commandNameOf(name))) return `that name is taken. Try '${validNameFrom(name)}'`;
  if (VALID.test(name) && name.length <= MAX_LENGTH) return undefined;
  return `a name has lower-case letters, digits, '-', '_' and '.', at most ${MAX_LENGTH} of them. Try '${validNameFrom(name)}'`;
}

export function validNameFrom(text: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, MAX_LENGTH)
    .replace(/^[._-]+|[._-]+$/g, '');
  return name === '' ? 'tool' : TAKEN.includes(name) ? `${name}-tool` : name;
}

export interface Names {
  readonly packageName: string;
  readonly command: string;
  /** What the author may not expect about them. */
  readonly notes: readonly string[];
}

/** `given` is the name on the command line. Without it, the package's name counts, and then the folder's. */
export function namesFor(given: string | undefined, own: Manifest, folderName: string): Names {
  // pnpm and Yarn write the folder's name into a new package.json, even one such as `My Tool`, which they then refuse.
  const isPlaceholder = own.name === folderName && !/^[\w.~-]+$/.test(folderName);
  const ownName = typeof own.name === 'string' && !isPlaceholder ? own.name : undefined;
  const earlier = commandOfEarlierRun(own);
  const wanted =
    given === undefined ? (earlier ?? validNameFrom(commandNameOf(ownName ?? folderName))) : commandNameOf(given);
  const hidden = wanted === earlier ? undefined : commandCalled(wanted);
  const command = hidden !== undefined && given === undefined ? `${wanted}-tool` : wanted;
  const notes: string[] = [];
  if (command !== wanted) notes.push(`The command is called ${command}, because '${wanted}' is taken by ${hidden}.`);
  else if (hidden !== undefined)
    notes.push(`The name '${command}' is also that of ${hidden}. One of the two will hide the other.`);
  if (given !== undefined && ownName !== undefined && ownName !== given && given !== commandNameOf(ownName))
    notes.push(`package.json keeps its name, '${ownName}'. To publish the tool as '${given}', change "name" there.`);
  return { packageName: ownName ?? given ?? command, command, notes };
}

function commandOfEarlierRun({ bin }: Manifest): string | undefined {
  return Object.entries(isRecord(bin) ? bin : {}).find(
    ([name, path]) => path === `dist/${name}` && !nameProblem(name),
  )?.[0];
}

/** A shell runs these itself, before it looks at the PATH. */
const SHELL_WORDS =
  'alias bg builtin case cd command do done echo eval exec exit export fg for function hash help history if jobs kill let local pwd read return select set shift source test time trap type until wait while';

/** What a shell runs under this name now; undefined for nothing. */
function commandCalled(name: string): string | undefined {
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder !== '' && !folder.includes('node_modules'));
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const program = folders
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
  return program ?? (SHELL_WORDS.split(' ').includes(name) ? 'a command of the shell' : undefined);
}
