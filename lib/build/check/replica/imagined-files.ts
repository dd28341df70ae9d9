// The files that a comparison takes to exist, since it looks at no real ones. The first paths are true in any folder.

const [STANDARD_STREAM, FOLDER, NEW_FILE] = ['-', '.', 'no-such-file'];
const IN_MISSING_FOLDER = 'no-such-folder/file';

/** With any extension. */
export const EXISTING_FILE = 'existing-file';

export const IMAGINED_PATHS = [STANDARD_STREAM, FOLDER, NEW_FILE, IN_MISSING_FOLDER, EXISTING_FILE];

/** A further path that exists while one call is read, as whatever kind of file its argument wants. */
let alsoExisting: string | undefined;

export function whileExisting<Result>(path: string | undefined, read: () => Result): Result {
  alsoExisting = path;
  try {
    return read();
  } finally {
    alsoExisting = undefined;
  }
}

/** `wanted` is the name of a type of files, or the kind of a validator of paths. */
export function fitsImaginedFiles(given: string, wanted: string, extensions: readonly string[] = []): boolean {
  // A config file's folder may stand before the path.
  const path = given.replace(/^.*[\\/](?=existing-file|no-such-folder)/, '');
  if (given === alsoExisting && extensions.length === 0) return wanted !== 'new-file';
  const exists = path.startsWith(EXISTING_FILE);
  if (wanted === 'existing-directory') return path === FOLDER;
  if (path === STANDARD_STREAM) return true;
  if (wanted === 'existing-file' || wanted === 'input-file')
    return exists && (extensions.length === 0 || extensions.some((extension) => path.endsWith(extension)));
  if (path === FOLDER || path === '') return false;
  if (wanted === 'output-file-with-parents') return true;
  return path !== IN_MISSING_FOLDER && !(wanted === 'new-file' && exists);
}
