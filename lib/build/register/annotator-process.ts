// TypeScript 7's API reads its pipes through an internal of Node that Bun lacks. So under Bun it runs in a Node process.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { messageOf } from '../../contract/errors';
import { runtimeConditions } from './conditions';
import { newSourceAnnotator } from './source-annotator';
import { sourceProblem } from './source-problem';

interface Request {
  readonly path: string;
  readonly text: string;
}

/** Without `code` or `problem`, the file needs nothing added. */
interface Reply {
  readonly code?: string | undefined;
  readonly problem?: string;
}

const NEEDS_NODE =
  'Under Bun, classargs/register needs Node on the PATH to run TypeScript 7. Install Node, or use TypeScript 6.';

/** Gives a function that resolves to a file's annotated code. The process ends with this one, and does not keep it alive. */
export function startAnnotatorProcess(): (request: Request) => Promise<string | undefined> {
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
  async function ask(request: Request): Promise<Reply> {
    keepAlive('ref');
    const reply = new Promise<Reply>((resolve) => child.once('message', resolve));
    if (child.connected) child.send(request);
    return Promise.race([reply, failure]).finally(() => keepAlive('unref'));
  }
  keepAlive('unref');
  let last: Promise<Reply> = Promise.resolve({});
  return async (request) => {
    const { code, problem } = await (last = last.then(() => ask(request)));
    if (problem !== undefined) throw sourceProblem(problem);
    return code;
  };
}

/** The Node process's side. Its arguments are Bun's conditions. */
export function serveAnnotations(): void {
  const annotator = newSourceAnnotator((path) => path, process.argv.slice(2));
  async function replyTo({ path, text }: Request): Promise<Reply> {
    try {
      if (process.versions.bun) return { problem: NEEDS_NODE };
      return { code: (await annotator)(path, text)?.code };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }
  process.on('message', (request: Request) => void replyTo(request).then((reply) => process.send?.(reply)));
}
