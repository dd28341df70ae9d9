// Which of Node's two kinds of hook tsx registers. Hooks of one kind all run before those of the other, so ours must be
// of the same kind, and tsx has no way to ask it.

/** The kind that `module.registerHooks` takes, in place of that of `module.register`. */
export function usesSyncHooks(tsxVersion: string): boolean {
  const { node } = process.versions;
  // Node loads these with its other preloads, for which tsx needs the async kind.
  const preloadsTypeScript = /(?:^|\s)--import[=\s]+\S+\.(?:[cm]?ts|tsx)(?:[?#]\S*)?(?:\s|$)/.test(
    process.env.NODE_OPTIONS ?? '',
  );
  if (preloadsTypeScript) return false;
  if (node.startsWith('22.')) return isAtLeast(node, '22.22.3') && isAtLeast(tsxVersion, '4.23.1');
  return isAtLeast(node, node.startsWith('24.') ? '24.11.1' : '25.1.0');
}

/** `localeCompare` could do this, but its first call takes as long as the check of the cache. */
export function isAtLeast(version: string, least: string): boolean {
  const numbers = version.split('.').map((part) => Number.parseInt(part));
  const differences = least.split('.').map((part, at) => (numbers[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
