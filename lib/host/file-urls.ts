import { needed } from './files';

/** A URL that names no file of this system, as one with a host does, stays a URL. */
export function pathOfUrl({ href }: URL): string {
  try {
    return (needed('node:url') as typeof import('node:url')).fileURLToPath(href);
  } catch {
    return href;
  }
}
