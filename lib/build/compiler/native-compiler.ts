// TypeScript 7. Its API stands under `typescript/unstable/` in 7.0, and under `typescript/` from 7.1.
import { dirname, join } from 'node:path';
import type { Checker, Compiler, Enums, Name, Node, Resolution, SourceFile, Type } from './compiler';
import { BuildProblem, typeScriptVersion } from '../peers';
import { withSilentEnd } from './native-process';
import { configFor, withSlashes } from './native-projects';
import { fileSystemFor, type FileSystemModule } from './native-system';
import { ReadList } from './reads';
import { tsconfigFinder } from './tsconfig';

interface Project {
  readonly configFileName: string;
  readonly checker: Checker;
  readonly program: { getSourceFile(path: string): SourceFile | undefined; getSourceFileNames(): readonly string[] };
}

interface Snapshot {
  getProjects(): readonly Project[];
}

interface Api {
  /** From 7.1. */
  createSnapshot?(what: { openProjects: string[]; fileSystem: { kind: 'layer'; files: object } }): Snapshot;
  updateSnapshot(what: { openProjects: string[] }): Snapshot;
  parseConfigFile(path: string): { readonly fileNames: readonly string[] };
  close(): void;
}

interface SyncModule extends Omit<Enums, 'SyntaxKind'> {
  readonly API: new (options: { cwd: string; fs?: object }) => Api;
}

/** The compiler's process, and the projects that it has opened. */
interface Server {
  readonly api: Api;
  readonly projects: Project[];
  /** The texts of their configs, by path. */
  readonly configs: Map<string, string>;
}

type Declared = Name & { readonly declarations: readonly { resolve(project: Project): Node | undefined }[] };

const NO_PLUG_AND_PLAY =
  "TypeScript 7 cannot read the packages that Yarn's Plug'n'Play keeps in archives. " +
  "Run 'yarn add --dev typescript@6', or 'yarn config set nodeLinker node-modules' and then 'yarn install'.";

const isFirstRelease = (version: string): boolean => version.startsWith('7.0.');

/** The ES modules that `nativeCompiler` takes. */
export function nativeModulePaths(require: NodeJS.Require): string[] {
  if (process.versions.pnp) throw new BuildProblem(NO_PLUG_AND_PLAY);
  const names = isFirstRelease(typeScriptVersion(require)) ? ['unstable/sync', 'unstable/ast'] : ['sync', 'ast', 'fs'];
  return names.map((name) => require.resolve(`typescript/${name}`));
}

export function nativeCompiler(
  modules: readonly unknown[],
  version: string,
  directory: string,
  { tsconfig, conditions }: Resolution,
): Compiler {
  const [{ API, SymbolFlags, TypeFlags }, { SyntaxKind }, fileSystem] = modules as [
    SyncModule,
    Enums,
    FileSystemModule?,
  ];
  const enums = { SyntaxKind, SymbolFlags, TypeFlags };
  const reads = new ReadList();
  let running: Server | undefined;
  let findTsconfig = tsconfigFinder(tsconfig, reads);

  function start(): Server {
    const configs = new Map<string, string>();
    const fs = fileSystemFor(fileSystem, configs, reads);
    return { api: withSilentEnd(() => new API({ cwd: directory, fs })), projects: [], configs };
  }

  function openProjectFor(path: string, { api, configs }: Server): Project | undefined {
    const own = findTsconfig(path);
    const config = configFor(path, own, own ? api.parseConfigFile(own.path).fileNames : [], conditions);
    // It stands beside the real one, from whose folder the compiler looks for types.
    const configPath = withSlashes(join(dirname(own?.path ?? path), `tsconfig.classargs-${configs.size}.json`));
    configs.set(configPath, JSON.stringify(config));
    const openProjects = [configPath];
    const snapshot =
      api.createSnapshot?.({ openProjects, fileSystem: { kind: 'layer', files: Object.fromEntries(configs) } }) ??
      api.updateSnapshot({ openProjects });
    return snapshot.getProjects().find(({ configFileName }) => configFileName === configPath);
  }

  return {
    open(path) {
      const server = (running ??= start());
      const known = server.projects.find(({ program }) => program.getSourceFile(path));
      const project = known ?? openProjectFor(path, server);
      const file = project?.program.getSourceFile(path);
      if (!project || !file)
        throw new BuildProblem(`TypeScript ${version} finds no project for ${path}. Add it to a tsconfig.json.`);
      if (!known) {
        server.projects.push(project);
        reads.noteProgram(project.program.getSourceFileNames());
      }
      return {
        file,
        checker: project.checker,
        enums,
        membersOf: (union) => (union as Type & { getTypes(): readonly Type[] }).getTypes(),
        declarationsOf: (symbol) =>
          (symbol as Declared).declarations.flatMap((handle) => handle.resolve(project) ?? []),
      };
    },
    parsed(path) {
      const file = running?.projects.map(({ program }) => program.getSourceFile(path)).find(Boolean);
      return file && { file, enums };
    },
    takeReads: () => reads.take(),
    close() {
      running?.api.close();
      reads.clear();
      findTsconfig = tsconfigFinder(tsconfig, reads);
      running = undefined;
    },
  };
}
