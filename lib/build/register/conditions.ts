/** The conditions under which this runtime resolves `exports` and `imports`, with those of `--conditions`. */
export function runtimeConditions(): string[] {
  const flags = [...(process.env.NODE_OPTIONS ?? '').split(/\s+/), ...process.execArgv];
  const words = flags.flatMap((flag) => (flag.startsWith('--conditions=') ? flag.split(/=(.*)/, 2) : [flag]));
  const given = words.filter((_, at) => ['--conditions', '-C'].includes(words[at - 1] ?? ''));
  return [...(process.versions.bun ? ['bun'] : []), 'node', ...given];
}
