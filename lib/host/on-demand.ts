/**
 * The seam for parts that load on demand. Most runs print no help, read no file and complete nothing, and compiling
 * that code would be most of their start. The build makes a file of each module that is required through here.
 * @example const help = onDemand(() => require('../help/help') as typeof import('../help/help'));
 */
export function onDemand<Part>(load: () => Part): () => Part {
  let part: Part | undefined;
  return () => (part ??= load());
}
