// TypeScript 5 and 6. All files of one tsconfig.json share one program.
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import type { Compiler, CheckedFile, Resolution } from './compiler';
import { mayNeedAnnotation, TYPESCRIPT_FILE } from '../annotate/quick-look';
import { notingSystem } from './classic-system';
import { ReadList } from './reads';
import { tsconfigFinder } from './tsconfig';

interface Project {
  readonly options: TypeScript.CompilerOptions;
  readonly roots: Set<string>;
  /** It keeps the files that it has parsed, so that a program with more roots reuses them. */
  readonly host: TypeScript.CompilerHost;
  program?: TypeScript.Program;
}

/** Of a JavaScript file, only the syntax tree is needed. */
const JAVASCRIPT_ALONE = { allowJs: true, noResolve: true, noLib: true, types: [] };

export function classicCompiler(ts: typeof TypeScript, { tsconfig, conditions }: Resolution): Compiler {
  const reads = new ReadList();
  const system = notingSystem(ts, reads);
  const projects = new Map<string | undefined, Project>();
  let findTsconfig = tsconfigFinder(tsconfig, reads);

  function isWanted(path: string): boolean {
    if (/\.d\.[cm]?ts$/.test(path)) return true;
    reads.note('candidate', path);
    return mayNeedAnnotation(ts.sys.readFile(path) ?? '');
  }

  function projectFor(configPath: string | undefined): Project {
    const configHost = { ...ts.sys, ...system, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const config =
      configPath === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(configPath, {}, configHost);
    const options = {
      target: ts.ScriptTarget.ESNext,
      ...config?.options,
      // Imports must be found as a bundler finds them, whatever the project tells tsc.
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      customConditions: [...(config?.options.customConditions ?? []), ...conditions],
      strictNullChecks: true,
      noEmit: true,
    };
    const host = Object.assign(ts.createCompilerHost(options), system);
    const parse = host.getSourceFile.bind(host);
    const parsed = new Map<string, TypeScript.SourceFile | undefined>();
    host.getSourceFile = (path, ...rest) => parsed.get(path) ?? parsed.set(path, parse(path, ...rest)).get(path);
    // From 5.3 the compiler can pass over doc comments, which are read from the text here.
    Object.assign(host, { jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors });
    return { options, host, roots: new Set(config?.fileNames.filter(isWanted)) };
  }

  function programFor(path: string): TypeScript.Program {
    const configPath = findTsconfig(path)?.path;
    const project = projects.get(configPath) ?? projectFor(configPath);
    projects.set(configPath, project);
    if (project.program?.getSourceFile(path)) return project.program;
    // A file that the tsconfig leaves out, such as a test, usually has neighbours that will be opened next. Adding them
    // now saves making a program for each.
    const neighbours = project.program
      ? system.readDirectory(dirname(path), ['.ts', '.tsx', '.mts', '.cts'], ['**/node_modules'], undefined, 3)
      : [];
    for (const root of [path, ...neighbours.filter(isWanted)]) project.roots.add(root);
    return (project.program = ts.createProgram([...project.roots], project.options, project.host, project.program));
  }

  return {
    open(path) {
      const program = TYPESCRIPT_FILE.test(path) ? programFor(path) : ts.createProgram([path], JAVASCRIPT_ALONE);
      const checked = {
        checker: program.getTypeChecker(),
        file: program.getSourceFile(path),
        enums: ts,
        membersOf: (union: TypeScript.UnionType) => union.types,
        declarationsOf: (symbol: TypeScript.Symbol) => symbol.declarations ?? [],
      };
      return checked as unknown as CheckedFile;
    },
    parsed(path) {
      const file = [...projects.values()].map(({ program }) => program?.getSourceFile(path)).find(Boolean);
      return file && { file, enums: ts };
    },
    takeReads: () => reads.take(),
    close() {
      projects.clear();
      reads.clear();
      findTsconfig = tsconfigFinder(tsconfig, reads);
    },
  };
}
