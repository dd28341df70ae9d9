// A test file's sandbox has no exit event, so under `npm run coverage` its counts are saved here.
globalThis.afterAll(() => globalThis.saveCoverageCounts?.());
