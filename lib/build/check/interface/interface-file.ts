// Reads and writes the text of an interface file.
import * as v from 'valibot';
import { messageOf } from '../../../contract/errors';
import { isRecord } from '../../../contract/plain-data';
import { wholeTree } from '../../../model/model';
import { BuildProblem } from '../../peers';
import { replicaOf } from '../replica/replica';
import { FORMAT, type Interface, interfaceSchema } from './format';

export const interfaceText = (recorded: Interface): string => `${JSON.stringify(recorded, null, 2)}\n`;

/** `path` is for the error. */
export function interfaceIn(text: string, path: string): Interface {
  const damaged = (reason: string): BuildProblem =>
    new BuildProblem(
      `${path} is damaged, or is no interface file: ${reason}. Restore it, or remove it and run this with --update.`,
    );
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw damaged(
      /^<{7} /m.test(text) ? 'it has the marks of a merge conflict' : `it is not JSON (${messageOf(error)})`,
    );
  }
  const format = isRecord(data) ? data.format : undefined;
  if (typeof format === 'number' && format > FORMAT)
    throw new BuildProblem(
      `${path} has format ${format}, and this classargs reads only format ${FORMAT}. Upgrade classargs.`,
    );
  const { issues } = v.safeParse(interfaceSchema, data, { abortEarly: true });
  if (issues) throw damaged(`${v.getDotPath(issues[0]) ?? 'its content'} is missing or wrong`);
  try {
    wholeTree(replicaOf(data as Interface, { name: '', purpose: 'comparing' }).root);
  } catch (error) {
    throw damaged(messageOf(error).replace(/\.$/, ''));
  }
  return data as Interface;
}
