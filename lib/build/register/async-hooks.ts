// The hooks for `module.register`. Node runs them in a thread of its own.
import { withHelpersApart } from './helper-coverage';
import { annotatedModule, type Loaded } from './loaded-module';
import { newSourceAnnotator, type SourceAnnotator } from './source-annotator';

type NextLoad = (url: string, context: object) => Promise<Loaded>;

let annotate: SourceAnnotator | undefined;

export async function initialize(): Promise<void> {
  annotate = await newSourceAnnotator();
}

export async function load(url: string, context: object, nextLoad: NextLoad): Promise<Loaded> {
  const loaded = await nextLoad(url, context);
  return annotate ? annotatedModule(url, loaded, annotate) : loaded;
}

export async function loadForCoverage(url: string, context: object, nextLoad: NextLoad): Promise<Loaded> {
  return withHelpersApart(url, await nextLoad(url, context));
}
