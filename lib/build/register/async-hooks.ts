// The hooks for `module.register`. Node runs them in a thread of its own.
import { annotatedModule, fileToAnnotate, type Loaded, type NextLoad } from './loaded-module';
import { watchInNode } from './node-watch';
import { newSourceAnnotator, type SourceAnnotator } from './source-annotator';

let annotator: SourceAnnotator | undefined;

export async function initialize(): Promise<void> {
  annotator = await newSourceAnnotator({ watch: watchInNode });
}

export async function load(url: string, context: object, nextLoad: NextLoad): Promise<Loaded> {
  const loaded = await nextLoad(url, context);
  const file = fileToAnnotate(url, loaded);
  if (!file || !annotator) return loaded;
  await annotator.prepare(file);
  return annotatedModule(loaded, file, annotator);
}
