// What a watching tool must see. The slow tests run it on esbuild and Rollup, and the matrix on the others.
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '../support/files';
import { CHANGES } from './changing-project';

/** An `export *`, node_modules, tsconfig.json and a global declaration. */
export const USUAL_CHANGES = Object.keys(CHANGES).slice(0, 4);

/** A watcher does not look for a new module that hides another. */
export const WATCHED_CHANGES = Object.keys(CHANGES).slice(0, -1);

/** `latest` gives the tool's newest output, or all of it. */
export async function expectChangesToShow(cwd: string, changes: string[], latest: () => string) {
  async function shows(text: string, files: Record<string, string>) {
    // A watcher may not be listening yet when its output is there, so the files are written again now and then.
    for (let tries = 0; tries < 600 && !latest().includes(text); tries++) {
      if (tries % 30 === 0) writeFiles(cwd, files);
      await sleep(100);
    }
    expect(latest().match(/\w+-(old|new)/g)).toContain(text);
  }
  await shows('Starred-old', {});
  for (const [files, text] of changes.map((change) => CHANGES[change])) {
    expect(latest()).not.toContain(text);
    await shows(text, files);
  }
}
