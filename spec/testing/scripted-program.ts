// A generated program whose handler follows a script. The law runs it in this process and built.
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, CommandError, JsonArgument, UsageError } from 'classargs';
import { InputFile, OutputFile } from 'classargs/values';
import { type Declaration, rootClassOf } from '../properties/declared-classes';

export const STEPS = {
  log: (text) => console.log(text, { text }),
  warn: (text) => console.error(text),
  bytes: (text) => Buffer.from(text).forEach((byte) => process.stdout.write(Buffer.of(byte))),
  output: (text) => OutputFile.at('-').write(text),
  input: async () => process.stdout.write(await InputFile.stdin.text()),
  file: async () => process.stdout.write(await InputFile.at('config.json').bytes()),
  place: () => console.log(process.cwd(), process.env.NOTE, process.argv.slice(2)),
  wait: () => sleep(1),
  setCode: (text) => (process.exitCode = text.length),
  exit: (text) => process.exit(text.length || undefined),
  fail: (text) => Promise.reject(new CommandError(text, { exitCode: 5, code: 'own', details: new Set([text]) })),
  misuse: (text) => Promise.reject(new UsageError(text)),
} satisfies Record<string, (text: string) => unknown>;

export interface Script {
  declaration: Declaration;
  signals: boolean;
  steps: [keyof typeof STEPS, string][];
  returned: 'nothing' | 'code' | 'arguments';
}

export function scripted({ declaration, signals, steps, returned }: Script) {
  const cli = CLI(rootClassOf(declaration, { json: JsonArgument }), {
    envPrefix: 'T',
    unknownArguments: declaration.policy,
    create: (Class) => new Class(),
    signals,
  });
  async function handler(args: object) {
    for (const [step, text] of steps) await STEPS[step](text);
    return { nothing: undefined, code: 3, arguments: args }[returned];
  }
  return { cli, handler };
}
