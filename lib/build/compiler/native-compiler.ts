// TypeScript 7. Its API stands under `typescript/unstable/` in 7.0, and under `typescript/` from 7.1.
import { pathToFileURL } from 'node:url';
import type { Checker, Compiler, Enums, Name, Node, SourceFile, Type } from './compiler';
import { BuildProblem } from '../peers';

interface Project {
  readonly checker: Checker;
  readonly program: { getSourceFile(path: string): SourceFile | undefined };
}

interface Snapshot {
  getProjects(): readonly Project[];
  getDefaultProjectForFile(path: string): Project | undefined;
}

type TakeSnapshot = (what: { openFiles?: string[]; openProjects?: string[] }) => Snapshot;

interface SyncModule extends Omit<Enums, 'SyntaxKind'> {
  readonly API: new (options: { cwd: string }) => {
    createSnapshot?: TakeSnapshot;
    updateSnapshot: TakeSnapshot;
    close(): void;
  };
}

/** The compiler's process, and the projects that it has opened. */
interface Server {
  readonly snapshot: TakeSnapshot;
  readonly projects: Project[];
  readonly close: () => void;
}

type Declared = Name & { readonly declarations: readonly { resolve(project: Project): Node | undefined }[] };

export async function nativeCompiler(
  require: NodeJS.Require,
  version: string,
  directory: string,
  tsconfig: string | undefined,
): Promise<Compiler> {
  const base = version.startsWith('7.0.') ? 'typescript/unstable' : 'typescript';
  const load = (name: string): Promise<unknown> => import(pathToFileURL(require.resolve(`${base}/${name}`)).href);
  const { API, SymbolFlags, TypeFlags } = (await load('sync')) as SyncModule;
  const { SyntaxKind } = (await load('ast')) as Enums;
  let running: Server | undefined;

  function start(): Server {
    const api = new API({ cwd: directory });
    const snapshot: TakeSnapshot = (what) => (api.createSnapshot ? api.createSnapshot(what) : api.updateSnapshot(what));
    const projects = tsconfig === undefined ? [] : [...snapshot({ openProjects: [tsconfig] }).getProjects()];
    return { snapshot, projects, close: () => api.close() };
  }

  return {
    open(path) {
      const { snapshot, projects } = (running ??= start());
      const known = projects.find(({ program }) => program.getSourceFile(path));
      const project = known ?? snapshot({ openFiles: [path] }).getDefaultProjectForFile(path);
      const file = project?.program.getSourceFile(path);
      if (!project || !file)
        throw new BuildProblem(`TypeScript ${version} finds no project for ${path}. Add it to a tsconfig.json.`);
      if (!known) projects.push(project);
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
      running?.close();
      running = undefined;
    },
  };
}
