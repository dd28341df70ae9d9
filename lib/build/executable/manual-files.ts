import { join } from 'node:path';
import type { CommandTree } from '../../contract/command-tree';
import { configSchema } from '../../help/manual/config-schema';
import { manPages, markdown } from '../../help/manual/manuals';

/** Paths below the output folder, with their texts. */
export type ManualFiles = (readonly [path: string, text: string])[];

/** What `--manual` writes for the executable `name`. */
export function manualFiles(tree: CommandTree, name: string): ManualFiles {
  const program = { describe: () => tree };
  return [
    [`${name}.md`, markdown(program)],
    ...(tree.settings ? [[`${name}.schema.json`, `${JSON.stringify(configSchema(program), null, 2)}\n`] as const] : []),
    ...[...manPages(program)].map(([file, text]) => [join('man', 'man1', file), text] as const),
  ];
}
