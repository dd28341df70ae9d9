// The package.json of the current folder, and what `init` adds to it.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readBytesAsText } from '../../completer/setup/file-changes';
import { CommandError, messageOf } from '../../contract/errors';
import { isRecord } from '../../contract/plain-data';

export type Manifest = Readonly<Record<string, unknown>>;

export interface ManifestFile {
  readonly text: string;
  readonly content: Manifest;
}

export function readManifest(): ManifestFile | undefined {
  const bytes = readBytesAsText('package.json');
  if (bytes === undefined) return undefined;
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Buffer.from(bytes, 'latin1'));
    const content: unknown = JSON.parse(text.trim() || '{}');
    if (!isRecord(content)) throw new Error('it holds no object');
    return { text, content };
  } catch (error) {
    throw new CommandError(`package.json cannot be read: ${messageOf(error)}. Nothing was changed.`);
  }
}

/** The text of `content`, with the byte-order mark, indentation and line breaks of the file that it replaces. */
export function manifestText(content: Manifest, before = ''): string {
  const text = `${JSON.stringify(content, null, /^[ \t]+(?=")/m.exec(before)?.[0] ?? 2)}\n`;
  return (
    (before.startsWith('\ufeff') ? '\ufeff' : '') + (before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text)
  );
}

export const dependsOn = (manifest: Manifest, name: string): boolean =>
  [manifest.dependencies, manifest.devDependencies, manifest.optionalDependencies].some(
    (section) => isRecord(section) && name in section,
  );

const NPM_TEST_PLACEHOLDER = 'echo "Error: no test specified" && exit 1';

/** `own` with what it lacks of `wanted`. `obstacles` names each value of `own` that would have to be replaced. */
export function completed(own: Manifest, wanted: Manifest): { content: Manifest; obstacles: string[] } {
  const obstacles: string[] = [];
  const isInTheWay = (key: string, value: unknown): void =>
    void obstacles.push(`package.json has ${JSON.stringify(value)} as "${key}".`);

  function section(key: string, entries: [string, unknown][]): unknown {
    const present = own[key] ?? {};
    if (!isRecord(present)) return isInTheWay(key, present);
    for (const [name, value] of entries) {
      if (![undefined, value, NPM_TEST_PLACEHOLDER].includes(present[name]))
        isInTheWay(`${key}.${name}`, present[name]);
    }
    return entries.length > 0 ? { ...present, ...Object.fromEntries(entries) } : own[key];
  }

  function files(): unknown {
    const present = own.files ?? [];
    if (!Array.isArray(present)) return isInTheWay('files', present);
    const listed = present.map((each) => String(each).replace(/^\.?\/|\/$/g, ''));
    return [...(present as unknown[]), ...(wanted.files as string[]).filter((each) => !listed.includes(each))];
  }

  const entriesOf = (key: string): [string, unknown][] => Object.entries(wanted[key] as Manifest);
  const changed = {
    type: wanted.type,
    bin: section('bin', entriesOf('bin')),
    files: files(),
    scripts: section('scripts', entriesOf('scripts')),
    devDependencies: section(
      'devDependencies',
      entriesOf('devDependencies').filter(([name]) => !dependsOn(own, name)),
    ),
  };
  // `npm init` writes "commonjs" by itself. It counts as a choice once there is code that it governs.
  const code = own.type === wanted.type ? undefined : codeBelow('.', own.type === undefined ? /\.js$/ : /\.[jt]sx?$/);
  if (code) obstacles.push(`The tool needs "type": "module" in package.json, which would change how ${code} is read.`);
  // A new file reads best in the usual order. In one that has a name, the author's order stays.
  const order = own.name === undefined ? wanted : { ...own, ...wanted };
  return { content: { ...order, ...own, ...changed }, obstacles };
}

/** The first such file of this package. A folder with a package.json of its own is another package. */
function codeBelow(folder: string, pattern: RegExp): string | undefined {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (folder !== '.' && entries.some(({ name }) => name === 'package.json')) return undefined;
  for (const entry of entries) {
    const path = join(folder, entry.name);
    const isSearched = entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.');
    const found = isSearched ? codeBelow(path, pattern) : pattern.test(entry.name) ? path : undefined;
    if (found) return found;
  }
  return undefined;
}
