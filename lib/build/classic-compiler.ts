// TypeScript 5 and 6.
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import type { Compiler, Unit } from './compiler';

export function classicCompiler(ts: typeof TypeScript, tsconfig: string | undefined): Compiler {
  const programs: TypeScript.Program[] = [];

  function programFor(path: string): TypeScript.Program {
    const configPath = tsconfig ?? ts.findConfigFile(dirname(path), (file) => ts.sys.fileExists(file));
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const config = configPath === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(configPath, {}, host);
    const ambient = config?.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? [];
    const program = ts.createProgram([path, ...ambient], {
      target: ts.ScriptTarget.ESNext,
      ...config?.options,
      // Imports must be found as esbuild finds them, whatever the project tells tsc.
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strictNullChecks: true,
      noEmit: true,
    });
    programs.push(program);
    return program;
  }

  return {
    open(path) {
      const program = programs.find((each) => each.getSourceFile(path)) ?? programFor(path);
      const unit = {
        checker: program.getTypeChecker(),
        file: program.getSourceFile(path),
        enums: ts,
        membersOf: (union: TypeScript.UnionType) => union.types,
        declarationsOf: (symbol: TypeScript.Symbol) => symbol.declarations ?? [],
      };
      return unit as unknown as Unit;
    },
    close: () => void programs.splice(0),
  };
}
