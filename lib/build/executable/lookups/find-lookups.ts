// Finds the files and packages that a module looks for from its own location.
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import {
  type AnyNode,
  type ExportAllDeclaration,
  type ExportNamedDeclaration,
  type ImportDeclaration,
  parse,
  type VariableDeclarator,
} from 'acorn';
import { ownPlaceUseAt, type OwnPlaceUse } from './own-place';
import { helperOf, memberValue, nameOfCallee, pathOf, type Scope, type Value, valueOf } from './path-values';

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
      /** What the call that gets the path does with the file, where that is known. */
      readonly purpose: Purpose | undefined;
    }
  | { readonly kind: 'package'; readonly name: string }
  /** An `import()` of a relative path whose module esbuild cannot find: it is in a variable, or has no ending. */
  | { readonly kind: 'import'; readonly start: string };

type Purpose = 'import' | 'run' | 'read' | 'write';

/** The paths, and the helpers that make paths, that a module exports. */
export type ExportedPaths = ReadonlyMap<string, Value>;

export interface ModuleLookups {
  readonly lookups: readonly Lookup[];
  readonly ownPlaceUses: readonly OwnPlaceUse[];
  readonly exported: ExportedPaths;
}

const OPENS_FILE = /^(?:Worker|fork|spawn|execFile|read|open|createReadStream)/;

const PURPOSES: readonly [callee: RegExp, Purpose][] = [
  [/^(?:Worker|fork)$/, 'run'],
  [/^(?:readFile|createReadStream|copyFile|cp)(?:Sync)?$/, 'read'],
  [/^(?:mkdir|writeFile|appendFile|createWriteStream|rm)(?:Sync)?$/, 'write'],
];

/**
 * `markedCode` comes from location-uses.ts. `file` is where the module takes itself to be. `imported` has what the
 * modules that it imports export, by specifier.
 */
export function lookupsIn(
  markedCode: string,
  file: string,
  imported: ReadonlyMap<string, ExportedPaths>,
): ModuleLookups {
  const lookups: Lookup[] = [];
  const ownPlaceUses: OwnPlaceUse[] = [];
  const exported = new Map<string, Value>();
  const top: Scope = { file, variables: new Map() };

  function visit(node: AnyNode, scope: Scope, parent?: AnyNode): void {
    const value = safely(() => valueOf(node, scope));
    if (value && value.kind !== 'text') {
      noteOwnPlaceWithin(node, scope);
      if (parent?.type === 'ExportDefaultDeclaration') return noteExport('default', value);
      return note(value, node, parent);
    }
    noteOwnPlaceAt(node, scope);
    if (node.type === 'ExportAllDeclaration' || (node.type === 'ExportNamedDeclaration' && node.source))
      return handOnExports(node);
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') return;
    if (node.type === 'ImportDeclaration') return declareImports(node);
    if (node.type === 'VariableDeclarator') return declareVariable(node, scope);
    if (node.type === 'FunctionDeclaration' && node.id)
      scope.variables.set(
        node.id.name,
        safely(() => helperOf(node, scope)),
      );
    if (node.type === 'Property' || node.type === 'PropertyDefinition') declareMember(node.key, node.value, scope);
    if (node.type === 'ImportExpression' && isHiddenFromEsbuild(node.source))
      noteImport(safely(() => valueOf(node.source, scope)));
    const inner = 'params' in node ? withParameters(scope, node.params) : scope;
    for (const child of childrenOf(node)) visit(child, inner, node);
    if (node.type === 'ExportNamedDeclaration')
      for (const [local, name] of namesIn(node)) noteExport(name, top.variables.get(local));
  }

  function noteOwnPlaceAt(node: AnyNode, scope: Scope): void {
    const use = ownPlaceUseAt(node, file, (operand) => safely(() => valueOf(operand, scope)));
    if (use) ownPlaceUses.push(use);
  }

  /** For an expression whose value is known, and whose parts are therefore not visited. */
  function noteOwnPlaceWithin(node: AnyNode, scope: Scope): void {
    noteOwnPlaceAt(node, scope);
    for (const child of childrenOf(node)) noteOwnPlaceWithin(child, scope);
  }

  function note(value: Value, node?: AnyNode, parent?: AnyNode): void {
    if (value.kind === 'package' && !isBuiltin(value.name) && !value.name.startsWith('node:')) lookups.push(value);
    if (value.kind !== 'located') return;
    const isOpened = parent !== undefined && 'callee' in parent && OPENS_FILE.test(nameOfCallee(parent.callee));
    const written = pathOf(value.text);
    // A module may name itself for many reasons, as in a log or a guard.
    if (written === file && !isOpened) return;
    const isDefinite = value.hasLiteral || isOpened;
    lookups.push({
      kind: 'file',
      path: resolve(written),
      written,
      isDefinite,
      isPartial: value.isPartial,
      purpose: purposeOf(node, parent),
    });
  }

  function noteImport(specifier: Value | undefined): void {
    if (specifier?.kind === 'text' && specifier.text.startsWith('.'))
      lookups.push({ kind: 'import', start: specifier.text });
  }

  /** A folder above the module is most likely a start for other paths. Any other path counts here, and not again in each importer. */
  function noteExport(name: string, value: Value | undefined): void {
    if (value?.kind === 'helper') exported.set(name, value);
    if (value?.kind !== 'located') return;
    if (!file.startsWith(resolve(pathOf(value.text)))) note(value);
    exported.set(name, { ...value, hasLiteral: false });
  }

  /** For `export … from`. The members of a namespace count as those of any object. */
  function handOnExports(node: ExportAllDeclaration | ExportNamedDeclaration): void {
    const paths = imported.get(String(node.source?.value)) ?? new Map<string, Value>();
    const renamed = node.type === 'ExportNamedDeclaration' ? namesIn(node) : undefined;
    for (const [name, value] of paths) {
      if (name.startsWith('.')) exported.set(name, value);
      else if (renamed) for (const [, as] of renamed.filter(([local]) => local === name)) exported.set(as, value);
      else exported.set('exported' in node && node.exported ? `.${name}` : name, value);
    }
  }

  function declareImports({ source, specifiers }: ImportDeclaration): void {
    const paths = imported.get(String(source.value)) ?? new Map<string, Value>();
    for (const [name, value] of paths) if (name.startsWith('.')) top.variables.set(name, value);
    for (const specifier of specifiers) {
      if (specifier.type === 'ImportSpecifier')
        top.variables.set(specifier.local.name, paths.get(nameOf(specifier.imported)));
      else for (const [name, value] of paths) top.variables.set(`.${name}`, value);
      if (specifier.type === 'ImportDefaultSpecifier') top.variables.set(specifier.local.name, paths.get('default'));
    }
  }

  /** A variable's path counts where it is used, since it may be a step on the way to another. */
  function declareVariable({ id, init }: VariableDeclarator, scope: Scope): void {
    // A `require` gives what is in the file, and not its path.
    const isLoad = init?.type === 'CallExpression' && safely(() => valueOf(init.callee, scope))?.kind === 'resolver';
    const value = init && !isLoad && id.type === 'Identifier' ? safely(() => valueOf(init, scope)) : undefined;
    if (init) (value ? noteOwnPlaceWithin : visit)(init, scope);
    if (id.type === 'Identifier')
      scope.variables.set(id.name, value ?? (init ? safely(() => helperOf(init, scope)) : undefined));
    for (const member of init && id.type === 'ObjectPattern' ? id.properties : []) {
      if (init && member.type === 'Property' && member.value.type === 'Identifier')
        scope.variables.set(
          member.value.name,
          safely(() => memberValue(init, nameOf(member.key), scope)),
        );
    }
  }

  function declareMember(key: AnyNode, initial: AnyNode | null | undefined, scope: Scope): void {
    const value = initial && safely(() => valueOf(initial, scope));
    if (value?.kind === 'located' && key.type === 'Identifier')
      top.variables.set(`.${key.name}`, { ...value, hasLiteral: false });
  }

  const program = parsed(markedCode);
  if (program) visit(program, top);
  // An object that has such a member may be exported.
  for (const [name, value] of top.variables) if (value && name.startsWith('.')) exported.set(name, value);
  return { lookups, ownPlaceUses, exported };
}

/** A text that is no valid URL or path leads nowhere, and so does a helper that calls itself. */
function safely(evaluate: () => Value | undefined): Value | undefined {
  try {
    const value = evaluate();
    if (value?.kind === 'located') pathOf(value.text);
    return value;
  } catch {
    return undefined;
  }
}

const isHiddenFromEsbuild = (specifier: AnyNode): boolean =>
  specifier.type === 'Identifier' ||
  (specifier.type === 'TemplateLiteral' && specifier.quasis.at(-1)?.value.raw === '');

const nameOf = (node: AnyNode): string => (node.type === 'Identifier' ? node.name : '');

function namesIn({ declaration, specifiers }: ExportNamedDeclaration): [local: string, exported: string][] {
  if (!declaration) return specifiers.map(({ local, exported }) => [nameOf(local), nameOf(exported)]);
  const declared = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  return declared.map(({ id }) => [nameOf(id), nameOf(id)]);
}

function purposeOf(path: AnyNode | undefined, parent: AnyNode | undefined): Purpose | undefined {
  if (parent?.type === 'ImportExpression') return 'import';
  if (!parent || !('callee' in parent) || parent.arguments[0] !== path) return undefined;
  return PURPOSES.find(([callee]) => callee.test(nameOfCallee(parent.callee)))?.[1];
}

function withParameters(outer: Scope, parameters: readonly AnyNode[]): Scope {
  return { file: outer.file, variables: new Map(parameters.map((parameter) => [nameOf(parameter), undefined])), outer };
}

/** Without the names of members, keys and exports, which are no uses of a variable. */
function childrenOf(node: AnyNode): AnyNode[] {
  const isName = (key: string): boolean =>
    ['property', 'key', 'specifiers'].includes(key) && !Reflect.get(node, 'computed');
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
