import type { Explorer } from '../../contract/steps';

export function isExplorer(value: unknown): value is Explorer {
  const { search, load } = Object(value) as Partial<Record<keyof Explorer, unknown>>;
  return typeof search === 'function' && typeof load === 'function';
}

export const EXPLORER_NEEDED =
  "the explorer of ConfigFile() needs search() and load(path). Give it as explorer: () => lilconfig('name').";
