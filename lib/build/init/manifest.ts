// The package.json of the current folder, and what `init` adds to it.
import { readBytesAsText } from '../../completer/setup/file-changes';
import { CommandError, messageOf } from '../../contract/errors';
import { isRecord } from '../../contract/plain-data';
import type { Manifest } from '../manifests';
import { isDist } from './existing-package';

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

/** The version or source that the package asks for. Undefined if it does not depend on that package. */
export function rangeIn(manifest: Manifest, name: string): string | undefined {
  const sections = [manifest.dependencies, manifest.devDependencies, manifest.optionalDependencies].filter(isRecord);
  return sections.map((section) => section[name]).find((range) => typeof range === 'string');
}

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
    return present.some(isDist) ? present : [...(present as unknown[]), ...(wanted.files as string[])];
  }

  const entriesOf = (key: string): [string, unknown][] => Object.entries(wanted[key] as Manifest);
  const changed = {
    name: wanted.name,
    type: wanted.type,
    bin: section('bin', entriesOf('bin')),
    man: [...new Set([own.man ?? [], wanted.man].flat())],
    files: files(),
    scripts: section('scripts', entriesOf('scripts')),
    devDependencies: section(
      'devDependencies',
      entriesOf('devDependencies').filter(([name]) => rangeIn(own, name) === undefined),
    ),
  };
  // A new file reads best in the usual order. In one that has a name, the author's order stays.
  const order = own.name === undefined ? wanted : { ...own, ...wanted };
  return { content: { ...order, ...own, ...changed }, obstacles };
}
