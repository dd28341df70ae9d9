// The hook for `module.register`. Node runs it in a thread of its own.
import { annotatedModule, type Loaded } from './loaded-module';
import { newSourceAnnotator, type SourceAnnotator } from './source-annotator';

let annotate: SourceAnnotator | undefined;

export async function initialize(): Promise<void> {
  annotate = await newSourceAnnotator();
}

export async function load(
  url: string,
  context: object,
  nextLoad: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  const loaded = await nextLoad(url, context);
  return annotate ? annotatedModule(url, loaded, annotate) : loaded;
}
