// What an author can do about one of esbuild's messages, whose own advice is for those who call esbuild.
import { resolve } from 'node:path';
import type { PartialMessage } from 'esbuild';
import { packageNameOf } from '../manifests';

export const COMPUTED_IMPORT_ADVICE =
  'Write the path inside import(), with the ending that the files have, as in import(`./locales/${name}.ts`).';

export function withAdvice(message: PartialMessage, kind: 'error' | 'warning'): PartialMessage {
  if (message.id === 'empty-glob') return { ...message, notes: [{ text: COMPUTED_IMPORT_ADVICE }] };
  const file = message.location?.file ?? '';
  const name = kind === 'error' && file.includes('node_modules') ? packageNameOf(resolve(file)) : undefined;
  if (name === undefined) return message;
  const text = `${name} cannot be bundled. List it, or the package that brings it in, under "dependencies" and build with --package, or give --external.`;
  return { ...message, notes: [{ text }] };
}
