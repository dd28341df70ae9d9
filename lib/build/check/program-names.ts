import { isRecord } from '../../contract/plain-data';
import { manifestAbove } from '../manifests';
import type { ProgramNames } from './examples/calls';
import type { Survey } from './survey';

/** `givenName` is the value of `--name`. */
export function namesOfProgram(survey: Survey, givenName: string | undefined, entry: string): ProgramNames {
  const commands = [...new Set([survey.name, ...survey.aliases, ...(givenName === undefined ? [] : [givenName])])];
  const { name, bin } = manifestAbove(entry);
  const packageName = typeof name === 'string' ? name : undefined;
  // npx runs a package's only executable, or else the one that is named as the package is without its scope.
  const executables = isRecord(bin) ? Object.keys(bin) : [];
  const started = executables.length === 1 ? executables[0] : packageName?.replace(/^@.*\//, '');
  return { commands, packageName: started !== undefined && commands.includes(started) ? packageName : undefined };
}
