// The mistakes in the declaration of a `ConfigFile`.
import { refuse } from '../../contract/errors';
import type { Explorer } from '../../contract/steps';
import type { Argument } from '../model';
import { lacks } from '../preview';

export function checkConfigFile(argument: Argument): void {
  const { spec, place, initial, shape, presence } = argument;
  const { explorer, parse, unknownKeys = 'fail', relativeTo = 'cwd' } = spec.configFile ?? {};
  const makesExplorer = typeof explorer === 'function' && explorer.length === 0;
  if (explorer !== undefined && !isExplorer(explorer) && !makesExplorer) refuse(place, EXPLORER_NEEDED);
  if (!['fail', 'warn', 'ignore'].includes(unknownKeys))
    refuse(place, "the unknownKeys of ConfigFile() is 'fail', 'warn' or 'ignore'.");
  if (!['cwd', 'file'].includes(relativeTo)) refuse(place, "the relativeTo of ConfigFile() is 'cwd' or 'file'.");
  if (explorer && parse)
    refuse(place, 'an explorer reads the file itself. Remove parse, and give the explorer a loader.');
  if (lacks(argument, 'initializer')) return;
  if (explorer && initial)
    refuse(place, "an explorer searches where no path is given, so the initializer would stop it. Start it as ''.");
  if (shape !== 'single' || presence === 'none') refuse(place, 'ConfigFile() needs a field that holds one path.');
}

export function isExplorer(value: unknown): value is Explorer {
  const { search, load } = Object(value) as Partial<Record<keyof Explorer, unknown>>;
  return typeof search === 'function' && typeof load === 'function';
}

export const EXPLORER_NEEDED =
  "the explorer of ConfigFile() needs search() and load(path). Give it as explorer: () => lilconfig('name').";
