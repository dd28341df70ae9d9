// The process, or what stands in for it in a runtime that has none, such as a browser.
import nodeModule from 'node:module';

export type StreamName = 'stdout' | 'stderr';

type Process = Partial<Omit<NodeJS.Process, 'exitCode'>> & { exitCode?: number | string | null | undefined };

const absent: Process = {};

export const theProcess = (): Process => (typeof process === 'object' ? process : absent);

/** Importing a built-in module costs every program milliseconds at start-up, so each is fetched when first needed. */
export function builtin(name: string): unknown {
  const { getBuiltinModule, execPath } = theProcess();
  if (getBuiltinModule) return getBuiltinModule(name);
  return execPath ? nodeModule.createRequire(execPath)(name) : undefined;
}

export const isWindows = (): boolean => theProcess().platform === 'win32';

export const processArguments = (): string[] => theProcess().argv?.slice(2) ?? [];
export const processEnvironment = (): Readonly<Record<string, string | undefined>> => theProcess().env ?? {};
export const scriptPath = (): string => theProcess().argv?.[1] ?? 'program';
export const exitCode = (): number => Number(theProcess().exitCode ?? 0);

export function setExitCode(code: number): number {
  theProcess().exitCode = code;
  return code;
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export const exit = (code: number): never => process.exit(code);
