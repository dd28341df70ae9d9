// TypeScript 7's API reads its pipes through an internal of Node that Bun lacks. So under Bun it runs in a Node process.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { messageOf } from '../../contract/errors';
import { runtimeConditions } from './conditions';
import { type ImportedFile, newSourceAnnotator } from './source-annotator';
import { sourceProblem } from './source-problem';

/** Without `code` or `problem`, the file needs nothing added. */
interface Reply {
  readonly code?: string | undefined;
  readonly problem?: string;
  /** The other files that the answer depends on. */
  readonly sources?: readonly string[];
}

const NEEDS_NODE =
  'Under Bun, classargs/register needs Node on the PATH to run TypeScript 7. Install Node, or use TypeScript 6.';

/** Gives a function that resolves to a file's annotated code. The process ends with this one, and does not keep it alive. */
export function startAnnotatorProcess(
  watch: (paths: readonly string[]) => void,
): (request: ImportedFile) => Promise<string | undefined> {
  const child = spawn('node', [join(__dirname, 'annotator-process.js'), ...runtimeConditions()], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    serialization: 'json',
  });
  const failure = new Promise<Reply>((resolve) => {
    for (const event of ['error', 'exit']) child.once(event, () => resolve({ problem: NEEDS_NODE }));
  });
  function keepAlive(method: 'ref' | 'unref'): void {
    child[method]();
    // Bun's channel has neither method.
    child.channel?.[method]?.();
  }
  async function ask(request: ImportedFile): Promise<Reply> {
    keepAlive('ref');
    const reply = new Promise<Reply>((resolve) => child.once('message', resolve));
    if (child.connected) child.send(request);
    return Promise.race([reply, failure]).finally(() => keepAlive('unref'));
  }
  keepAlive('unref');
  let last: Promise<Reply> = Promise.resolve({});
  return async (request) => {
    const { code, problem, sources = [] } = await (last = last.then(() => ask(request)));
    watch(sources);
    if (problem !== undefined) throw sourceProblem(problem);
    return code;
  };
}

/** The Node process's side. Its arguments are Bun's conditions. */
export function serveAnnotations(): void {
  // The parent waits for each reply before it asks again.
  let sources: readonly string[] = [];
  const starting = newSourceAnnotator({
    specifierOf: (path) => path,
    conditions: process.argv.slice(2),
    watch: (paths) => (sources = paths),
  });
  async function replyTo(file: ImportedFile): Promise<Reply> {
    try {
      if (process.versions.bun) return { problem: NEEDS_NODE };
      const annotator = await starting;
      await annotator.prepare(file);
      return { code: annotator.annotate(file)?.code, sources };
    } catch (error) {
      return { problem: messageOf(error), sources };
    }
  }
  process.on('message', (request: ImportedFile) => void replyTo(request).then((reply) => process.send?.(reply)));
}
