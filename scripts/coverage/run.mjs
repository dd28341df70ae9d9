// npm run coverage: runs the quick and the slow tests on a build with counters, and reports on every source file.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import libCoverage from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
import reports from 'istanbul-reports';

/** The least that must be covered, in per cent. */
const THRESHOLDS = { statements: 96, branches: 93, functions: 97 };

const folder = mkdtempSync(join(tmpdir(), 'classargs-coverage-'));
// A test may run the package as another user.
chmodSync(folder, 0o777);
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const { status } = spawnSync(process.execPath, [jest, '--selectProjects', 'quick', 'slow', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, COVERAGE_FOLDER: folder },
});
const coverageMap = libCoverage.createCoverageMap(countsIn(folder));
rmSync(folder, { recursive: true });

const context = libReport.createContext({ dir: 'coverage', coverageMap });
for (const format of ['text-summary', 'lcov']) reports.create(format).execute(context);
const summary = coverageMap.getCoverageSummary();
const missed = Object.entries(THRESHOLDS).filter(([kind, least]) => summary[kind].pct < least);
for (const [kind, least] of missed) console.error(`Less than ${least}% of the ${kind} are covered.`);
process.exitCode = status === 0 && missed.length === 0 ? 0 : 1;

/** Each source file's coverage, with the counts of all processes added up. */
function countsIn(directory) {
  const read = (name) => readFileSync(join(directory, name), 'utf8');
  const sources = read('sources.jsonl').trim().split('\n');
  const files = Object.fromEntries(sources.map((line) => JSON.parse(line)).map((file) => [file.path, file]));
  for (const name of readdirSync(directory).filter((each) => each.endsWith('.json'))) {
    // A process that was killed may have left its file unfinished.
    const text = read(name);
    for (const { path, s, f, b } of text.endsWith('}]') ? JSON.parse(text) : []) {
      const total = files[path];
      for (const id in s) total.s[id] += s[id];
      for (const id in f) total.f[id] += f[id];
      for (const id in b) total.b[id] = total.b[id].map((count, at) => count + b[id][at]);
    }
  }
  return files;
}
