// Finds the files and packages that a module looks for from its own location.
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { type AnyNode, type ImportDeclaration, parse } from 'acorn';
import { type Located, nameOfCallee, pathOf, type Scope, type Value, valueOf } from './path-values';

export type Lookup =
  | {
      readonly kind: 'file';
      readonly path: string;
      /** The path as the system gets it, with any `..` that nothing has taken out. */
      readonly written: string;
      /** The source says which file, or the call that gets the path is known to open it. */
      readonly isDefinite: boolean;
      /** It is a folder in which a file is looked for by a name that the source does not give. */
      readonly isPartial: boolean;
    }
  | { readonly kind: 'package'; readonly name: string };

const OPENS_FILE = /^(?:Worker|fork|spawn|execFile|read|open|createReadStream)/;

/** The paths that a module exports, by name. */
export type ExportedPaths = ReadonlyMap<string, Located>;

export interface ModuleLookups {
  readonly lookups: readonly Lookup[];
  readonly exported: ExportedPaths;
}

/**
 * `markedCode` comes from location-uses.ts. `file` is where the module takes itself to be. `imported` has what the
 * modules that it imports export, by specifier.
 */
export function lookupsIn(
  markedCode: string,
  file: string,
  imported: ReadonlyMap<string, ExportedPaths> = new Map(),
): ModuleLookups {
  const lookups: Lookup[] = [];
  const exported = new Map<string, Located>();

  function noteImports({ source, specifiers }: ImportDeclaration, { variables }: Scope): void {
    for (const specifier of specifiers) {
      const name =
        specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier' ? specifier.imported.name : '';
      variables.set(specifier.local.name, imported.get(String(source.value))?.get(name));
    }
  }

  /** A folder above the module is most likely a start for other paths. Any other path counts here, and not again in each importer. */
  function noteExport(name: string, value: Value | undefined): void {
    if (value?.kind !== 'located') return;
    if (!file.startsWith(resolve(pathOf(value.text)))) note(value, false);
    exported.set(name, { ...value, hasLiteral: false });
  }

  function note(value: Value, isOpened: boolean): void {
    if (value.kind === 'package' && !isBuiltin(value.name) && !value.name.startsWith('node:')) lookups.push(value);
    if (value.kind !== 'located') return;
    const written = pathOf(value.text);
    // A module may name itself for many reasons, as in a log or a guard.
    if (written === file && !isOpened) return;
    lookups.push({
      kind: 'file',
      path: resolve(written),
      written,
      isDefinite: value.hasLiteral || isOpened,
      isPartial: value.isPartial,
    });
  }

  function visit(node: AnyNode, scope: Scope, parent?: AnyNode): void {
    const value = tryValueOf(node, scope);
    const isOpened = parent !== undefined && 'callee' in parent && OPENS_FILE.test(nameOfCallee(parent.callee));
    if (value && value.kind !== 'text') return note(value, isOpened);
    if (node.type === 'ImportDeclaration') return noteImports(node, scope);
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') return;
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const initial = node.init ? tryValueOf(node.init, scope) : undefined;
      // A variable's path counts where it is used, since it may be a step on the way to another.
      const isKept = initial !== undefined && !isLoad(node.init, scope);
      if (!isKept && node.init) visit(node.init, scope, node);
      return void scope.variables.set(node.id.name, isKept ? initial : undefined);
    }
    const inner = 'params' in node ? withParameters(scope, node.params) : scope;
    for (const child of childrenOf(node)) visit(child, inner, node);
    if (node.type === 'ExportNamedDeclaration' && node.declaration?.type === 'VariableDeclaration')
      for (const { id } of node.declaration.declarations)
        if (id.type === 'Identifier') noteExport(id.name, scope.variables.get(id.name));
  }

  const program = parsed(markedCode);
  if (program) visit(program, { file, variables: new Map() });
  return { lookups, exported };
}

/** A text that is no valid URL or path leads nowhere. */
function tryValueOf(node: AnyNode, scope: Scope): Value | undefined {
  try {
    const value = valueOf(node, scope);
    if (value?.kind === 'located') pathOf(value.text);
    return value;
  } catch {
    return undefined;
  }
}

/** A `require` gives what is in the file, and not its path. */
const isLoad = (node: AnyNode | null | undefined, scope: Scope): boolean =>
  node?.type === 'CallExpression' && tryValueOf(node.callee, scope)?.kind === 'resolver';

function withParameters(outer: Scope, parameters: readonly AnyNode[]): Scope {
  const names = parameters.flatMap((parameter) => (parameter.type === 'Identifier' ? parameter.name : []));
  return { file: outer.file, variables: new Map(names.map((name) => [name, undefined])), outer };
}

/** Without the names of members and keys, which are no variables. */
function childrenOf(node: AnyNode): AnyNode[] {
  const isName = (key: string): boolean => ['property', 'key'].includes(key) && !Reflect.get(node, 'computed');
  return Object.entries(node)
    .flatMap(([key, child]): unknown => (isName(key) ? [] : child))
    .filter((child): child is AnyNode => typeof (child as Partial<AnyNode> | null)?.type === 'string');
}

function parsed(code: string): AnyNode | undefined {
  for (const sourceType of ['module', 'script'] as const) {
    try {
      return parse(code, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true });
    } catch {
      // CommonJS may not be valid as a module. What is neither is left for the build to report.
    }
  }
  return undefined;
}
