import { CLI, Command, type Config, decorate, PositionalArgument } from 'classargs';
import { runCli } from 'classargs/testing';

/** A program that takes any words, and has these further members. Its config names no stream and no variables. */
export function tool(members: object = {}, config: Config = {}, Base: new () => object = class {}) {
  const words = PositionalArgument.Type([String]).Optional().Greedy();
  return CLI<any>(decorate(class extends Base {}, { words, ...members } as any, Command('tool')), config);
}

/** Runs a handler, with no words. */
export const runHandler = (handler: (args: any, result: any) => unknown, options: object = {}, config?: Config) =>
  runCli(tool({}, config), [], { handler, ...options });

export const seen = (exitCode: number, stdout = '', stderr = '') => ({ exitCode, stdout, stderr, questions: [] });

export const never = () => new Promise(() => {});
