import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The licences of the code in one output file, whole. They stand in a legal comment, which bundlers and minifiers
 * keep, so a program that bundles the package carries them too.
 */
export function licenceComment(moduleIds) {
  const folders = new Set(moduleIds.filter((id) => !hasLicenceInside(id)).flatMap((id) => packageFolderOf(id) ?? []));
  // Every use of the package loads the module of `CLI`.
  if (moduleIds.some((id) => /[\\/]lib[\\/]\w+[\\/]cli\.ts$/.test(id))) folders.add('.');
  return [...folders].sort().map(commentFor).join('\n');
}

/** These two belong to parts that a bundle can leave out. Each has its licence in its own code, so that it goes with that. */
const hasLicenceInside = (id) => isPolyfill(id) || id.includes('jsonc-parser');

export const isPolyfill = (id) => /node_modules[\\/]reflect-metadata[\\/]/.test(id);

export const licenceOf = (id) => commentFor(packageFolderOf(id));

const packageFolderOf = (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];

function commentFor(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copyright)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file.`);
  const text = files.map(read).join('\n').replaceAll('*/', '').replaceAll('/*!', '').replaceAll('\r', '');
  return `/*! ${name} ${version}\n\n${text.trim()}\n*/`;
}
