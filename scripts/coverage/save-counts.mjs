// A build with counters includes this module, which saves them when the process ends.
/* global COVERAGE_FOLDER */

globalThis.saveCoverageCounts ??= () => {
  const counts = Object.entries(globalThis.__coverage__ ?? {}).map(([path, { s, f, b }]) => ({ path, s, f, b }));
  const file = `${COVERAGE_FOLDER}/${process.pid}-${Math.random()}.json`;
  try {
    process.getBuiltinModule('node:fs').writeFileSync(file, JSON.stringify(counts));
  } catch {
    // Some tests take away the right to write. Their counts are lost, which can only lower the result.
  }
};

if (typeof process === 'object' && !process.listeners('exit').includes(globalThis.saveCoverageCounts))
  process.on('exit', globalThis.saveCoverageCounts);
