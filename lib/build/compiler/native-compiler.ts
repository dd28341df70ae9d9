// TypeScript 7. Its API stands under `typescript/unstable/` in 7.0, and under `typescript/` from 7.1.
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Checker, Compiler, Enums, Name, Node, Resolution, SourceFile, Type } from './compiler';
import { BuildProblem } from '../peers';
import { configFor, withSlashes } from './native-projects';
import { tsconfigFinder } from './tsconfig';

interface Project {
  readonly configFileName: string;
  readonly checker: Checker;
  readonly program: { getSourceFile(path: string): SourceFile | undefined };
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

export async function nativeCompiler(
  require: NodeJS.Require,
  version: string,
  directory: string,
  { tsconfig, conditions }: Resolution,
): Promise<Compiler> {
  if (process.versions.pnp) throw new BuildProblem(NO_PLUG_AND_PLAY);
  const isFirstRelease = version.startsWith('7.0.');
  const base = isFirstRelease ? 'typescript/unstable' : 'typescript';
  const load = (name: string): Promise<unknown> => import(pathToFileURL(require.resolve(`${base}/${name}`)).href);
  const { API, SymbolFlags, TypeFlags } = (await load('sync')) as SyncModule;
  const { SyntaxKind } = (await load('ast')) as Enums;
  let running: Server | undefined;
  let findTsconfig = tsconfigFinder(tsconfig);

  function start(): Server {
    const configs = new Map<string, string>();
    // Where one of these gives undefined, the compiler asks the real file system.
    const fs = {
      readFile: (path: string) => configs.get(path),
      fileExists: (path: string) => configs.has(path) || undefined,
    };
    return { api: new API({ cwd: directory, ...(isFirstRelease && { fs }) }), projects: [], configs };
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
      if (!known) server.projects.push(project);
      return {
        file,
        checker: project.checker,
        enums: { SyntaxKind, SymbolFlags, TypeFlags },
        membersOf: (union) => (union as Type & { getTypes(): readonly Type[] }).getTypes(),
        declarationsOf: (symbol) =>
          (symbol as Declared).declarations.flatMap((handle) => handle.resolve(project) ?? []),
      };
    },
    close() {
      running?.api.close();
      findTsconfig = tsconfigFinder(tsconfig);
      running = undefined;
    },
  };
}
