// Finds the values, methods and keys that a user can hover over, in the built declarations.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/files';

/** What an editor shows under a signature. */
export interface Comment {
  readonly text: string;
  readonly tags: readonly { readonly name: string; readonly text: string }[];
}

/** One comment that a user can see. An overloaded function has one for each overload. */
export interface PublicName {
  /** A `method` is a modifier, or a method of `Program`. A `key` belongs to the settings or to an object of options. */
  readonly kind: 'value' | 'method' | 'key';
  readonly name: string;
  /** The entry of a value, the interface of a method, or the path to a key. */
  readonly owner: string;
  readonly comment: Comment;
}

/** Each entry of `messages` is explained by its English text, and a `signal` is the platform's `AbortSignal`. */
const UNOPENED_KEYS = ['messages', 'signal'];

export const commentOf = (text: ts.SymbolDisplayPart[] = [], tags: ts.JSDocTagInfo[] = []): Comment => ({
  text: ts.displayPartsToString(text),
  tags: tags.map((tag) => ({ name: tag.name, text: ts.displayPartsToString(tag.text) })),
});

export function publicNames(dist = join(ROOT, 'dist')): PublicName[] {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { exports: object };
  const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
  const pathOf = (entry: string) => join(dist, `${entry === '.' ? 'index' : entry}.d.ts`);
  const options = { strict: true, types: [], lib: ['lib.es2022.d.ts'], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(entries.map(pathOf), options);
  const checker = program.getTypeChecker();
  const names: PublicName[] = [];
  const seen = new Set<ts.Node>();

  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(pathOf(entry))!)!;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Value && isNew(symbol)) addValue(exported.name, entry, symbol);
    }
  }
  return names;

  /** True the first time that it is asked about a declaration of this package. */
  function isNew({ name, declarations: [node] = [] }: ts.Symbol) {
    if (!node || seen.has(node) || name.startsWith('~')) return false;
    seen.add(node);
    return join(node.getSourceFile().fileName).startsWith(dist);
  }

  function addValue(name: string, entry: string, symbol: ts.Symbol) {
    const type = checker.getTypeOfSymbol(symbol);
    const owner = posix.join('classargs', entry);
    for (const comment of commentsOf(symbol)) names.push({ kind: 'value', name, owner, comment });
    addKeysOfParameters(name, type);
    addMethods(type);
  }

  /** Adds the methods of a decorator or a program, and those of what a call of this type returns. */
  function addMethods(type: ts.Type) {
    for (const each of [type, ...type.getCallSignatures().map((signature) => signature.getReturnType())]) {
      if (each.getCallSignatures().length === 0 && each.symbol?.name !== 'Program') continue;
      for (const method of each.getProperties()) {
        if (!(method.flags & ts.SymbolFlags.Method) || !isNew(method)) continue;
        const owner = (method.declarations![0].parent as ts.InterfaceDeclaration).name.text;
        for (const comment of commentsOf(method)) names.push({ kind: 'method', name: method.name, owner, comment });
        addKeysOfParameters(method.name, checker.getTypeOfSymbol(method));
        addMethods(checker.getTypeOfSymbol(method));
      }
    }
  }

  /** An object of options is an optional parameter, except for the definition that `defineType` takes. */
  function addKeysOfParameters(owner: string, type: ts.Type) {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    for (const parameter of signatures.flatMap((signature) => signature.parameters)) {
      const isOptional = checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration);
      // The compiler, and not the user, passes a decorator's context.
      const isOptions = (isOptional && parameter.name !== 'context') || parameter.name === 'definition';
      if (isOptions) addKeys(owner, checker.getTypeOfSymbol(parameter));
    }
  }

  function addKeys(owner: string, type: ts.Type) {
    if (type.isUnion()) return type.types.forEach((each) => addKeys(owner, each));
    for (const key of type.getProperties().filter(isNew)) {
      names.push({ kind: 'key', name: key.name, owner, comment: commentIn(key) });
      if (!UNOPENED_KEYS.includes(key.name)) addKeys(`${owner} ${key.name}`, checker.getTypeOfSymbol(key));
    }
  }

  function commentsOf(symbol: ts.Symbol): Comment[] {
    if (!(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method))) return [commentIn(symbol)];
    // An overload with the parameter `uncalled` only words a compile error.
    const overloads = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return overloads.filter(({ parameters }) => parameters[0]?.name !== 'uncalled').map(commentIn);
  }

  function commentIn(documented: ts.Symbol | ts.Signature): Comment {
    return commentOf(documented.getDocumentationComment(checker), documented.getJsDocTags(checker));
  }
}
