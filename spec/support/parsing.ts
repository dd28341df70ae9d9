import { CLI, type Config, decorate, DefinitionError, type Program } from 'classargs';

type Line = string | string[];

export const words = (line: Line) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line);

/** A program that the environment and terminal of the test run cannot reach. */
export function program<Args extends object>(command: new () => Args, config: Config = {}) {
  const silent = { write() {} };
  return CLI(command, { env: {}, stdout: silent, stderr: silent, ...config });
}

/** A program whose one field, `x`, has these decorators and this initializer. */
export function one(decorators: any, initial?: unknown, config?: Config) {
  return fields({ x: [decorators, initial] }, config);
}

/** A program from `{ field: [decorators, initializer] }`. */
export function fields(
  declared: Record<string, [decorators: any, initial?: unknown]>,
  config?: Config,
  command?: any,
): Program<any> {
  const entries = Object.entries(declared);
  class Tool {
    constructor() {
      for (const [field, [, initial]] of entries) this[field] = initial;
    }
  }
  const members: any = Object.fromEntries(entries.map(([field, [decorators]]) => [field, decorators]));
  return program(decorate(Tool, members, command), config);
}

export function ok<Args>(cli: Program<Args>, line: Line) {
  const result = cli.parseArgs(words(line));
  if (result.status !== 'ok') throw new Error(`Expected the line to parse, but got: ${result.output}`);
  return result;
}

export const args = <Args>(cli: Program<Args>, line: Line) => ok(cli, line).args;

export function failure(cli: Program<any>, line: Line) {
  const result = cli.parseArgs(words(line));
  if (result.status !== 'error') throw new Error(`Expected an error, but the status is ${result.status}.`);
  return result;
}

export const error = (cli: Program<any>, line: Line) => failure(cli, line).error;

export function exitOutput(cli: Program<any>, line: Line) {
  const result = cli.parseArgs(words(line));
  if (result.status !== 'exit') throw new Error(`Expected help or a version, but the status is ${result.status}.`);
  return result.output;
}

/** The message of the DefinitionError that `declare` throws. */
export function refusal(declare: () => unknown) {
  try {
    declare();
  } catch (thrown) {
    if (thrown instanceof DefinitionError) return thrown.message;
    throw thrown;
  }
  throw new Error('Expected a DefinitionError.');
}

/** Streams that collect what is printed. */
export function capture() {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: 'stdout' | 'stderr') => ({ write: (text: string) => (printed[name] += text) });
  return { printed, config: { env: {}, stdout: stream('stdout'), stderr: stream('stderr') } };
}
